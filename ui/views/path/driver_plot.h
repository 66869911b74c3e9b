// The driver against time, over the colour bar that is the key to the path's colours.
#pragma once

#include "ui/figures/axes.h"
#include "ui/results/picture.h"
#include "ui/views/path/path.h"

namespace isct {

/// The colours along a path: the time scale, or one.
std::span<const QColor> path_colours(const Theme& theme, const Scene& scene);

/// Ticks at places along the stretch, and their axis's name.
std::pair<Ticks, QString> clock_axis(const Driver& driver, const Stretch& stretch, double width);

/// Takes a strip from the bottom of an area for the plot and the bar, as far as the scene has them.
QRectF take_driver_strip(const Canvas& canvas, const Scene& scene,
                         std::span<const PathPointer> paths, QRectF& area);

/// Paints their axes for one of the paths. The plot of a whole driver takes in `range`.
std::optional<Pane> frame_driver(Canvas& canvas, const Scene& scene,
                                 std::span<const PathPointer> paths, const Stretch& stretch,
                                 const QRectF& strip, Box range, std::size_t index = 0);

/// The part of the driver's pane that lies above the colour bar.
Pane above_colour_bar(const Canvas& canvas, const Scene& scene, Pane pane);

/// The driver up to a step.
void paint_driver(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                  const Stretch& stretch, std::size_t steps);

}  // namespace isct
