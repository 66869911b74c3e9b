#include "ui/views/network/lattice_figure.h"

#include "ui/figures/planes.h"
#include "ui/views/network/network.h"

namespace isct {
namespace {

std::size_t lattice_steps(const Scene& scene) {
  constexpr std::size_t most = 40;
  return std::min(most, std::max(scene.network.depth, scene.network.walk_length()));
}

}  // namespace

Polyline lattice_points(const Walk& walk, std::size_t steps) {
  Polyline points;
  for (std::size_t n = 0; n <= std::min(steps, walk.size()); ++n) {
    points.emplace_back(static_cast<double>(n), static_cast<double>(walk.position(n)));
  }
  return points;
}

Pane frame_lattice(Canvas& canvas, const Scene& scene, const QRectF& cell) {
  const Style& style = scene.style;
  const auto n = static_cast<double>(lattice_steps(scene));
  Pane pane =
      pane_in(cell, pane_margins(canvas, style, style.caption ? 1 : 0), Pane::Role::lattice);
  const bool is_cut = scene.network.walk_length() > lattice_steps(scene);
  if (style.caption)
    paint_above(canvas, pane, 0,
                {is_cut ? "the lattice of walks, to step 40" : "the lattice of walks"},
                canvas.theme().faint);
  const double end = 10 * n / pane.rect.width();
  const double side = 6 * 2 * n / pane.rect.height();
  pane.world = {-end, -n - side, n + end, n + side};
  if (scene.style.axes) {
    const auto whole_step = [](double least) { return std::max(1.0, round_step(least)); };
    paint_axes(canvas, pane, ticks_between(0, n, whole_step(30 * pane.unit())),
               ticks_between(-n, n, whole_step(16 * 2 * n / pane.rect.height())));
    if (style.axis_labels)
      paint_axis_names(canvas, pane.rect, "step n", pane.rect.height() > 80 ? "position w" : "w");
  }
  return pane;
}

void paint_lattice(Canvas& canvas, const Scene& scene, const Pane& pane, const Curve& curve) {
  const Theme& theme = canvas.theme();
  const std::size_t steps = lattice_steps(scene);
  const auto n = static_cast<double>(steps);

  std::vector<Polyline> edges;
  for (std::size_t step = 0; step < steps; ++step) {
    const auto k = static_cast<double>(step);
    edges.push_back({{k, -k}, {n, n - 2 * k}});
    edges.push_back({{k, k}, {n, 2 * k - n}});
  }
  canvas.lines(pane, edges, with_alpha(theme.primary(), steps > 12 ? 0.3 : 0.5), 1);

  const Polyline walk = lattice_points(curve.first_tosses(scene.network.walk_length()), steps);
  canvas.line(pane, walk, theme.highlight(), 2.2 * scene.style.line_width);
  for (const Complex z : walk)
    canvas.dot(pane, z, std::min(2.2 + 1.3 * scene.style.line_width, 0.25 / pane.unit()),
               theme.highlight());
}

}  // namespace isct
