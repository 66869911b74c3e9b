// The experiment on the fractal dimension.
#pragma once

#include "core/analysis/dimension.h"
#include "ui/scene/kinds.h"

namespace isct {

/// A κ whose dimension is on the chart of d against κ.
struct DimensionKappa {
  static constexpr const Experiment* kind = &dimension_experiment;
  double kappa = 6;
  DimensionMethod method = DimensionMethod::boxes;

  bool operator==(const DimensionKappa&) const = default;
};

enum class DimensionChart { counts, by_steps, by_kappa };

struct DimensionSettings {
  bool shown = true;
  bool paused = false;
  DimensionChart chart = DimensionChart::counts;
  bool overlay = false;  ///< draws every visited κ, not only the present one
  DimensionMethod method = DimensionMethod::boxes;
  std::vector<std::size_t> steps = DimensionExperiment().steps;
  std::size_t finest_level = DimensionExperiment().finest_level;
  std::size_t box_samples = 20;
  std::size_t refinement_samples = 128;
  std::optional<Levels> fit{};  ///< nothing for the default rule
  std::vector<DimensionKappa> visited{};
  std::size_t flow_samples = 2'000'000;
  bool with_flow = false;  ///< shows the flow too, while the method is the paper's

  bool operator==(const DimensionSettings&) const = default;
};

DimensionExperiment experiment_of(const Scene& scene, const DimensionKappa& visit);

/// The scene's present κ and method, and all that its chart draws.
DimensionKappa present_dimension(const Scene& scene);
std::vector<DimensionKappa> charted_dimensions(const Scene& scene);

/// The scene's fit range, or the default: sides 2⁻² to 2⁻⁶, or the four finest tolerances.
Levels fit_levels(const Scene& scene, DimensionMethod method);

/// The counts at one scale, as logarithms to the base 2.
struct LevelCount {
  std::size_t level;
  double mean;
  Interval range;  ///< of the samples, or for the flow the 95 % binomial interval
};

/// For boxes, those of the largest N. For the flow, only the levels that a sample reached.
std::vector<LevelCount> level_counts(const DimensionTally& tally);

/// The dimension from each single halving, by its finer level.
std::map<std::size_t, Estimate> local_slopes(const DimensionTally& tally);

ChartSpec dimension_chart(const Scene& scene, const Measurements& measurements);
void equip_dimension_panel(Panel& panel, Document& document);

}  // namespace isct
