// The sums of all four tests, for the control and for the lattice models.
#pragma once

#include "core/analysis/curve_tally.h"
#include "core/analysis/lattice_ensemble.h"

namespace isct {

using OnCurveTallyGrowth = std::function<void(const CurveTally&)>;

/// Goes on from `tally` until it has `samples`, the same at any thread count. `sample(i)` gives all
/// the curves of an independent sample.
CurveTally tally_curves(const std::function<CurveTally(std::size_t)>& sample, std::size_t samples,
                        CurveTally tally = {}, const Progress& progress = {},
                        const OnCurveTallyGrowth& on_growth = {});

struct TestedControl {
  ControlCurves curves{};
  /// With a tolerance, steps are halved until no side is longer, and their number is not used.
  std::optional<double> tolerance{};

  Polyline curve(std::uint64_t sample, const Progress& progress = {}) const;

  bool operator==(const TestedControl&) const = default;
};

struct TestedModel {
  LatticeEnsemble ensemble{};

  bool operator==(const TestedModel&) const = default;
};

/// The one curve of a stream of samples, or all those of its Markov chain.
CurveTally tally_of_sample(const LatticeEnsemble& ensemble, std::size_t stream,
                           const Progress& progress);

CurveTally measure(const TestedControl& control, std::size_t samples, CurveTally tally = {},
                   const Progress& progress = {}, const OnCurveTallyGrowth& on_growth = {});
CurveTally measure(const TestedModel& model, std::size_t samples, CurveTally tally = {},
                   const Progress& progress = {}, const OnCurveTallyGrowth& on_growth = {});

}  // namespace isct
