// What the dimension experiment has counted, scale by scale.
#pragma once

#include "core/analysis/dimension.h"

namespace isct {

/// The counts at one scale, as logarithms to the base 2.
struct LevelCount {
  std::size_t level;
  double mean;
  Interval range;  ///< of the samples, or for the flow the 95 % binomial interval
};

/// The fit range unless the user chooses one, and the part of a chosen one that is measured.
Levels fit_levels(const DimensionExperiment& experiment, std::optional<Levels> chosen = {});

/// For boxes, those of the largest N. For the flow, only the levels that a sample reached.
std::vector<LevelCount> level_counts(const DimensionTally& tally);

/// The dimension from each single halving, by its finer level.
std::map<std::size_t, Estimate> local_slopes(const DimensionTally& tally);

}  // namespace isct
