#include <cmath>

#include "ui/figures/coloured_runs.h"
#include "ui/figures/planes.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/results/curve_captions.h"
#include "ui/settings/domains.h"
#include "ui/views/path/driver_plot.h"
#include "ui/views/path/path.h"
#include "ui/views/path/path_overlays.h"
#include "ui/views/path/unzipping.h"

namespace isct {
namespace {

/// The visible path up to a step, in one run of strokes for each colour of the time scale.
std::vector<Stroke> strokes_of(const PathResult& result, std::size_t steps, const Stretch& stretch,
                               std::size_t colours, const Sight& sight, const Progress& progress) {
  const auto thin_run = [&](std::size_t run) {
    return result.visible(std::min(steps, stretch.start_of_colour(run, colours)),
                          std::min(steps, stretch.start_of_colour(run + 1, colours)), sight);
  };
  return coloured_runs(colours, thin_run, progress);
}

void paint_curve(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                 const Stretch& stretch, std::size_t steps, std::size_t most_points) {
  const Theme& theme = canvas.theme();
  const std::span<const QColor> colours = path_colours(theme, scene);

  // Tuned: detail below this is lost in the line's own width.
  Sight sight = canvas.sight(pane);
  sight.pixel *= std::max(0.8, 0.45 * std::min(scene.style.line_width * canvas.ratio(), 6.0));
  const auto thin = [&] {
    return strokes_of(result, steps, stretch, colours.size(), sight, canvas.progress().silent());
  };
  std::vector<Stroke> strokes = thin();
  for (int again = 0; !canvas.is_raster() && points_in(strokes) > most_points && again < 12;
       ++again) {
    sight.pixel *= 1.3;
    strokes = thin();
  }
  if (result.coarser) {
    const std::size_t played = result.coarser->steps_at(scene.path.cursor, clock_of(scene));
    sight.pixel *= 2;
    canvas.lines(pane, result.coarser->visible(0, played, sight), theme.ghost(),
                 1.6 * scene.style.line_width);
  }
  canvas.strokes(pane, strokes, colours, scene.style.line_width);

  constexpr std::size_t few_steps = 64;
  for (std::size_t n = 0; result.driver.size() <= few_steps && n <= steps; ++n) {
    const double fraction = stretch.share_at(n);
    canvas.dot(pane, result.point(n), 2 + scene.style.line_width,
               colours.size() > 1 ? theme.at_time(fraction) : colours[0]);
  }
  // A drawing goes on from its tip.
  if (steps < result.driver.size() || uses(result.request.curve, "strokes"))
    canvas.dot(pane, result.point(steps), 3.5 + scene.style.line_width, theme.ink);
}

/// Whether the user has made the page taller than it is wide. Cropping does not count.
bool is_upright(const Canvas& canvas, const Style& style) {
  if (style.crop && style.printed && !style.printed->height) return false;
  const QSizeF size = style.crop ? style.inches() : canvas.page().size();
  return size.height() > size.width();
}

/// "Radial SLE curve".
QString name_of_curve(const Curve& curve) {
  const QString& name = source_of(curve).curve_name;
  if (name.isEmpty() || geometry_of(curve) == Geometry::chordal) return name;
  const QString geometry = geometry_name(geometry_of(curve));
  return geometry.front().toUpper() + geometry.mid(1) + ' ' + name;
}

}  // namespace

const PathResult& path_in(const Picture& picture, const Pane& pane) {
  const PathResult& result = *picture.paths[pane.index];
  return pane.role == Pane::Role::source ? *result.in_half_plane : result;
}

Ranges path_ranges(const Scene& scene, const Picture& picture) {
  Box whole;
  for (const PathPointer& result : picture.paths)
    whole.include(result->plane.frame_around(result->bounds()));
  if (unzips(scene)) {
    const PathResult& first = *picture.paths.front();
    for (const double end : {first.driver_range().bottom, first.driver_range().top})
      whole.include(first.plane.boundary_point(end));
    if (scene.path.show_flow) whole.include(flow_bounds(*picture.paths.front()));
  }
  for (const PathOverlay* overlay : shown_overlays(scene)) {
    if (overlay->bounds != nullptr) whole.include(overlay->bounds(scene, *picture.paths.front()));
  }
  Box driver = picture.paths.front()->driver_range();
  const PathResult& first_path = *picture.paths.front();
  if (!first_path.force_point.empty()) driver.include(Complex(0, first_path.force_point.back()));
  if (const double reach = scene.path.driver_reach; reach > 0)
    driver.include(Box{0, -reach, 0, reach});
  return {whole, driver};
}

Panes frame_path(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges) {
  const PathResult& first = *picture.paths.front();
  const std::vector<Curve> curves = picture.curves();
  const QString detail = source_of(curves[0]).caption(scene, first) +
                         (first.is_preview ? separator_dot + "preview" : "");
  Caption caption = curves_caption(name_of_curve(curves[0]), curves, detail);
  caption.is_above_notes = note_rows(scene) > 0;
  QRectF area = paint_caption(canvas, scene.style, caption);
  const QRectF strip = take_driver_strip(canvas, scene, picture.paths, area);
  std::vector<Plane> planes = compared_planes(scene, curves, ranges.whole);
  for (std::size_t i = 0; i < planes.size(); ++i) planes[i].map = picture.paths[i]->plane;
  if (const PathPointer& beside = first.in_half_plane) {
    planes.front().titles = {"in the " + domain_name(domain_kind_of(curves[0]))};
    planes.push_back(
        {beside->frame_beside(), {}, {"the same in the half-plane", "half-plane"}, beside->plane});
  }
  Panes layout =
      plane_panes(canvas, scene.style, area, planes,
                  {.note_rows = note_rows(scene),
                   .has_labels_under_axis = any_overlay(scene, &PathOverlay::has_labels_under_axis),
                   .is_one_row = curves.size() == 3 && !is_upright(canvas, scene.style)});
  if (first.in_half_plane) {
    layout.back().role = Pane::Role::source;
    layout.back().index = 0;
  }
  if (const auto driver =
          frame_driver(canvas, scene, picture.paths, stretch_in(scene, first, layout.front()),
                       strip, ranges.second))
    layout.push_back(*driver);
  return layout;
}

void paint_path(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout) {
  // At some 16 bytes a point, this keeps an SVG file under 5 MB.
  const std::size_t most_vector_points = 240'000 / picture.paths.size();
  for (const Pane& pane : layout) {
    const PathResult& result = path_in(picture, pane);
    const std::size_t steps = result.steps_at(scene.path.cursor, clock_of(scene));
    const Stretch stretch = stretch_in(scene, *picture.paths[pane.index], layout[pane.index]);
    if (result.is_blank) {
      if (pane.role == Pane::Role::plane)
        canvas.text(pane.rect.center(),
                    fitting({"Draw a curve here, from the axis up", "Draw here"}, pane.rect.width(),
                            type::large),
                    {Qt::AlignCenter, canvas.theme().faint, type::large});
      continue;
    }
    if (pane.role == Pane::Role::driver) {
      paint_driver(canvas, scene, pane, result, stretch, steps);
      continue;
    }
    if (scene.path.show_flow && unzips(scene))
      paint_flow(canvas, scene, pane, result, is_unzipping(scene) ? steps : 0);
    if (is_unzipping(scene)) {
      paint_unzipping(canvas, scene, pane, result, stretch, steps);
      continue;
    }
    // The colours are those of the domain's pane, so what is out of view there is grey here.
    if (pane.role == Pane::Role::source && !stretch.is_whole()) {
      canvas.lines(pane, result.visible(0, steps, canvas.sight(pane)), canvas.theme().ghost(),
                   scene.style.line_width);
    }
    const PathPane at{canvas, scene, pane, result, stretch, steps};
    paint_overlays(at, PathOverlay::Layer::under_curve);
    paint_curve(canvas, scene, pane, result, stretch, steps, most_vector_points);
    paint_overlays(at, PathOverlay::Layer::over_curve);
    if (pane.role == Pane::Role::plane && stretch.is_whole() &&
        Stretch::is_deep(result, zoomed_part(scene, pane)))
      canvas.text(
          pane.rect.center(),
          fitting({"The curve is out of view", "out of view"}, pane.rect.width(), type::normal),
          {.anchor = Qt::AlignCenter, .colour = canvas.theme().faint, .on_paper = true});
  }
}

}  // namespace isct
