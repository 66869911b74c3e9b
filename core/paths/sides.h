// A curve, continued from its tip to infinity, parts the half-plane into left and right.
#pragma once
// Internal. It is installed only because released programs may include it.

#include "core/paths/grid.h"
#include "core/paths/indexed_path.h"

namespace isct {

/// The image of the vertical ray over the driver after this many steps: the hyperbolic geodesic
/// from the path's tip towards infinity. It is smooth within sight, and ends above both the window
/// and the path.
Polyline ray_from_tip(const IndexedPath& path, const Driver& driver,
                      std::shared_ptr<const BlockTree> tree, std::size_t steps, const Sight& sight);

/// A polygon that holds, by the even-odd rule, those points within sight that are left of the path
/// up to a step and of the ray from its tip. Under the real axis the border goes straight down.
Polyline left_side(const IndexedPath& path, std::size_t steps, const Polyline& ray,
                   const Sight& sight);

}  // namespace isct
