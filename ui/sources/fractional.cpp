#include "core/drivers/random_drivers.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

/// The steps at κ = 1, which a drag of κ keeps.
using UnitSteps = std::shared_ptr<const std::vector<Step>>;

UnitSteps unit_steps_for(const PathWork& work) {
  const Curve& curve = work.request.curve;
  if (work.earlier && work.earlier->request.curve.driver == curve.driver) {
    const Curve& before = work.earlier->request.curve;
    if (std::tie(before.seed, before.steps, before.time, before.hurst) ==
        std::tie(curve.seed, curve.steps, curve.time, curve.hurst))
      return std::any_cast<UnitSteps>(work.earlier->details);
  }
  return std::make_shared<const std::vector<Step>>(
      fractional_steps({curve.seed, curve.total_steps(), curve.time}, curve.hurst));
}

struct FractionalSource : Source {
  FractionalSource() : Source("fractional", "fractional") {
    manual_page = "drivers.md#other-random-drivers";
    curve_name = "Loewner curve";
    choosing_flags = {"--hurst"};
    group = Group::other_random;
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve> row;
    return {row(
        "hurst", &Curve::hurst, codec::Real{allowed::hurst},
        {.flag = {"--hurst", "H", "The fractional driver has the variance kappa t^(2H) (0.7)"}})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override {
    return {.kappa = true, .seed = true, .steps = true, .time = true};
  }

  void check(const Curve& curve) const override {
    check_total_steps(curve.steps, curve.time);
    allowed::fractional_steps.check(curve.total_steps());
  }

  PathPointer path(const PathWork& work) const override {
    const UnitSteps unit = unit_steps_for(work);
    std::vector<Step> steps = *unit;
    for (Step& step : steps) step.du *= std::sqrt(work.request.curve.kappa);
    auto result = traced(work, Driver(std::move(steps)));
    result->details = unit;
    return result;
  }

  QString caption(const Scene& scene, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    return "fractional Brownian driver, H = " + short_label(curve.hurst) + separator_dot +
           seed_label(scene.style, curve.seed) + length_label(curve, curve.total_steps());
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    json["hurst"] = result.request.curve.hurst;
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    return {"Hurst H", text_field(document, "hurst", "H", 6,
                                  "The Hurst exponent, from 0.05 to 0.99. The driver is Brownian "
                                  "at ½, smoother above it and rougher below it.")};
  }
} const fractional_kind;

}  // namespace

const Source& fractional_source = fractional_kind;

}  // namespace isct
