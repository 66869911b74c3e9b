#include "ui/sampling/studied_curves.h"

#include "ui/figures/labels.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"

namespace isct {
namespace {

class RandomControl final : public StudiedCurves {
 public:
  std::vector<Goal> goals(const Scene& scene) const override {
    const Curve& curve = scene.curve;
    return {goal_for(TestedControl{{curve.kappa, curve.seed, scene.estimate.steps, curve.slit},
                                   scene.estimate.tolerance},
                     scene.estimate.samples)};
  }

  const CurveTally* tally(const Scene& scene, const Measurements& measurements) const override {
    return tally_of_goal<TestedControl>(scene, measurements);
  }

  std::optional<double> exact_kappa(const Scene& scene) const override { return scene.curve.kappa; }

  Description description(const Scene& scene, const CurveTally& tally) const override {
    const std::size_t curves = tally.driver.curves;
    return {count_label(curves, "random curve") + " at κ = " + kappa_label(scene.curve.kappa),
            "This is a control: the program traces random curves of a known κ, and measures them "
            "as it would yours."};
  }

  void describe(QJsonObject& json, const Scene& scene, const CurveTally& /*tally*/) const override {
    json["seed"] = count_json(scene.curve.seed);
    json["steps"] = scene.estimate.tolerance ? QJsonValue() : count_json(scene.estimate.steps);
    json["tolerance"] = optional_json(scene.estimate.tolerance);
  }
} const random_control;

}  // namespace

const StudiedCurves& studied_curves(const Scene& scene) {
  if (const auto of_view = kind_of(scene.view).studied) return *of_view(scene);
  const StudiedCurves* of_source = source_of(scene.curve).studied;
  return of_source != nullptr ? *of_source : random_control;
}

bool measures_own_curves(const Experiment& kind, const Scene& scene) {
  return kind.takes_studied_curves && studied_curves(scene).are_users_own();
}

CurveTally measure(const SingleCurve& curve, std::size_t /*samples*/, const CurveTally& /*so_far*/,
                   const Progress& progress, const OnCurveTallyGrowth& on_growth) {
  CurveTally tally =
      CurveTally::of({.placed = *curve.points, .geometry = curve.geometry}, curve.slit, progress);
  if (on_growth) on_growth(tally);
  return tally;
}

}  // namespace isct
