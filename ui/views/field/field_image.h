#pragma once

#include "ui/figures/canvas.h"
#include "ui/views/field/field_result.h"

namespace isct {

/// The values that the two ends of the colour scale stand for. The level is in the middle.
Interval coloured_values(const FieldResult& result);

/// The diverging scale, made pale where lines are to stand out against it.
std::vector<QColor> field_colours(const Theme& theme, const FieldResult& result);

/// Paints the frame's values as one image, at the canvas's resolution.
void paint_values(Canvas& canvas, const Pane& pane, const FieldResult& result);

}  // namespace isct
