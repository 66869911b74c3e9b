#include <cmath>

#include "ui/figures/coloured_runs.h"
#include "ui/figures/planes.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/results/curve_captions.h"
#include "ui/settings/domains.h"
#include "ui/views/path/driver_plot.h"
#include "ui/views/path/followed_figure.h"
#include "ui/views/path/martingale_plot.h"
#include "ui/views/path/path.h"
#include "ui/views/path/path_overlays.h"
#include "ui/views/path/unzipping.h"

namespace isct {
namespace {

/// The visible path between two steps, in one run of strokes for each colour of the time scale.
std::vector<Stroke> strokes_of(const PathPane& at, std::size_t first, std::size_t last,
                               std::size_t colours, const Sight& sight) {
  const auto thin_run = [&](std::size_t run) {
    return at.result.visible(std::clamp(at.stretch.start_of_colour(run, colours), first, last),
                             std::clamp(at.stretch.start_of_colour(run + 1, colours), first, last),
                             sight);
  };
  return coloured_runs(colours, thin_run, at.canvas.progress().silent());
}

void paint_curve(const PathPane& at, std::size_t most_points) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  const Theme& theme = canvas.theme();
  const std::span<const QColor> colours = path_colours(theme, scene);

  // Tuned: detail below this is lost in the line's own width.
  Sight sight = canvas.sight(pane);
  sight.pixel *= std::max(0.8, 0.45 * std::min(scene.style.line_width * canvas.ratio(), 6.0));
  const auto thin = [&] { return strokes_of(at, 0, at.steps, colours.size(), sight); };
  std::vector<Stroke> strokes = thin();
  for (int again = 0; !canvas.is_raster() && points_in(strokes) > most_points && again < 12;
       ++again) {
    sight.pixel *= 1.3;
    strokes = thin();
  }
  if (followed != nullptr && followed->request.is_mapped && steps < result.driver.size()) {
    // This is the part that the other pane shows after the map.
    std::vector<QColor> pale;
    for (const QColor& colour : colours) pale.push_back(with_alpha(colour, 0.3));
    canvas.strokes(pane,
                   strokes_of(at, steps, result.driver.size(), colours.size(),
                              {sight.window, std::max(sight.pixel, pane.unit())}),
                   pale, scene.style.line_width);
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
  if (steps == result.driver.size() && !uses(result.request.curve, "strokes")) return;
  for (const Complex tip : result.tips(steps))
    canvas.dot(pane, tip, (result.several ? 1.5 : 3.5) + scene.style.line_width, theme.ink);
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

/// The planes of a picture: one for each κ, or the curve's with a second one beside it.
Panes frame_planes(Canvas& canvas, const Scene& scene, const Picture& picture, const QRectF& area,
                   const Box& whole) {
  const PathResult& first = *picture.paths.front();
  const std::vector<Curve> curves = picture.curves();
  const FollowedPath* followed = followed_in(picture, 0);
  const bool is_mapped = followed != nullptr && followed->request.is_mapped;
  std::vector<Plane> planes = compared_planes(scene, curves, whole);
  for (std::size_t i = 0; i < planes.size(); ++i) planes[i].map = picture.paths[i]->plane;
  if (const PathPointer& beside = first.in_half_plane) {
    planes.front().titles = {"in the " + domain_name(domain_kind_of(curves[0]))};
    planes.push_back(
        {beside->frame_beside(), {}, {"the same in the half-plane", "half-plane"}, beside->plane});
  } else if (is_mapped && scene.path.cursor == 1) {
    planes.front().titles = {"the curve"};
    planes.push_back({whole, {}, {"after the map gₜ, with no curve left", "after gₜ"}});
  } else if (is_mapped) {
    planes.front().titles = {"the curve so far, and its pale future", "the curve"};
    planes.push_back({whole, {}, {"the future, after the map gₜ", "after gₜ"}});
  }
  Panes layout =
      plane_panes(canvas, scene.style, area, planes,
                  {.note_rows = std::max(note_rows(scene), is_mapped ? 1 : 0),
                   .has_labels_under_axis =
                       is_mapped || any_overlay(scene, &PathOverlay::has_labels_under_axis),
                   .aspect = is_mapped ? whole.width() / whole.height() : 1,
                   .is_one_row = curves.size() == 3 && !is_upright(canvas, scene.style),
                   .has_own_axes = is_mapped});
  if (planes.size() > curves.size()) {
    layout.back().role = is_mapped ? Pane::Role::image : Pane::Role::source;
    layout.back().index = 0;
  }
  return layout;
}

/// One of some equal columns of a strip, with room for its axis on its left.
QRectF column_of_strip(const Canvas& canvas, const Style& style, QRectF strip, std::size_t index,
                       std::size_t count) {
  if (strip.isNull()) return strip;
  const double gap = pane_margins(canvas, style, 0).left() + 8;
  const double step = (strip.width() + gap) / static_cast<double>(count);
  strip.setWidth(std::max(8.0, step - gap));
  return strip.translated(step * static_cast<double>(index), 0);
}

void paint_plane(const PathPane& at, std::size_t most_points) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  if (scene.path.show_flow && unzips(scene))
    paint_flow(canvas, scene, pane, result, is_unzipping(scene) ? steps : 0);
  if (is_unzipping(scene)) return paint_unzipping(canvas, scene, pane, result, stretch, steps);
  // The colours are those of the domain's pane, so what is out of view there is grey here.
  if (pane.role == Pane::Role::source && !stretch.is_whole()) {
    canvas.lines(pane, result.visible(0, steps, canvas.sight(pane)), canvas.theme().ghost(),
                 scene.style.line_width);
  }
  paint_overlays(at, PathOverlay::Layer::under_curve);
  paint_curve(at, most_points);
  paint_overlays(at, PathOverlay::Layer::over_curve);
  if (pane.role == Pane::Role::plane && stretch.is_whole() &&
      Stretch::is_deep(result, zoomed_part(scene, pane)))
    canvas.text(
        pane.rect.center(),
        fitting({"The curve is out of view", "out of view"}, pane.rect.width(), type::normal),
        {.anchor = Qt::AlignCenter, .colour = canvas.theme().faint, .on_paper = true});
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
  for (std::size_t i = 0; const FollowedPath* followed = followed_in(picture, i); ++i) {
    whole.include(followed->request.is_mapped ? followed->following->frame
                                              : Box::around(followed->request.points));
    driver.include(followed->path->driver_range());
    driver.include(followed->following->axis_range);
  }
  return {whole, driver};
}

Panes frame_path(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges) {
  const PathResult& first = *picture.paths.front();
  const std::vector<Curve> curves = picture.curves();
  const QString detail = source_of(curves[0]).caption(scene, first) +
                         (first.is_preview ? separator_dot + "preview" : "");
  Caption caption = curves_caption(name_of_curve(curves[0]), curves, detail);
  caption.is_above_notes = note_rows(scene) > 0 || shows_mapped(scene);
  QRectF area = paint_caption(canvas, scene.style, caption);
  const QRectF strip = take_driver_strip(canvas, scene, picture.paths, area);
  const FollowedPath* followed = followed_in(picture, 0);
  const bool has_martingales = followed != nullptr && followed->request.first_inside() &&
                               source_of(curves[0]).driver_for_point != nullptr;
  const QRectF above =
      has_martingales ? take_martingale_strip(canvas, scene.style, strip.isNull(), area) : QRectF();
  Panes layout = frame_planes(canvas, scene, picture, area, ranges.whole);

  // Followed points flow differently at each κ, so each then has plots of its own.
  const std::size_t plots = followed != nullptr ? curves.size() : 1;
  for (std::size_t i = 0; i < plots; ++i) {
    const auto own = [&](const QRectF& whole) {
      return column_of_strip(canvas, scene.style, whole, i, plots);
    };
    const Stretch stretch = stretch_in(scene, *picture.paths[i], layout[i]);
    if (const auto driver =
            frame_driver(canvas, scene, picture.paths, stretch, own(strip), ranges.second, i))
      layout.push_back(*driver);
    if (!has_martingales) continue;
    layout.push_back(frame_martingales(canvas, scene.style, picture.paths[i]->driver, stretch,
                                       own(above), strip.isNull()));
    layout.back().index = i;
  }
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
    const PathPane at{
        canvas, scene, pane, result, stretch, steps, followed_in(picture, pane.index)};
    if (pane.role == Pane::Role::driver) {
      paint_driver(canvas, scene, pane, result, stretch, steps);
      if (at.followed != nullptr) paint_axis_images(at);
    } else if (pane.role == Pane::Role::chart) {
      paint_martingales(at);
    } else if (pane.role == Pane::Role::image) {
      paint_mapped(at);
    } else {
      paint_plane(at, most_vector_points);
    }
  }
}

}  // namespace isct
