#pragma once

#include "ui/figures/canvas.h"
#include "ui/views/lattice/lattice_result.h"

namespace isct {

/// A sample's hexagons or bonds after this many steps of its curve. What the curve has yet to meet
/// is pale.
void paint_scenery(Canvas& canvas, const Pane& pane, const LatticeResult& result,
                   std::size_t steps);

/// Whether `paint_scenery` colours the two sides of the curve in place of the cells. It does so
/// when they are too small to see, or too many for a vector file.
bool shows_sides(const Canvas& canvas, const Pane& pane, const LatticeResult& result);

Polyline hexagon_outline(Hexagon cell, double size = 1);

/// Fills the square about each of the first points of the tree's curve, which tile the plane, with
/// the colour of its place along the curve. On an image that is ten times as quick as a stroke.
void paint_order(Canvas& canvas, const Pane& pane, const LatticeResult& result, std::size_t steps,
                 std::span<const QColor> colours);

}  // namespace isct
