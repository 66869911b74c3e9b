// The driver against time, over the colour bar that is the key to the path's colours.
#pragma once

#include "ui/figures/canvas.h"
#include "ui/results/picture.h"
#include "ui/views/path/path.h"

namespace isct {

/// The colours along a path: the time scale, or one.
std::span<const QColor> path_colours(const Theme& theme, const Scene& scene);

/// Takes a strip from the bottom of an area for the plot and the bar, as far as the scene has them.
QRectF take_driver_strip(const Canvas& canvas, const Scene& scene,
                         std::span<const PathPointer> paths, QRectF& area);

/// Paints their axes. The plot of a whole driver takes in `range`.
std::optional<Pane> frame_driver(Canvas& canvas, const Scene& scene,
                                 std::span<const PathPointer> paths, const Stretch& stretch,
                                 const QRectF& strip, Box range);

/// The driver up to a step.
void paint_driver(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                  const Stretch& stretch, std::size_t steps);

}  // namespace isct
