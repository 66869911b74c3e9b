// An obstacle on the boundary of a domain, and a quick way to know which curves hit it.
#pragma once

#include "core/domains/domain.h"
#include "core/paths/thinning.h"

namespace isct {

/// The image in a domain of a half-disc that stands on the axis of the half-plane. SLE(8/3) avoids
/// it with the chance `exact_avoidance(ratio)`, wherever it stands and whatever the domain.
struct Obstacle {
  double x = 1;        ///< the half-disc's centre, which is negative on the curve's left
  double ratio = 0.5;  ///< its radius over |x|

  /// The obstacle whose highest point in the half-plane is as near to z as its limits allow.
  static Obstacle with_top(Complex z);

  Complex top() const { return {x, ratio * std::abs(x)}; }
  bool holds(Complex z) const { return std::abs(z - x) <= top().imag(); }
  /// Its arc in the domain, and then the way back along a boundary that runs anticlockwise.
  Polyline outline(const Domain& domain, const Polyline& boundary) const;

  bool operator==(const Obstacle&) const = default;
};

/// Throws InputError if the obstacle would stand at the start.
void check_obstacle_place(double x);

/// All that is needed of a curve to say whether it hits any such obstacle. In Klein's model of the
/// half-plane an obstacle's arc is straight, so the curve's convex hull there is enough.
class CurveReach {
 public:
  /// The curve is in the half-plane.
  explicit CurveReach(std::span<const Complex> curve);

  bool hits(const Obstacle& obstacle) const;

 private:
  Polyline corners_;  // in the half-plane
};

}  // namespace isct
