#pragma once

#include "ui/figures/canvas.h"
#include "ui/views/lattice/lattice_result.h"

namespace isct {

/// A sample's hexagons or bonds after this many steps of its curve. What the curve has yet to meet
/// is pale. Cells fade out as they get too small to see, and a vector file leaves them out once
/// there are too many.
void paint_scenery(Canvas& canvas, const Pane& pane, const LatticeResult& result,
                   std::size_t steps);

Polyline hexagon_outline(Hexagon cell, double size = 1);

}  // namespace isct
