#include "ui/views/path/fills.h"

#include "core/paths/fills.h"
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

void paint_sides(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                 std::size_t steps) {
  // A picture from before the fill was chosen has no tree, and is about to be replaced.
  const Domain* domain = result.plane.domain();
  if ((!result.tree && !result.chain) || result.plane.inside(pane.world).height() <= 0) return;
  // Tuned: the curve's line hides this much.
  const double slack = std::max(0.8, 0.45 * std::min(scene.style.line_width * canvas.ratio(), 6.0));
  const Polyline left =
      left_fill(result, steps, canvas.sight(pane), slack, most_fill_points(canvas, scene));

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
  canvas.fill(pane, {&left, 1},
              is_grey ? with_alpha(theme.ink, 0.14) : with_alpha(QColor(0x2A8CF0), 0.26));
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

QStringList paint_hull(Canvas& canvas, const Scene& scene, const Pane& pane,
                       const PathResult& result, std::size_t steps, const Stretch& stretch) {
  const Curve& curve = result.request.curve;
  const Theme& theme = canvas.theme();
  const double least = uses(curve, "tolerance")
                           ? least_hull_resolution(result, curve.brownian.tolerance, curve.time,
                                                   scene.path.viewport, result.is_preview)
                           : 0;
  const auto [plan, shades] = hull_fill(
      result, stretch,
      {steps, pane.world, scene.path.viewport, least,
       std::min<std::size_t>(64, theme.time_scale.size()), most_fill_points(canvas, scene)},
      canvas.progress());
  for (std::size_t i = 0; i < shades.size(); ++i) {
    const double middle = (static_cast<double>(i) + 0.5) / static_cast<double>(shades.size());
    canvas.fill(pane, shades[i],
                with_alpha(theme.at_time(middle), theme.is_one_colour ? 0.2 : 0.36));
  }
  return hull_note(curve, plan);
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
