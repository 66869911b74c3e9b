#include "ui/experiments/estimate/findings.h"

namespace isct {
namespace {

Findings findings_on(const StudiedCurves& curves, const Scene& scene,
                     const Measurements& measurements, const FitRanges& ranges) {
  Findings found{.tally = curves.tally(scene, measurements), .exact = curves.exact_kappa(scene)};
  if (found.tally != nullptr && found.tally->driver.curves == 0 &&
      !found.tally->shapes.is_of_field())
    found.tally = nullptr;
  if (found.tally != nullptr) found.verdict = judge(*found.tally, ranges);
  return found;
}

}  // namespace

const StudiedCurves& measured_curves(const Scene& scene) {
  return scene.estimate.chart == EstimateChart::models ? model_curves() : studied_curves(scene);
}

bool measures_models(const Scene& scene) {
  return measured_curves(scene).origin() == StudiedCurves::Origin::model;
}

Findings findings_of(const Scene& scene, const Measurements& measurements) {
  return findings_on(measured_curves(scene), scene, measurements, scene.estimate.fit_ranges());
}

Findings findings_of(const Scene& scene, Model model, const Measurements& measurements) {
  return findings_on(model_curves(model), scene, measurements,
                     model == scene.lattice.model ? scene.estimate.fit_ranges() : FitRanges());
}

std::vector<Goal> estimate_goals(const Scene& scene) {
  std::vector<Goal> goals = measured_curves(scene).goals(scene);
  for (std::size_t i = 0; scene.estimate.chart == EstimateChart::models && i < model_count; ++i) {
    const auto model = static_cast<Model>(i);
    if (model != scene.lattice.model) goals.push_back(model_curves(model).goals(scene).front());
  }
  return goals;
}

}  // namespace isct
