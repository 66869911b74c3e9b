// What is known exactly about SLE, for the pictures and the measurements to be compared with.
#pragma once

#include "core/paths/thinning.h"

namespace isct {

/// The dimension of the curve: 1 + κ/8, and at most 2 (Beffara 2008).
double exact_dimension(double kappa);

/// The dimension of the hull's outer boundary. Above κ = 4 it is 1 + 2/κ, which is that of a curve
/// at 16/κ (Duplantier 2000; Zhan 2008). Up to κ = 4 the boundary is the curve itself.
double exact_outer_dimension(double kappa);

/// Whether SLE touches itself. If not, its outer boundary is not measured: a resolution closes its
/// narrow bays, and what is left is smoother than the curve.
constexpr bool touches_itself(double kappa) { return kappa > 4; }

/// The chance that SLE passes to the left of a point at this angle from the positive axis, for
/// 0 < κ < 8 (Schramm 2001).
double left_passage_probability(double kappa, double angle);

/// Whether κ is in that range. From 8 on the curve visits every point, and at 0 it is not random.
inline bool passes_points(double kappa) { return kappa > 0 && kappa < 8; }

/// The Green's function G for 0 < κ < 8. The curve comes within a small distance ε of a point with
/// the chance c·ε^(1 − κ/8)·G, where c is not known (Lawler and Rezaei 2015). `radius` is the
/// domain's conformal radius at the point, and `angle` is that of its image in the half-plane.
double green_function(double kappa, double radius, double angle);

/// The outline that the hull of n curves from one point tends to as n grows (Hotta and Katori
/// 2018). It does not depend on κ.
Polyline outline_of_many_curves(double time);

}  // namespace isct
