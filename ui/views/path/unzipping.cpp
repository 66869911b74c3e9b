#include "ui/views/path/unzipping.h"

#include "core/paths/flow_lines.h"
#include "ui/figures/coloured_runs.h"
#include "ui/views/path/driver_plot.h"
#include "ui/views/path/path.h"

namespace isct {
namespace {

/// A curve of the time T is about √T high, whatever κ is.
double scale_of(const Driver& driver) {
  return std::sqrt(driver.time(driver.size()) - driver.time(0));
}

}  // namespace

Box flow_bounds(const PathResult& result) {
  const double scale = scale_of(result.driver);
  return Box{-3 * scale, 0, 3 * scale, 2.55 * scale}.moved(
      result.plane.boundary_point(result.driver.position(0)));
}

void paint_flow(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                std::size_t steps) {
  Polyline starts;
  for (int row = 1; row <= 5; ++row) {
    for (int column = -5; column < 5; ++column)
      starts.push_back(result.driver.position(0) +
                       scale_of(result.driver) / 2 * Complex(column + 0.5, row));
  }
  const QColor& colour = canvas.theme().series[2];
  const std::vector<Polyline> tracks = flow_lines(result.driver, steps, starts, pane.unit());
  canvas.lines(pane, tracks, with_alpha(colour, 0.5), 0.8 * scene.style.line_width);
  for (const Polyline& track : tracks)
    canvas.dot(pane, track.back(), 1.1 + 2 * scene.style.line_width, colour);
}

void paint_rest(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                const Stretch& stretch, std::size_t steps) {
  const Theme& theme = canvas.theme();
  const Sight sight = canvas.sight(pane);
  const Points rest = result.rest_after(steps, canvas.progress().silent());
  const std::span colours = path_colours(theme, scene);
  const auto thin = [&](std::size_t colour) {
    return thinned(stretch.run_of_rest(rest, steps, colour, colours.size()), sight.window,
                   sight.pixel);
  };
  canvas.strokes(pane, coloured_runs(colours.size(), thin, canvas.progress().silent()), colours,
                 scene.style.line_width);
  canvas.dot(pane, rest.front(), 3.5 + scene.style.line_width, theme.ink);
}

void paint_unzipping(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                     const Stretch& stretch, std::size_t steps) {
  canvas.lines(pane, result.visible(0, result.driver.size(), {pane.world, pane.unit()}),
               canvas.theme().ghost(), scene.style.line_width);
  paint_rest(canvas, scene, pane, result, stretch, steps);
}

}  // namespace isct
