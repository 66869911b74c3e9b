#include "core/analysis/level_counts.h"

#include <cmath>

namespace isct {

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
