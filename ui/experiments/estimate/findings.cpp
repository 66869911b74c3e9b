#include "ui/experiments/estimate/findings.h"

#include "ui/kinds/source.h"
#include "ui/views/lattice/lattice.h"

namespace isct {
namespace {

/// The setup for the one curve that a scene holds: a file's, or else a drawn one.
struct ShownCurve {
  CurveFile file{};
  std::vector<Polyline> strokes{};
  Slit slit = Slit::tilted;

  bool operator==(const ShownCurve&) const = default;
};

DriverTally measure(const ShownCurve& curve, std::size_t /*samples*/,
                    const DriverTally& /*so_far*/ = {}, const Progress& progress = {},
                    const OnTallyGrowth& on_growth = {}) {
  Polyline drawn;
  for (const Polyline& stroke : curve.strokes)
    drawn.insert(drawn.end(), stroke.begin(), stroke.end());
  DriverTally tally =
      tally_of_curve(curve.file.points ? *curve.file.points : drawn, curve.slit, progress);
  if (on_growth) on_growth(tally);
  return tally;
}

template <class Setup>
Goal goal_for(Setup setup, std::size_t samples) {
  return {std::make_shared<SampleRunOf<Setup>>(std::move(setup)), samples};
}

template <class Setup>
const DriverTally* tally_in(const SampleRun* run) {
  const auto* own = dynamic_cast<const SampleRunOf<Setup>*>(run);
  return own != nullptr ? &own->tally : nullptr;
}

Goal model_goal(const Scene& scene, Model model) {
  const LatticeEnsemble ensemble = ensemble_for(scene, model);
  return goal_for(ensemble, ensemble.samples_for(scene.estimate.samples));
}

}  // namespace

bool measures_models(const Scene& scene) {
  return scene.view == View::lattice || scene.estimate.chart == EstimateChart::models;
}

LatticeEnsemble ensemble_for(const Scene& scene, Model model) {
  // The tree's curve fills the plane, and so has far the most points to unzip.
  const std::size_t usual_radius = model == Model::spanning_tree ? 128 : 200;
  LatticeSetup setup = model == scene.lattice.model
                           ? lattice_setup(scene)
                           : LatticeSetup{.model = model, .seed = scene.curve.seed};
  setup.radius =
      std::min(scene.estimate.radius.value_or(usual_radius), facts_of(model).most_radius);
  setup.flipped.clear();
  return {setup};
}

Findings findings_of(const Scene& scene, Model model, const Measurements& measurements) {
  Findings found{tally_in<LatticeEnsemble>(measurements.find(model_goal(scene, model)).get())};
  if (off_critical_label(ensemble_for(scene, model).lattice).isEmpty())
    found.exact = facts_of(model).kappa;
  if (found.tally != nullptr && found.tally->curves == 0) found.tally = nullptr;
  if (found.tally != nullptr)
    found.assessment =
        assess(*found.tally, model == scene.lattice.model ? scene.estimate.lags : std::nullopt);
  return found;
}

std::vector<Goal> estimate_goals(const Scene& scene) {
  if (measures_models(scene)) {
    std::vector<Goal> goals = {model_goal(scene, scene.lattice.model)};
    for (std::size_t i = 0; scene.estimate.chart == EstimateChart::models && i < model_count; ++i) {
      if (static_cast<Model>(i) != scene.lattice.model)
        goals.push_back(model_goal(scene, static_cast<Model>(i)));
    }
    return goals;
  }
  const Curve& curve = scene.curve;
  if (!source_of(curve).is_unzipped) {
    return {goal_for(ControlCurves{curve.kappa, curve.seed, scene.estimate.steps, curve.slit},
                     scene.estimate.samples)};
  }
  if (ensemble_of(scene) != nullptr) return {};
  if (curve.driver == DriverKind::curve)
    return {goal_for(ShownCurve{curve.curve_file, {}, curve.slit}, 1)};
  const auto rises = [](const Polyline& stroke) { return Box::around(stroke).top > 0; };
  if (std::ranges::none_of(curve.strokes, rises)) return {};
  return {goal_for(ShownCurve{{}, curve.strokes, curve.slit}, 1)};
}

Findings findings_of(const Scene& scene, const Measurements& measurements) {
  if (measures_models(scene)) return findings_of(scene, scene.lattice.model, measurements);
  Findings found;
  const bool is_own = source_of(scene.curve).is_unzipped;
  if (!is_own) found.exact = scene.curve.kappa;
  if (const Ensemble* ensemble = ensemble_of(scene)) found.tally = &ensemble->tally;
  for (const Goal& goal : estimate_goals(scene)) {
    const SampleRun* run = measurements.find(goal).get();
    found.tally = is_own ? tally_in<ShownCurve>(run) : tally_in<ControlCurves>(run);
  }
  if (found.tally != nullptr && found.tally->curves == 0) found.tally = nullptr;
  if (found.tally != nullptr) found.assessment = assess(*found.tally, scene.estimate.lags);
  return found;
}

}  // namespace isct
