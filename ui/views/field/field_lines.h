#pragma once

#include "ui/figures/canvas.h"
#include "ui/views/field/field_result.h"

namespace isct {

/// The colour of the lines from the edges.
inline const QColor& edge_line_colour(const Theme& theme) {
  return theme.is_one_colour ? theme.ink : theme.series[2];
}

/// The mean distance between level lines, in page units, and that below which some are left out.
double line_spacing(const Pane& pane, const FieldResult& result);
inline constexpr double crowded_spacing = 3;

/// Paints the chosen line, or else all lines, as far as the play cursor has come.
void paint_lines(Canvas& canvas, const Scene& scene, const Pane& pane, const FieldResult& result);

/// How many of a line's points the play cursor has reached.
inline std::size_t points_at(double cursor, std::size_t all) {
  return 1 + static_cast<std::size_t>(cursor * static_cast<double>(all - 1));
}

}  // namespace isct
