#pragma once

// What surrounds the picture in every figure: the caption, the panes' places and their axes.

#include "ui/figures/canvas.h"
#include "ui/figures/ticks.h"
#include "ui/scene/scene.h"

namespace isct {

/// Writes a caption if the style has one, and returns what is left of the page.
QRectF paint_caption(Canvas& canvas, const Style& style, const QString& title,
                     const QString& detail);

/// A pane in a cell of the page, with room for its axes and, if it has one, its title.
Pane framed_pane(Canvas& canvas, const Style& style, QRectF cell, const QString& title = {});

/// A pane for each of the scene's κ, all showing its viewport or else `whole`.
Layout plane_panes(Canvas& canvas, const Scene& scene, const std::vector<Curve>& curves,
                   const QRectF& area, const Box& whole);

/// Sets a half-plane's view, and paints the real axis and, if the style has them, the ticks.
void paint_half_plane(Canvas& canvas, const Scene& scene, Pane& pane, const Box& whole);

/// Ticks along the bottom and the left. Their values are in the pane's coordinates.
void paint_axes(Canvas& canvas, const Pane& pane, const Ticks& x, const Ticks& y);

/// Says over the finished picture how to read a half-plane's ticks, if they are relative.
void paint_tick_notes(Canvas& canvas, const Scene& scene, const Pane& pane);

}  // namespace isct
