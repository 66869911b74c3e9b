// Placing a radial or dipolar curve in its geometry's own domain: the unit disc, or the strip of
// height π.
#pragma once

#include "core/curves/placing_attempt.h"

namespace isct {

/// The factor from the file's lengths to those of that domain. It is 1 unless a size is given.
double domain_scale(const Placing& placing);

/// Of a curve that `oriented` has given: the first point outside the domain, or the number of
/// points.
std::size_t first_outside(const Polyline& curve, const Placing& placing);

/// Whether an oriented curve starts on the boundary, to within about a lattice's spacing.
bool starts_on_boundary(const Polyline& curve, const Placing& placing);

/// `domain` is a phrase such as "the disc of radius 1 about 0,0".
Message cause_in_domain(PlacingFault fault, const std::string& domain);

/// The cause of a fault, with the choices that would mend it if there are any.
Message explain_fault_in_domain(const Polyline& points, const Placing& placing, PlacingFault fault);

}  // namespace isct
