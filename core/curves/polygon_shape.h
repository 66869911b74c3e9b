#pragma once

#include "core/domains/shape.h"

namespace isct {

inline constexpr std::size_t most_polygon_corners = 2000;

/// The corners in anticlockwise order, without repeats. Throws InputError, with the place, if the
/// polygon crosses or touches itself.
std::vector<Complex> checked_polygon(std::vector<Complex> corners);

/// Any simple polygon, with its Riemann map by the zipper. The map is made when it is first used.
/// Its centre is its centroid if that is well inside, and otherwise the point farthest from the
/// boundary.
ShapePointer polygon_shape(std::vector<Complex> corners);

}  // namespace isct
