#pragma once

#include <QJsonObject>

#include "core/analysis/tested_ensembles.h"
#include "ui/sampling/measurements.h"

namespace isct {

/// The curves that a scene puts under study, which the panel "Is it SLE?" measures. A view may
/// provide them, as the Lattice view does. Otherwise the source may, as a curve file does.
/// Otherwise they are the control: random SLE curves at the scene's κ.
class StudiedCurves {
 public:
  /// Which curves these are.
  struct Description {
    QString caption;
    QString sentence;  ///< for the panel
  };

  /// The user's files that they come from.
  struct Inputs {
    QStringList names{};  ///< of the first files
    std::size_t files = 0;
    QJsonObject reading{};  ///< the options with which those were read
  };

  /// What the curves are taken from.
  enum class Origin { curves, model, field };

  virtual ~StudiedCurves() = default;

  virtual Origin origin() const { return Origin::curves; }
  /// Whether each is followed out to a given distance, and not for a given time or to its end.
  virtual bool stop_at_radius() const { return false; }
  /// Whether the user brought them, so that they cannot be sampled further.
  virtual bool are_users_own() const { return false; }

  /// What has to be measured. It is empty if the scene holds the sums already, or has no curve.
  virtual std::vector<Goal> goals(const Scene& scene) const = 0;
  /// What has been measured so far, or null. It lives as long as the arguments do.
  virtual const CurveTally* tally(const Scene& scene, const Measurements& measurements) const = 0;
  /// Why there is neither a goal nor a tally, or what to do about that, as a clause.
  virtual QString absence(const Scene& /*scene*/) const { return "draw a curve"; }
  /// Whether a chart that says only that is worth writing to a file.
  virtual bool may_chart_absence() const { return false; }
  /// Puts a finished measurement into the scene, if the scene could not repeat it.
  virtual void keep_sums(Scene& /*scene*/, const Measurements& /*measurements*/) const {}

  /// The κ that the curves were made with, if that is known.
  virtual std::optional<double> exact_kappa(const Scene& /*scene*/) const { return std::nullopt; }
  virtual Slit slit(const Scene& scene) const { return scene.curve.slit; }

  virtual Description description(const Scene& scene, const CurveTally& tally) const = 0;
  /// Adds their parameters to the JSON of the measurement.
  virtual void describe(QJsonObject& /*json*/, const Scene& /*scene*/,
                        const CurveTally& /*tally*/) const {}
  virtual Inputs inputs(const Scene& /*scene*/) const { return {}; }
  /// The words that name them to `isct estimate`, quoted for a shell.
  virtual QStringList command_words(const Scene& /*scene*/) const { return {}; }

 protected:
  /// The tally of the first goal, whose setup must be of this type.
  template <class Setup>
  const typename SampleRunOf<Setup>::Tally* tally_of_goal(const Scene& scene,
                                                          const Measurements& measurements) const {
    const std::vector<Goal> all = goals(scene);
    if (all.empty()) return nullptr;
    const auto* run = dynamic_cast<const SampleRunOf<Setup>*>(measurements.find(all.front()).get());
    return run != nullptr ? &run->tally : nullptr;
  }
};

template <class Setup>
Goal goal_for(Setup setup, std::size_t samples) {
  return {std::make_shared<SampleRunOf<Setup>>(std::move(setup)), samples};
}

const StudiedCurves& studied_curves(const Scene& scene);

/// Whether an experiment is about the user's curves in this scene, and not about random samples.
bool measures_own_curves(const Experiment& kind, const Scene& scene);

/// The setup for measuring one curve that a scene holds.
struct SingleCurve {
  std::shared_ptr<const Polyline> points{};
  Slit slit = Slit::tilted;
  Geometry geometry = Geometry::chordal;

  bool operator==(const SingleCurve& other) const {
    return slit == other.slit && geometry == other.geometry &&
           (points == other.points || *points == *other.points);
  }
};
CurveTally measure(const SingleCurve& curve, std::size_t samples, const CurveTally& so_far = {},
                   const Progress& progress = {}, const OnCurveTallyGrowth& on_growth = {});

}  // namespace isct
