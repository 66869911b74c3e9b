#include "core/analysis/level_counts.h"

#include <algorithm>
#include <cmath>

namespace isct {

Levels fit_levels(const DimensionExperiment& experiment, std::optional<Levels> chosen) {
  const Levels measured = experiment.levels();
  if (chosen) {
    const std::size_t coarsest =
        std::clamp(chosen->coarsest, measured.coarsest, measured.finest - 1);
    return {coarsest, std::clamp(chosen->finest, coarsest + 1, measured.finest)};
  }
  return experiment.method == DimensionMethod::refinement
             ? Levels{measured.finest - 3, measured.finest}
             : Levels{2, 6};
}

std::vector<LevelCount> level_counts(const DimensionTally& tally) {
  std::vector<LevelCount> counts;
  for (std::size_t level = 0; level < tally.reached.size() && tally.reached[level] > 0; ++level) {
    const auto log2_boxes = [&](double chance) {
      return std::log2(chance) + 2 * static_cast<double>(level);
    };
    const double chance =
        static_cast<double>(tally.reached[level]) / static_cast<double>(tally.samples);
    const Interval range = binomial_interval(tally.reached[level], tally.samples);
    counts.push_back({level, log2_boxes(chance), {log2_boxes(range.low), log2_boxes(range.high)}});
  }
  if (tally.scalings.empty()) return counts;
  for (const auto& [level, count] : tally.scalings.back().log2_counts)
    counts.push_back({level, count.mean(), {count.min(), count.max()}});
  return counts;
}

std::map<std::size_t, Estimate> local_slopes(const DimensionTally& tally) {
  std::map<std::size_t, Estimate> slopes;
  const std::vector<LevelCount> counts = level_counts(tally);
  for (std::size_t i = 1; i < counts.size(); ++i)
    slopes[counts[i].level] = tally.estimate({counts[i - 1].level, counts[i].level});
  return slopes;
}

}  // namespace isct
