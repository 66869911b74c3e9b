#include "ui/views/network/lattice_figure.h"

#include "ui/figures/frames.h"

namespace isct {

Polyline lattice_points(const Walk& walk, std::size_t steps) {
  Polyline points;
  for (std::size_t n = 0; n <= std::min(steps, walk.size()); ++n) {
    points.emplace_back(static_cast<double>(n), static_cast<double>(walk.position(n)));
  }
  return points;
}

Pane paint_lattice(Canvas& canvas, const Scene& scene, const Curve& curve, const QRectF& cell) {
  constexpr std::size_t most_steps = 40;
  const Theme& theme = canvas.theme();
  const std::size_t steps =
      std::min(most_steps, std::max(scene.network.depth, scene.network.walk_steps));
  const auto n = static_cast<double>(steps);

  const QString title = "lattice: position w against step n";
  Pane pane = framed_pane(canvas, scene.style, cell,
                          scene.network.walk_steps > steps ? title + ", the first 40" : title);
  pane.role = Pane::Role::lattice;
  const double end = 10 * n / pane.rect.width();
  const double side = 6 * 2 * n / pane.rect.height();
  pane.world = {-end, -n - side, n + end, n + side};
  if (scene.style.axes) {
    const auto whole_step = [](double least) { return std::max(1.0, round_step(least)); };
    paint_axes(canvas, pane, ticks_between(0, n, whole_step(30 * pane.unit())),
               ticks_between(-n, n, whole_step(20 * 2 * n / pane.rect.height())));
  }

  std::vector<Polyline> edges;
  for (std::size_t step = 0; step < steps; ++step) {
    const auto k = static_cast<double>(step);
    edges.push_back({{k, -k}, {n, n - 2 * k}});
    edges.push_back({{k, k}, {n, 2 * k - n}});
  }
  canvas.lines(pane, edges, with_alpha(theme.primary(), steps > 12 ? 0.3 : 0.5), 1);

  const Polyline walk = lattice_points(curve.walk(scene.network.walk_steps), steps);
  canvas.line(pane, walk, theme.highlight(), 2.2 * scene.style.line_width);
  for (const Complex z : walk)
    canvas.dot(pane, z, 2.2 + 1.3 * scene.style.line_width, theme.highlight());
  return pane;
}

}  // namespace isct
