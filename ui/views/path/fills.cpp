#include "ui/views/path/fills.h"

#include <cmath>

#include "core/paths/hull.h"
#include "core/paths/sides.h"
#include "ui/figures/axes.h"
#include "ui/figures/labels.h"
#include "ui/kinds/source.h"
#include "ui/settings/domains.h"
#include "ui/views/path/path.h"

namespace isct {
namespace {

/// What a curve leaves of an SVG file's 5 MB, for one pane.
std::size_t most_fill_points(const Canvas& canvas, const Scene& scene) {
  return canvas.is_raster() ? SIZE_MAX : 50'000 / (scene.compared.size() + 1);
}

/// Fills polygons that are in the path's own plane, as far as they lie in the domain.
void fill_in_domain(Canvas& canvas, const Pane& pane, const PlaneMap& plane,
                    std::vector<Polyline> polygons, const QColor& colour) {
  polygons = plane.to_picture(std::move(polygons));
  for (Polyline& polygon : polygons)
    polygon = clip_polygon(std::move(polygon), plane.inside(pane.world));
  canvas.fill(pane, polygons, colour);
}

void paint_sides(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                 std::size_t steps) {
  // A picture from before the fill was chosen has no tree, and is about to be replaced.
  const Domain* domain = result.plane.domain();
  if ((!result.tree && !result.chain) || result.plane.inside(pane.world).height() <= 0) return;
  Sight sight = result.plane.to_path(canvas.sight(pane));
  const Polyline ray = domain != nullptr
                           ? Polyline()
                           : ray_from_tip(result.path, result.driver, result.tree, steps, sight);
  // Tuned: the curve's line hides this much.
  sight.pixel *= std::max(0.8, 0.45 * std::min(scene.style.line_width * canvas.ratio(), 6.0));
  Polyline left;
  for (int again = 0; again < 24; ++again, sight.pixel *= 1.25) {
    left = clip_polygon(domain != nullptr
                            ? left_side_in_domain(result.path, *result.chain, *domain, steps, sight)
                            : left_side(result.path, steps, ray, sight),
                        sight.window);
    if (left.size() <= most_fill_points(canvas, scene)) break;
  }

  // The left's tint lies over the right's. So it is the stronger in grey too, there is no seam, and
  // a file holds the border once.
  const Theme& theme = canvas.theme();
  const bool is_grey = theme.is_one_colour;
  const QColor warm = theme.ink.lightness() > 128 ? theme.highlight() : theme.series[4];
  const QColor right = is_grey ? with_alpha(theme.ink, 0.04) : with_alpha(warm, 0.1);
  if (domain != nullptr) {
    canvas.fill(pane, std::array{result.plane.boundary_in(pane.world)}, right);
  } else {
    canvas.fill(pane, result.plane.inside(pane.world), right);
  }
  fill_in_domain(canvas, pane, result.plane, {std::move(left)},
                 is_grey ? with_alpha(theme.ink, 0.14) : with_alpha(QColor(0x2A8CF0), 0.26));
}

/// A curve that is traced to a tolerance leaves gaps of about twice that where it should touch.
double least_resolution(const Scene& scene, const PathResult& result) {
  const Curve& curve = result.request.curve;
  if (!uses(curve, "tolerance")) return 0;
  if (const Viewport& view = scene.path.viewport; view && result.plane.domain() == nullptr) {
    const double zoom = magnification(*view, curve.time);
    // A zoomed view is traced a little more coarsely than the whole.
    if (zoom > 1.5) return 3 * curve.brownian.tolerance / std::min(zoom, deepest_magnification);
  }
  double longest = curve.brownian.tolerance * curve.brownian.tolerance;
  const Points& points = result.path.points();
  for (std::size_t n = 1; result.is_preview && n < points.size(); ++n)
    longest = std::max(longest, squared_length(points[n] - points[n - 1]));
  return 2 * std::sqrt(longest);
}

QStringList hull_note(const Curve& curve, const HullPlan& plan) {
  const QString length = short_label(plan.resolution, 2);
  const QString hull = "hull at resolution " + length;
  const QString meaning =
      plan.grids.size() > 1 ? ", coarser out of view" : ": narrower gaps count as closed";
  // The theorem is about SLE. A formula may do anything with its κ.
  if (source_of(curve).group != Source::Group::sle || curve.kappa > 4)
    return {hull + meaning, hull, "resolution " + length};
  const QString truth = "or κ ≤ 4 the true hull is the curve itself";
  return {hull + meaning + ". F" + truth,        hull + "; f" + truth,
          hull + "; the true hull is the curve", "resolution " + length + "; true hull = curve",
          "only near misses, within " + length,  "near misses only"};
}

std::size_t corners_in(const std::vector<std::vector<Polyline>>& parts) {
  std::size_t count = 0;
  for (const auto& part : parts) {
    for (const Polyline& polygon : part) count += polygon.size() + 1;
  }
  return count;
}

QStringList paint_hull(Canvas& canvas, const Scene& scene, const Pane& pane,
                       const PathResult& result, std::size_t steps, const Stretch& stretch) {
  // The plan depends on the scene and not on the pane, so that every export has the window's hull.
  Viewport view = scene.path.viewport;
  if (view) view = result.plane.to_path(*view);
  const double least = least_resolution(scene, result);
  const bool has_domain = result.plane.domain() != nullptr;
  const auto in_domain = has_domain ? result.hull_in_domain(least, canvas.progress()) : nullptr;
  const HullPlan plan =
      has_domain ? in_domain->plan() : plan_hull(result.path.bounds(), view, least);
  const auto hull = has_domain ? nullptr : result.hull(plan, canvas.progress());

  const Theme& theme = canvas.theme();
  const auto parts_in = [&](std::size_t shades) {
    std::vector<std::size_t> ends;
    for (std::size_t i = 1; i < shades; ++i) {
      const double share = static_cast<double>(i) / static_cast<double>(shades);
      ends.push_back(stretch.step_at_share(share));
    }
    const Box window = result.plane.to_path(pane.world);
    return has_domain ? in_domain->parts(steps, ends, window) : hull->parts(steps, ends, window);
  };
  auto parts = parts_in(std::min<std::size_t>(64, theme.time_scale.size()));
  while (parts.size() > 4 && corners_in(parts) > most_fill_points(canvas, scene))
    parts = parts_in(parts.size() / 2);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const double middle = (static_cast<double>(i) + 0.5) / static_cast<double>(parts.size());
    fill_in_domain(canvas, pane, result.plane, std::move(parts[i]),
                   with_alpha(theme.at_time(middle), theme.is_one_colour ? 0.2 : 0.36));
  }
  return hull_note(result.request.curve, plan);
}

}  // namespace

const PathOverlay sides_overlay = {
    .is_shown =
        [](const Scene& scene) {
          return scene.path.fill == Fill::sides && offers_fill(scene.curve, Fill::sides);
        },
    .paint =
        [](const PathPane& at, int /*note_row*/) {
          paint_sides(at.canvas, at.scene, at.pane, at.result, at.steps);
        },
    .needs_tree = true};

const PathOverlay hull_overlay = {
    .is_shown =
        [](const Scene& scene) {
          return scene.path.fill == Fill::hull && offers_fill(scene.curve, Fill::hull);
        },
    .paint =
        [](const PathPane& at, int note_row) {
          if (at.pane.role == Pane::Role::source) return;  // its resolution would be another
          const QStringList note =
              paint_hull(at.canvas, at.scene, at.pane, at.result, at.steps, at.stretch);
          paint_above(at.canvas, at.pane, note_row, note, at.canvas.theme().faint);
        },
    .has_note = true};

}  // namespace isct
