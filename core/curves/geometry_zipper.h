#pragma once

#include "core/curves/zipper.h"
#include "core/maps/marks.h"

namespace isct {

/// The driver of a curve in a geometry's own domain, with the geometry's own t and u. A radial
/// curve lies in the unit disc, and starts on its circle. A dipolar one lies in the strip 0 < Im z
/// < π, and starts on the axis. Points that are on the boundary, or at the disc's centre, count as
/// swallowed.
Unzipped unzip_in(Geometry geometry, std::span<const Complex> points, Slit slit = Slit::tilted,
                  const Progress& progress = {});

/// The value at which that driver starts.
inline double driver_start(Geometry geometry, Complex first_point) {
  return geometry == Geometry::radial ? std::arg(first_point) : first_point.real();
}

/// A point of a geometry's own domain, in the half-plane of its LoewnerChain.
Complex own_to_half_plane(Geometry geometry, Complex z);

}  // namespace isct
