// The only part of the program that knows Qt Charts. Its items live on the GUI thread.
#pragma once

#include "ui/charts/chart_spec.h"
#include "ui/figures/canvas.h"

namespace isct {

inline constexpr double marker_size = 7;

QColor colour_of(const ChartSeries& series, const Theme& theme);

/// Paints series whose points are given on the page. Each colour has a marker of its own shape. Any
/// thread may call it: another waits for the GUI thread, or until the canvas's work is cancelled.
void paint_series(Canvas& canvas, const std::vector<ChartSeries>& series);

}  // namespace isct
