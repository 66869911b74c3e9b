#include "ui/figures/labels.h"
#include "ui/figures/planes.h"
#include "ui/views/lattice/scenery_figure.h"
#include "ui/views/path/driver_plot.h"
#include "ui/views/view.h"

namespace isct {
namespace {

/// The driver is plotted as the Path view plots one, in a single colour.
Scene as_path(const Scene& scene) {
  return {.path = {.colour_by_time = false, .show_driver = scene.lattice.show_driver},
          .style = scene.style};
}

void paint_interface(Canvas& canvas, const Scene& scene, const Pane& pane,
                     const LatticeResult& result, std::size_t steps) {
  const QColor& ink = canvas.theme().ink;
  const bool fills_plane =
      result.setup.model == Model::spanning_tree || result.setup.model == Model::fk_ising;
  const double width = std::min(scene.style.line_width * std::clamp(0.16 / pane.unit(), 1.0, 3.0),
                                fills_plane ? 0.14 / pane.unit() + 0.25 : HUGE_VAL);
  constexpr std::size_t most_vector_points = 110'000;
  std::vector<Polyline> pieces;
  for (double detail = 0.7 * canvas.sight(pane).pixel;; detail *= 1.4) {
    pieces = result.curve.visible(0, steps, pane.world, detail);
    std::size_t points = 0;
    for (const Polyline& piece : pieces) points += piece.size();
    if (canvas.is_raster() || points <= most_vector_points) break;
  }
  canvas.lines(pane, pieces, ink, width);
  if (steps < result.steps())
    canvas.dot(pane, result.curve.points()[steps], 3 + width, canvas.theme().highlight());
}

/// Scale changes nothing of SLE's law, so its curve is enlarged until it reaches the model's
/// radius.
void paint_sle(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& path,
               double radius) {
  const Points& points = path.path.points();
  const auto farthest = std::ranges::max_element(points, {}, squared_length);
  const double shrink = std::abs(*farthest) / radius;
  Pane scaled = pane;
  scaled.world = pane.world.scaled_about(0, shrink);
  const auto steps = static_cast<std::size_t>(scene.lattice.cursor *
                                              static_cast<double>(farthest - points.begin()));
  canvas.lines(scaled, path.visible(0, steps, canvas.sight(scaled)), canvas.theme().ink,
               scene.style.line_width);
}

}  // namespace

Ranges lattice_ranges(const Scene& /*scene*/, const Picture& picture) {
  const double reach = static_cast<double>(picture.lattice->setup.radius) + 1.5;
  return {{-reach, -0.6, reach, reach}, picture.lattice->unzipped->driver_range()};
}

Layout frame_model(Canvas& canvas, const Scene& scene, const Picture& picture,
                   const Ranges& ranges) {
  const LatticeSetup& setup = picture.lattice->setup;
  const QString name = words_of(setup.model).name;
  const QString off = off_critical_label(setup);
  const QString title =
      name + ", " + (off.isEmpty() ? "κ = " + kappa_label(facts_of(setup.model).kappa) : off);
  const QString detail =
      "radius " + count_label(setup.radius) + separator_dot + "seed " +
      QString::number(setup.seed) +
      (setup.flipped.empty() ? "" : ", " + count_label(setup.flipped.size()) + " flipped") +
      separator_dot + count_label(picture.lattice->steps(), "step");
  QRectF area = paint_caption(canvas, scene.style, {{title}, detail});

  const Scene plot = as_path(scene);
  const Picture driver{picture.request, {picture.lattice->unzipped}};
  const QRectF strip = take_driver_strip(canvas, plot, driver, area);
  std::vector<Plane> planes = {{ranges.whole, scene.lattice.viewport, {name}}};
  if (const Curve& sle = picture.paths.front()->request.curve; scene.lattice.show_sle)
    planes.push_back(
        {ranges.whole, scene.lattice.viewport, {"SLE at κ = " + kappa_label(sle.kappa)}});
  Layout layout = plane_panes(canvas, scene.style, area, planes);
  if (const auto pane = frame_driver(canvas, plot, driver, {plot, *driver.paths[0], layout[0]},
                                     strip, ranges.second))
    layout.push_back(*pane);
  return layout;
}

void paint_model(Canvas& canvas, const Scene& scene, const Picture& picture, const Layout& layout) {
  const LatticeResult& result = *picture.lattice;
  const std::size_t steps = result.steps_at(scene.lattice.cursor);
  for (const Pane& pane : layout) {
    if (pane.role == Pane::Role::driver) {
      const Scene plot = as_path(scene);
      paint_driver(canvas, plot, pane, *result.unzipped, {plot, *result.unzipped, pane},
                   result.driver_steps(steps));
    } else if (pane.index == 0) {
      paint_scenery(canvas, pane, result, steps);
      paint_interface(canvas, scene, pane, result, steps);
    } else if (picture.paths.front()->driver.size() > 1) {
      paint_sle(canvas, scene, pane, *picture.paths.front(),
                static_cast<double>(result.setup.radius));
    }
  }
}

}  // namespace isct
