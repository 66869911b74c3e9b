#pragma once

#include "core/support/geometry.h"

namespace isct {

/// One step of a driver: it lasts dt > 0, and the driver moves by du.
struct Step {
  double dt = 1;
  double du = 0;

  bool operator==(const Step&) const = default;
};

/// The Schwarz-Christoffel map of one step (Sato and Katori 2010, Sec. II),
///
///     S(z) = (z + p)^(1−α) (z − q)^α,
///
/// from the upper half-plane onto the half-plane less a straight slit that leaves the origin at the
/// angle απ. It sends 0 to the slit's tip, and both −p and q to its foot.
struct SlitMap {
  explicit SlitMap(Step step = {});

  /// S(z) for Im z ≥ 0. This is the "plain map", in which all costs are counted.
  Complex operator()(Complex z) const;

  /// The real point that S sends to x: right of q if x ≥ +0, left of −p if x ≤ −0.
  double real_preimage(double x) const;

  /// The inverse of S, for a point of the upper half-plane.
  Complex preimage(Complex w) const;

  double p;
  double q;
  double alpha;
};

}  // namespace isct
