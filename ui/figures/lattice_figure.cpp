#include "ui/figures/lattice_figure.h"

#include "ui/figures/frames.h"

namespace isct {

Polyline lattice_points(const Walk& walk, std::size_t rows) {
  Polyline points;
  for (std::size_t n = 0; n <= std::min(rows, walk.size()); ++n) {
    points.emplace_back(static_cast<double>(walk.position(n)), static_cast<double>(n));
  }
  return points;
}

Pane paint_lattice(Canvas& canvas, const Scene& scene, const Curve& curve, const QRectF& cell) {
  constexpr std::size_t most_rows = 40;
  const Theme& theme = canvas.theme();
  const std::size_t rows =
      std::min(most_rows, std::max(scene.network.depth, scene.network.walk_steps));
  const auto n = static_cast<double>(rows);

  Pane pane = framed_pane(
      canvas, scene.style, cell,
      scene.network.walk_steps > rows ? "lattice, first 40 steps" : "lattice: step n, position w");
  pane.role = Pane::Role::lattice;
  const double side = 8 * 2 * n / pane.rect.width();
  const double end = 10 * n / pane.rect.height();
  pane.world = {-n - side, -end, n + side, n + end};
  if (scene.style.axes) {
    const auto whole_step = [](double least) { return std::max(1.0, round_step(least)); };
    paint_axes(canvas, pane, ticks_between(-n, n, whole_step(34 * pane.unit())),
               ticks_between(0, n, whole_step(24 * n / pane.rect.height())));
  }

  std::vector<Polyline> edges;
  for (std::size_t row = 0; row < rows; ++row) {
    const auto k = static_cast<double>(row);
    edges.push_back({{-k, k}, {n - 2 * k, n}});
    edges.push_back({{k, k}, {2 * k - n, n}});
  }
  canvas.lines(pane, edges, with_alpha(theme.primary(), rows > 12 ? 0.3 : 0.55), 1);

  const Polyline walk = lattice_points(curve.walk(scene.network.walk_steps), rows);
  canvas.line(pane, walk, theme.highlight(), 2.2 * scene.style.line_width);
  for (const Complex z : walk)
    canvas.dot(pane, z, (rows > 24 ? 1.2 : 2.2) + 1.3 * scene.style.line_width, theme.highlight());
  return pane;
}

}  // namespace isct
