#include <QToolButton>

#include "core/paths/walk_levels.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

/// How many steps the refined walk has. A preview may have merged them.
struct WalkDetails {
  std::size_t steps;
};

void check_refined(const Curve& curve, double steps) {
  if (steps <= limits::steps) return;
  throw InputError("refine " + std::to_string(*curve.walk.refine) + " makes " +
                   grouped_text(std::llround(steps)) + " steps, and the most is " +
                   grouped_text(limits::steps) + "; start from fewer steps");
}

double steps_per_time(const Curve& curve) {
  return curve.walk.unscaled ? 1 : static_cast<double>(curve.steps);
}

Driver driver_at(const Curve& curve, const Walk& walk, std::size_t level) {
  return driver_of_level(walk, level, curve.kappa, steps_per_time(curve));
}

struct WalkSource : Source {
  WalkSource() : Source("walk", "walk") {
    curve_name = "ISCT path";
    choosing_flags = {"--walk", "--unscaled"};
    group = Group::sle;
    leaves_gaps = true;
    past_detail = "A walk has no finer detail; the Brownian driver refines as you zoom";
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve, &Curve::walk> row;
    return {row("edited_steps", &WalkSettings::edited_steps, codec::walk, {.is_bulky = true}),
            row("unscaled", &WalkSettings::unscaled),
            row("refine", &WalkSettings::refine, codec::Optional<codec::Count>{{{"refine", 0, 12}}},
                {.flag = {"--refine", "k",
                          "Takes a walk of about 4^k times the steps that contains this one"}})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override {
    return {.kappa = true, .seed = true, .steps = true, .time = true};
  }

  void check(const Curve& curve) const override {
    check_total_steps(curve.steps, curve.time);
    check_refined(curve, std::ldexp(curve.total_steps(),
                                    2 * static_cast<int>(curve.walk.refine.value_or(0))));
  }

  QStringList command(const Curve& /*curve*/) const override { return {"path"}; }

  PathPointer path(const PathWork& work) const override {
    const Curve& curve = work.request.curve;
    const std::size_t level = curve.walk.refine.value_or(0);
    Walk walk = curve.first_tosses(curve.total_steps());
    Walk coarser;
    for (std::size_t next = 1; next <= level; ++next) {
      coarser = std::exchange(walk, walk.refined(curve.seed, next));
      check_refined(curve, static_cast<double>(walk.size()));
    }
    auto result = traced(work, driver_at(curve, walk, level));
    result->details = WalkDetails{walk.size()};
    const bool is_own_frame = level == 0 && walk.size() >= steps_of_settled_shape;
    if (curve.walk.refine && !is_own_frame && result->plane.domain() == nullptr)
      result->plane.keep_in_frame(bounds_of_levels(curve.first_tosses(curve.total_steps()),
                                                   curve.seed, curve.kappa, steps_per_time(curve),
                                                   work.progress.silent()));
    if (level > 0 && work.request.with_coarser)
      result->coarser = traced({{curve}, {}, work.progress.silent(), work.is_quick},
                               driver_at(curve, coarser, level - 1));
    return result;
  }

  QString caption(const Scene& scene, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    const std::size_t steps = curve.total_steps();
    const bool is_all_typed = curve.walk.edited_steps.size() >= steps;
    const std::size_t level = curve.walk.refine.value_or(0);
    const QString length =
        level == 0 ? length_label(curve, steps)
                   : separator_dot + count_label(steps) + " → " +
                         length_label(curve, std::any_cast<WalkDetails>(result.details).steps)
                             .mid(separator_dot.size());
    return (is_all_typed ? "walk " + walk_label(curve.first_tosses(steps))
                         : seed_label(scene.style, curve)) +
           length + (curve.walk.unscaled ? ", unscaled" : "");
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    const auto level_of = [](const Scene& scene) {
      return static_cast<int>(scene.curve.walk.refine.value_or(0));
    };
    auto* level = new TextField(
        document, "refinement", 2,
        [=](const Scene& scene) { return QString::number(level_of(scene)); },
        setting_named("refine").set);
    level->setObjectName("refine");
    level->setToolTip(
        "Each level replaces every step by about four smaller ones, so the same curve gains "
        "detail");
    const auto stepper = [&](Icon which, const char* label, int by) {
      return tool_button(which, label, [=, &document] {
        edit_setting(document, "refinement", "refine",
                     std::max(0, level_of(document.scene()) + by));
      });
    };
    return {"refine", row_of({level, stepper(Icon::previous, "Coarser walk", -1),
                              stepper(Icon::next, "Finer walk", 1)},
                             0)};
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    const Walk& edited = result.request.curve.walk.edited_steps;
    if (const auto& level = result.request.curve.walk.refine)
      json["refine"] = static_cast<int>(*level);
    if (edited.size() > 0) json["walk"] = QString::fromStdString(edited.spelled());
  }

} const walk_kind;

}  // namespace

const Source& walk_source = walk_kind;

}  // namespace isct
