#include "ui/experiments/estimate/findings.h"
#include "ui/figures/labels.h"

namespace isct {
namespace {

Findings findings_on(const StudiedCurves& curves, const Scene& scene,
                     const Measurements& measurements, const FitRanges& ranges) {
  Findings found{.tally = curves.tally(scene, measurements), .exact = curves.exact_kappa(scene)};
  if (found.tally != nullptr && found.tally->is_empty()) found.tally = nullptr;
  if (found.tally != nullptr) found.verdict = judge(*found.tally, ranges);
  return found;
}

}  // namespace

std::vector<Findings::Side> Findings::sides() const {
  if (tally == nullptr) return {};
  constexpr auto points = ChartSeries::Kind::points;
  std::vector<Side> all = {
      {*tally, verdict.driver, verdict.tests, {points, verdict.control ? "data" : "", 0}}};
  if (verdict.control) {
    all.push_back({tally->control.front(),
                   verdict.control->driver,
                   verdict.control->tests,
                   {points, "control, κ = 6", 1, {}, true}});
  }
  return all;
}

QString methods_text(const Scene& scene, const Findings& findings) {
  const StudiedCurves& curves = measured_curves(scene);
  QString what = curves.description(scene, *findings.tally).caption;
  const QJsonObject reading = curves.inputs(scene).reading;
  if (reading.contains("geometry"))
    what += ", in the " + reading["geometry"].toString() + " geometry";
  if (reading.contains("in_domain")) what += ", in the domain " + reading["in_domain"].toString();
  return QString::fromStdString(methods_paragraph(
      findings.verdict, *findings.tally, what.replace(separator_dot, ", ").toStdString(),
      curves.slit(scene), "ISCT Explorer " ISCT_VERSION));
}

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
