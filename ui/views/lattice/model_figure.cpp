#include "ui/figures/coloured_runs.h"
#include "ui/figures/labels.h"
#include "ui/figures/planes.h"
#include "ui/kinds/view.h"
#include "ui/views/lattice/lattice.h"
#include "ui/views/lattice/scenery_figure.h"
#include "ui/views/lattice/two_targets_figure.h"
#include "ui/views/path/driver_plot.h"

namespace isct {
namespace {

/// The driver is plotted as the Path view plots one, in a single colour.
Scene as_path(const Scene& scene) {
  return {.path = {.colour_by_time = false, .show_driver = scene.lattice.show_driver},
          .style = scene.style};
}

/// The tree's curve passes every site, so where those are too close only its order can be seen.
bool is_coloured_in_order(const Scene& scene, const Pane& pane, const LatticeResult& result) {
  return result.setup.model == Model::spanning_tree &&
         pane.unit() * std::clamp(scene.style.line_width, 0.7, 1.2) > 0.17;
}

/// A curve's first steps out of `whole`, in one run for each colour. `visible` thins a run.
std::vector<Stroke> runs_of(const Canvas& canvas, std::size_t steps, std::size_t whole,
                            std::size_t colours, const auto& visible) {
  const auto thin = [&](std::size_t run) {
    const std::size_t first = whole * run / colours;
    return first > steps ? std::vector<Polyline>()
                         : visible(first, std::min(steps, whole * (run + 1) / colours));
  };
  return coloured_runs(colours, thin, canvas.progress().silent());
}

double interface_width(const Scene& scene, const Pane& pane, const LatticeResult& result) {
  const double usual = scene.style.line_width;
  const double bold = usual * std::clamp(0.16 / pane.unit(), pane.unit() < 0.35 ? 1.3 : 1.0, 3.0);
  // These two run between bonds, which they must not hide.
  const double between_bonds = std::min(bold, 0.14 / pane.unit() + 0.25);
  // Neighbouring passes of the tree's curve are half a spacing apart. They must overlap by more
  // than their antialiased edges, or the seams between them beat against the pixels as moiré.
  if (is_coloured_in_order(scene, pane, result)) return std::max(usual, 0.7 / pane.unit() + 2);
  if (result.setup.model == Model::fk_ising) return std::max(usual, between_bonds);
  return result.setup.model == Model::spanning_tree ? between_bonds : bold;
}

void stroke_interface(Canvas& canvas, const Pane& pane, const LatticeResult& result,
                      std::size_t steps, std::span<const QColor> colours, double width) {
  constexpr std::size_t most_vector_points = 110'000;
  std::vector<Stroke> strokes;
  for (double detail = 0.7 * canvas.sight(pane).pixel;; detail *= 1.4) {
    strokes = runs_of(canvas, steps, result.steps(), colours.size(),
                      [&](std::size_t first, std::size_t last) {
                        return result.curve.visible(first, last, pane.world, detail);
                      });
    if (canvas.is_raster() || points_in(strokes) <= most_vector_points) break;
  }
  canvas.strokes(pane, strokes, colours, width);
}

void paint_interface(Canvas& canvas, const Scene& scene, const Pane& pane,
                     const LatticeResult& result, std::size_t steps,
                     std::span<const QColor> colours) {
  const double width = interface_width(scene, pane, result);
  if (canvas.is_raster() && is_coloured_in_order(scene, pane, result)) {
    paint_order(canvas, pane, result, steps, colours);
  } else {
    stroke_interface(canvas, pane, result, steps, colours, width);
  }
  if (steps < result.steps())
    canvas.dot(pane, result.curve.points()[steps], 3 + width, canvas.theme().highlight());
}

/// Scale changes nothing of SLE's law, so its curve is enlarged until it reaches the model's
/// radius.
void paint_sle(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& path,
               double radius, std::span<const QColor> colours) {
  const Points& points = path.path.points();
  const auto farthest = std::ranges::max_element(points, {}, squared_length);
  const double shrink = std::abs(*farthest) / radius;
  Pane scaled = pane;
  scaled.world = pane.world.scaled_about(0, shrink);
  const auto whole = static_cast<std::size_t>(farthest - points.begin());
  const auto steps = static_cast<std::size_t>(scene.lattice.cursor * static_cast<double>(whole));
  const auto visible = [&](std::size_t first, std::size_t last) {
    return path.visible(first, last, canvas.sight(scaled));
  };
  canvas.strokes(scaled, runs_of(canvas, steps, whole, colours.size(), visible), colours,
                 scene.style.line_width);
}

/// Whether a line above the pane is kept for `colour_note`. It does not depend on the zoom, so that
/// zooming does not move the pane.
bool has_colour_note(const Scene& scene, const LatticeSetup& setup) {
  return scene.style.caption && setup.radius >= 20 && setup.model != Model::loop_erased &&
         setup.model != Model::self_avoiding;
}

/// What the colours mean where they are not those of the cells. The longest wording comes first.
QStringList colour_note(bool show_order, bool show_sides) {
  if (show_order)
    return {"the curve passes every site; colours show its order, from start to end",
            "colours show the curve's order", "colours: order"};
  if (show_sides)
    return {"the cells are too small to draw; colours show the two sides of the curve",
            "colours show the two sides of the curve", "colours: sides"};
  return {""};
}

QStringList mapped_driver_note(const LatticeResult& result) {
  const QString steps = "first " + count_label(result.unzipped_steps(), "step");
  return {"the driver of the curve's " + steps + ", after mapping the half-disc to the half-plane",
          "driver of the " + steps + ", mapped to the half-plane",
          "driver of the " + steps + ", mapped", "mapped and shortened"};
}

}  // namespace

Ranges lattice_ranges(const Scene& /*scene*/, const Picture& picture) {
  const double reach = static_cast<double>(lattice_of(picture).setup.radius) + 1.5;
  // The targets' names stand outside the rim.
  if (lattice_of(picture).second) return {{-1.1 * reach, -0.6, 1.1 * reach, 1.06 * reach}};
  return {{-reach, -0.6, reach, reach}, lattice_of(picture).unzipped->driver_range()};
}

Panes frame_model(Canvas& canvas, const Scene& scene, const Picture& picture,
                  const Ranges& ranges) {
  const LatticeSetup& setup = lattice_of(picture).setup;
  const QString name = words_of(setup.model).name;
  const QString off = off_critical_label(setup);
  const QString limit = ", κ = " + kappa_label(facts_of(setup.model).kappa) + " in the limit";
  const QStringList titles =
      off.isEmpty() ? QStringList{name + limit, name} : QStringList{name + ", " + off};
  const QString detail =
      "radius " + count_label(setup.radius) + separator_dot + seed_label(scene.style, setup.seed) +
      (setup.flipped.empty() ? ""
                             : separator_dot + count_label(setup.flipped.size()) + " flipped") +
      separator_dot + count_label(lattice_of(picture).steps(), "step");
  QRectF area = paint_caption(canvas, scene.style, {titles, detail});
  if (lattice_of(picture).second) {
    return plane_panes(canvas, scene.style, area, {{ranges.whole, scene.lattice.viewport}},
                       {scene.style.caption ? 1 : 0});
  }

  const Scene plot = as_path(scene);
  const std::span driver(&lattice_of(picture).unzipped, 1);
  const QRectF strip = take_driver_strip(canvas, plot, driver, area);
  if (scene.style.caption && scene.lattice.show_driver && lives_in_half_disc(setup.model)) {
    area.setBottom(area.bottom() - text_row);
    paint_above(canvas, pane_in(strip, {}, Pane::Role::driver), 0,
                mapped_driver_note(lattice_of(picture)), canvas.theme().faint);
  }
  std::vector<Plane> planes = {{ranges.whole, scene.lattice.viewport, {name}}};
  if (scene.lattice.show_sle) {
    // A picture from before the curve was asked for has none yet.
    const Curve& sle = picture.paths.empty() ? scene.curve : picture.paths.front()->request.curve;
    planes.push_back(
        {ranges.whole, scene.lattice.viewport, {"SLE at κ = " + kappa_label(sle.kappa)}});
  }
  Panes layout =
      plane_panes(canvas, scene.style, area, planes, {has_colour_note(scene, setup) ? 1 : 0});
  if (const auto pane = frame_driver(canvas, plot, driver, stretch_in(plot, *driver[0], layout[0]),
                                     strip, ranges.second))
    layout.push_back(*pane);
  return layout;
}

void paint_model(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout) {
  const LatticeResult& result = lattice_of(picture);
  const std::size_t steps = result.steps_at(scene.lattice.cursor);
  const auto radius = static_cast<double>(result.setup.radius);
  const bool is_coloured = is_coloured_in_order(scene, layout.front(), result);
  const auto colours =
      is_coloured ? std::span(canvas.theme().time_scale) : std::span(&canvas.theme().ink, 1);
  for (const Pane& pane : layout) {
    if (pane.role == Pane::Role::driver) {
      const Scene plot = as_path(scene);
      paint_driver(canvas, plot, pane, *result.unzipped, stretch_in(plot, *result.unzipped, pane),
                   result.driver_steps(steps));
    } else if (result.second) {
      if (!shows_sides(canvas, pane, result)) paint_scenery(canvas, pane, result, steps);
      paint_two_targets(canvas, scene.style, pane, result, steps,
                        interface_width(scene, pane, result));
    } else if (pane.index == 0) {
      if (!is_coloured) paint_scenery(canvas, pane, result, steps);
      if (has_colour_note(scene, result.setup))
        paint_above(canvas, pane, 0, colour_note(is_coloured, shows_sides(canvas, pane, result)),
                    canvas.theme().faint);
      paint_interface(canvas, scene, pane, result, steps, colours);
    } else if (!picture.paths.empty()) {
      paint_sle(canvas, scene, pane, *picture.paths.front(), radius, colours);
    }
  }
}

}  // namespace isct
