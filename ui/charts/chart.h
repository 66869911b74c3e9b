#pragma once

#include "ui/charts/chart_spec.h"
#include "ui/figures/canvas.h"

namespace isct {

/// Paints a chart as a figure, with its caption if the style has one, and returns its plot's pane.
Pane paint_chart(Canvas& canvas, const ChartSpec& spec, const Style& style);

/// The same with only its text and axes.
Pane frame_chart(Canvas& canvas, const ChartSpec& spec, const Style& style);

}  // namespace isct
