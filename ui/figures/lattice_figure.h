#pragma once

#include "ui/figures/canvas.h"
#include "ui/scene/scene.h"

namespace isct {

/// A walk on the lattice: its position after each of its first `rows` steps, plus i times the
/// count.
Polyline lattice_points(const Walk& walk, std::size_t rows);

/// The lattice Λ_n (Fig. 4 of the paper) with time running upwards, and the scene's walk on it.
Pane paint_lattice(Canvas& canvas, const Scene& scene, const Curve& curve, const QRectF& cell);

}  // namespace isct
