#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

/// How many steps the refined walk has. A preview may have merged them.
struct WalkDetails {
  std::size_t steps;
};

WalkCurve walk_curve(const Curve& curve) {
  return {curve.kappa, curve.seed, curve.steps, curve.time, curve.walk};
}

struct WalkSource : Source {
  WalkSource() : Source("walk", "walk") {
    curve_name = "ISCT path";
    choosing_flags = {"--walk", "--unscaled"};
    group = Group::sle;
    leaves_gaps = true;
    runs_in_browser = true;
    driver_for_point = [](const Curve& curve, Complex /*z*/) {
      const WalkCurve walk = walk_curve(curve);
      return walk.driver_at(walk.level());
    };
    past_detail = "A walk has no finer detail; the Brownian driver refines as you zoom";
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve, &Curve::walk> row;
    return {row("edited_steps", &WalkSettings::edited_steps, codec::walk, {.is_bulky = true}),
            row("unscaled", &WalkSettings::unscaled),
            row("refine", &WalkSettings::refine, codec::Optional<codec::Count>{{allowed::refine}},
                {.flag = {"--refine", "k",
                          "Takes a walk of about 4^k times the steps that contains this one"}})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override {
    return {.kappa = true, .seed = true, .steps = true, .time = true};
  }

  void check(const Curve& curve) const override { walk_curve(curve).check(); }

  QStringList command(const Curve& /*curve*/) const override { return {"path"}; }

  PathPointer path(const PathWork& work) const override {
    const Curve& curve = work.request.curve;
    const WalkCurve walk = walk_curve(curve);
    const Driver driver = walk.driver_at(walk.level());
    auto result = traced(work, driver);
    result->details = WalkDetails{driver.size()};
    if (result->plane.domain() == nullptr)
      result->plane.keep_in_frame(walk.shared_frame(work.progress.silent()));
    if (walk.level() > 0 && work.request.with_coarser)
      result->coarser = traced({{curve}, {}, work.progress.silent(), work.is_quick},
                               walk.driver_at(walk.level() - 1));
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
