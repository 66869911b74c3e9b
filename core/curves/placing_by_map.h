// Placing a curve that lies in another domain than its geometry's own, or is bound for another
// point. SLE is conformally invariant, so the curve is mapped to the usual domain and tested there.
// The curves here are as `oriented` gives them.
#pragma once

#include "core/curves/placing_attempt.h"

namespace isct {

/// The geometry and the domain, without a start or a target.
DomainSettings domain_settings_of(const Placing& placing);

bool is_mapped(const Placing& placing);

/// Whether the map sends a point that the curve approaches to infinity.
inline bool is_sent_to_infinity(const Placing& placing) {
  return placing.geometry == Geometry::chordal &&
         (placing.ends == CurveEnd::axis || is_mapped(placing));
}

/// The shape that the curve lies in. Throws InputError for a faulty polygon.
ShapePointer shape_around(const Polyline& curve, const Placing& placing);

/// The curve must start on the boundary and stay inside. Throws InputError for a faulty target.
Polyline mapped_to_own_domain(Polyline curve, const Placing& placing);

/// In the half-plane, the distance from the start at which a chordal curve is halfway to its
/// target. Beyond it the map magnifies the steps more than fourfold.
double measurable_radius(const Polyline& curve, const Placing& placing);

/// Whether a curve ends on the boundary, but far from the target that it is taken to have.
bool ends_beside_target(const Polyline& curve, const Placing& placing);

/// The cause of a fault, with the choices that may mend it.
Message explain_fault_of_mapped(const Polyline& points, const Placing& placing, PlacingFault fault);

}  // namespace isct
