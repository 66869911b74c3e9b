// The experiment on the fractal dimension.
#pragma once

#include "ui/kinds/experiment.h"

namespace isct {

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
