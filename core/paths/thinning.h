#pragma once

#include <span>
#include <vector>

#include "core/support/geometry.h"

namespace isct {

using Polyline = std::vector<Complex>;

/// Reduces a polyline, fed point by point, to what can be seen of it: it cuts away all that is
/// outside a window, and drops points that are within a tolerance of the last one kept.
class Thinner {
 public:
  Thinner(const Box& window, double tolerance, Complex start)
      : window_(window), squared_tolerance_(tolerance * tolerance), kept_(start), latest_(start) {}

  void add(Complex z) {
    latest_ = z;
    if (squared_length(z - kept_) >= squared_tolerance_) keep_latest();
  }

  /// Goes on from z with nothing drawn in between.
  void jump(Complex z);

  /// Whether all of a box is too small to be more than a point, or else out of sight.
  bool is_speck(const Box& box) const {
    return squared_length({box.width(), box.height()}) < 2 * squared_tolerance_;
  }
  bool is_hidden(const Box& box) const { return !window_.meets(box); }

  /// The visible pieces. The last point is always kept.
  std::vector<Polyline> finish();

 private:
  void keep_latest();

  Box window_;
  double squared_tolerance_;
  Complex kept_;
  Complex latest_;
  std::vector<Polyline> pieces_;
};

std::vector<Polyline> thinned(std::span<const Complex> points, const Box& window, double tolerance);

/// Shortens a segment to its part in the window. Returns false if there is none.
bool clip_segment(Complex& from, Complex& to, const Box& window);

/// The part of a polygon in the window. Inside and outside stay as they were, by the even-odd rule.
Polyline clip_polygon(Polyline polygon, const Box& window);

}  // namespace isct
