// The ticks and names round a pane, and the lines of text above it.
#pragma once

#include "ui/figures/canvas.h"
#include "ui/figures/ticks.h"

namespace isct {

/// The heights of the lines above and below a pane, and the width of an axis's name beside it.
inline constexpr double text_row = 15;
inline constexpr double tick_row = 18;

/// The room round a pane with this many lines of text above it.
QMarginsF pane_margins(const Canvas& canvas, const Style& style, int rows_above);

/// The canvas's margin that just holds ticks of this width.
inline double margin_for(const Style& style, double tick_width) {
  return (style.axis_labels ? text_row : 0) + tick_width + 8;
}

/// A pane in a cell of the page. It is never empty, however small the cell.
Pane pane_in(const QRectF& cell, const QMarginsF& margins, Pane::Role role);

/// Writes the first text that fits in a line above a pane. Row 0 is the nearest.
void paint_above(Canvas& canvas, const Pane& pane, int row, const QStringList& texts,
                 const QColor& colour = {}, int size = type::small);

/// Ticks along the bottom and the left, fewer if their labels would touch. Their values are in the
/// pane's coordinates.
void paint_axes(Canvas& canvas, Pane& pane, const Ticks& x, const Ticks& y);

/// The ticks that `paint_axes` keeps, where `place` gives the page's coordinate for a value.
std::vector<Tick> spaced(const std::vector<Tick>& ticks, const std::function<double(double)>& place,
                         bool side_by_side);

/// The axes' names, for the panes within a rectangle.
void paint_axis_names(Canvas& canvas, const QRectF& panes, const QString& x, const QString& y);

}  // namespace isct
