#include "ui/views/path/unzipping.h"

#include "ui/views/path/driver_plot.h"

namespace isct {

void paint_unzipping(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                     const Stretch& stretch, std::size_t steps) {
  const Theme& theme = canvas.theme();
  const Sight sight = canvas.sight(pane);
  const std::size_t size = result.driver.size();
  canvas.lines(pane, result.visible(0, size, {sight.window, pane.unit()}),
               with_alpha(theme.faint, 0.2), scene.style.line_width);

  const Points rest = result.rest_after(steps, canvas.progress().silent());
  const std::span colours = path_colours(theme, scene);
  const auto start_of = [&](std::size_t colour) {
    const std::size_t step = colour == 0 ? 0
                             : colour == colours.size()
                                 ? size
                                 : stretch.step_at_share(static_cast<double>(colour) /
                                                         static_cast<double>(colours.size()));
    return step <= steps ? 0 : (step - steps) * (rest.size() - 1) / (size - steps);
  };
  std::vector<Stroke> strokes;
  for (std::size_t colour = 0; colour < colours.size(); ++colour) {
    const std::span run(&rest[start_of(colour)], start_of(colour + 1) - start_of(colour) + 1);
    for (Polyline& piece : thinned(run, sight.window, sight.pixel))
      strokes.push_back({std::move(piece), colour});
  }
  canvas.strokes(pane, strokes, colours, scene.style.line_width);
  canvas.dot(pane, rest.front(), 3.5 + scene.style.line_width, theme.ink);
}

}  // namespace isct
