#pragma once

#include <vector>

#include "core/support/geometry.h"

namespace isct {

/// The boundary of a polygon. Places on it are measured along it from its first corner.
class Ring {
 public:
  /// The last corner is joined to the first.
  explicit Ring(std::vector<Complex> corners);

  const std::vector<Complex>& corners() const { return corners_; }
  double length() const { return places_.back(); }

  double place_nearest(Complex z) const;
  Complex point_at(double place) const;
  Complex point_nearest(Complex z) const { return point_at(place_nearest(z)); }
  /// By the even-odd rule.
  bool contains(Complex z) const;

  /// The way along it, forwards, between the points nearest to these. If they are the same, it goes
  /// all the way round.
  std::vector<Complex> between(Complex from, Complex to) const;

 private:
  Complex corner(std::size_t i) const { return corners_[i % corners_.size()]; }

  std::vector<Complex> corners_;
  std::vector<double> places_;  // of each corner, and of the first again
};

}  // namespace isct
