#include "ui/views/lattice/model_curves.h"

#include "ui/figures/labels.h"
#include "ui/results/data_files.h"
#include "ui/views/lattice/lattice.h"
#include "ui/views/lattice/lattice_result.h"

namespace isct {
namespace {

class ModelCurves final : public StudiedCurves {
 public:
  /// Without a model, it follows the scene's.
  explicit ModelCurves(std::optional<Model> model) : model_(model) {}

  Origin origin() const override { return Origin::model; }
  bool stop_at_radius() const override { return true; }

  std::vector<Goal> goals(const Scene& scene) const override {
    const LatticeEnsemble sampled = ensemble(scene);
    return {goal_for(TestedModel{sampled}, sampled.samples_for(scene.estimate.samples))};
  }

  const CurveTally* tally(const Scene& scene, const Measurements& measurements) const override {
    return tally_of_goal<TestedModel>(scene, measurements);
  }

  std::optional<double> exact_kappa(const Scene& scene) const override {
    const LatticeSetup setup = ensemble(scene).lattice;
    if (!off_critical_label(setup).isEmpty()) return std::nullopt;
    return facts_of(setup.model).kappa;
  }

  Slit slit(const Scene& scene) const override { return ensemble(scene).slit; }

  Description description(const Scene& scene, const CurveTally& tally) const override {
    const std::size_t curves = tally.driver.curves;
    const LatticeSetup setup = ensemble(scene).lattice;
    const QString off = off_critical_label(setup);
    const QString which = words_of(setup.model).name + (off.isEmpty() ? "" : ", " + off);
    const bool is_mapped = lives_in_half_disc(setup.model);
    const QString radius = " of radius " + count_label(setup.radius);
    return {
        which + separator_dot + count_label(curves, is_mapped ? "mapped curve" : "curve") + radius,
        (curves == 1 ? "This is " : "These are ") + count_label(curves, "curve") + radius +
            (is_mapped ? ", mapped from the half-disc" : "") +
            (facts_of(setup.model).is_chain ? ", 25 from each Markov chain." : ".")};
  }

  void describe(QJsonObject& json, const Scene& scene, const CurveTally& /*tally*/) const override {
    const LatticeSetup setup = ensemble(scene).lattice;
    json["model"] = facts_of(setup.model).key;
    json["radius"] = count_json(setup.radius);
    json["mapped_from_half_disc"] = lives_in_half_disc(setup.model);
    json["p"] = setup.p;
    json["temperature"] = setup.temperature;
    json["seed"] = count_json(setup.seed);
  }

 private:
  LatticeEnsemble ensemble(const Scene& scene) const {
    return ensemble_for(scene, model_.value_or(scene.lattice.model));
  }

  std::optional<Model> model_;
};

}  // namespace

const StudiedCurves& model_curves() {
  static const ModelCurves curves(std::nullopt);
  return curves;
}

const StudiedCurves& model_curves(Model model) {
  static const std::vector<ModelCurves> all = [] {
    std::vector<ModelCurves> each;
    for (std::size_t i = 0; i < model_count; ++i) each.emplace_back(static_cast<Model>(i));
    return each;
  }();
  return all.at(static_cast<std::size_t>(model));
}

LatticeEnsemble ensemble_for(const Scene& scene, Model model) {
  LatticeSetup setup = model == scene.lattice.model
                           ? lattice_setup(scene)
                           : LatticeSetup{.model = model, .seed = scene.curve.seed};
  setup.radius = std::min(scene.estimate.radius.value_or(defaults::measured_radius(model)),
                          facts_of(model).most_radius);
  setup.flipped.clear();
  return {setup};
}

}  // namespace isct
