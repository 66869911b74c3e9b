#include "ui/views/path/outlines.h"

#include "core/paths/fills.h"
#include "core/paths/laws.h"
#include "ui/figures/axes.h"
#include "ui/figures/labels.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

/// The theorem is about SLE. A formula may do anything with its κ.
std::optional<double> exact_for_outer(const Curve& curve) {
  if (source_of(curve).group != Source::Group::sle) return std::nullopt;
  return exact_outer_dimension(curve.kappa);
}

QStringList outer_note(const Curve& curve, const OuterBoundary& outer) {
  const auto law = exact_for_outer(curve);
  if (law && !touches_itself(curve.kappa)) {
    return {"up to κ = 4 the true curve never touches itself, so all of it is outer boundary",
            "all of the true curve is outer boundary", "needs κ > 4"};
  }
  const QString exact = law ? "; exact 1 + 2/κ = " + fixed_label(*law, 3) : "";
  const QString name = "outer boundary at resolution " + short_label(outer.resolution, 2);
  if (!outer.dimension) {
    const QString cause = ", too coarse to measure";
    return {name + cause + exact, name + cause, "outer boundary" + cause, cause.mid(2)};
  }
  const QString measured =
      estimate_label({outer.dimension->value, outer.dimension->standard_error});
  const QString brief = measured + (law ? "; exact " + fixed_label(*law, 3) : "");
  const QString bias = law && curve.kappa < 5 ? "; it reads low below κ = 5" : "";
  return {name + ": dimension " + measured + exact + bias,
          "outer boundary: dimension " + measured + exact + bias, "outer dimension " + brief + bias,
          brief};
}

void paint_outer(const PathPane& at, int note_row) {
  const auto outer = at.result.outer_boundary(at.steps);
  const Theme& theme = at.canvas.theme();
  at.canvas.lines(at.pane, at.result.plane.to_picture({outer->points}), theme.ink,
                  (theme.is_one_colour ? 2.4 : 1.5) * at.scene.style.line_width);
  paint_above(at.canvas, at.pane, note_row, outer_note(at.result.request.curve, *outer));
}

void paint_limit(const PathPane& at, int note_row) {
  const Theme& theme = at.canvas.theme();
  at.canvas.dashes(at.pane, limit_of_hull(at.result, at.steps), theme.ink, 1.3);
  paint_above(at.canvas, at.pane, note_row,
              {"dashed: the exact outline of the hull in the limit of many curves",
               "dashed: the limit of many curves", "dashed: the limit"},
              theme.faint);
}

}  // namespace

const PathOverlay outer_overlay = {.is_shown =
                                       [](const Scene& scene) {
                                         return scene.path.show_outer &&
                                                offers_outer_boundary(scene.curve);
                                       },
                                   .paint = paint_outer,
                                   .layer = PathOverlay::Layer::over_curve,
                                   .has_note = true};

const PathOverlay limit_overlay = {
    .is_shown =
        [](const Scene& scene) {
          return uses(scene.curve, "curves") && scene.curve.curves >= fewest_for_limit;
        },
    .paint = paint_limit,
    .layer = PathOverlay::Layer::over_curve,
    .has_note = true,
    .bounds =
        [](const Scene& /*scene*/, const PathResult& result) {
          return Box::around(limit_of_hull(result, result.driver.size()));
        }};

bool offers_outer_boundary(const Curve& curve) {
  return is_plain(curve) && source_of(curve).is_one_curve;
}

QJsonObject outer_boundary_json(const PathResult& result) {
  const auto outer = result.outer_boundary(result.driver.size());
  const Curve& curve = result.request.curve;
  const bool is_simple = exact_for_outer(curve) && !touches_itself(curve.kappa);
  const auto found = is_simple ? std::nullopt : outer->dimension;
  return {{"resolution", outer->resolution},
          {"dimension", found ? found->value : QJsonValue()},
          {"standard_error", found ? found->standard_error : QJsonValue()},
          {"rulers", found ? QJsonArray{found->short_ruler, found->long_ruler} : QJsonValue()},
          {"exact", optional_json(exact_for_outer(curve))}};
}

}  // namespace isct
