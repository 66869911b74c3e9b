#pragma once

#include "ui/figures/canvas.h"
#include "ui/scene/scene.h"

namespace isct {

/// A walk on the lattice: the points n + i·w_n, for n up to `steps`.
Polyline lattice_points(const Walk& walk, std::size_t steps);

/// The lattice Λ_n (Fig. 4 of the paper) with time running to the right, and the scene's walk on
/// it.
Pane frame_lattice(Canvas& canvas, const Scene& scene, const QRectF& cell);
void paint_lattice(Canvas& canvas, const Scene& scene, const Pane& pane, const Curve& curve);

}  // namespace isct
