// What the tests of a curve's shape have in common: errors over groups of samples, and the reasons
// for which none of them applies.
#pragma once

#include "core/analysis/plain_sums.h"
#include "core/analysis/sle_tests.h"

namespace isct {

/// The sums of all groups, and of all but each one, for a jackknife.
template <class Sums>
class GroupedSums {
 public:
  using ByLevel = std::map<int, Sums>;

  explicit GroupedSums(const SumsByLevel<Sums>& groups) {
    for (const ByLevel& group : groups) {
      for (const auto& [level, sums] : group) add_members(total_[level], sums);
    }
    for (const ByLevel& group : groups) {
      if (group.empty()) continue;
      ByLevel& rest = without_one_.emplace_back(total_);
      for (const auto& [level, sums] : group) add_members(rest[level], sums, -1);
    }
    groups_ = &groups;
  }

  const ByLevel& total() const { return total_; }

  /// Whether enough independent samples reach a level for their spread to give an error.
  bool has_enough_samples(int level) const {
    const auto has_level = [=](const ByLevel& group) { return group.contains(level); };
    return std::ranges::count_if(*groups_, has_level) >= fewest_samples;
  }

  /// A statistic of the sums, with its error from leaving out one group at a time.
  template <class Statistic>
  Estimate estimate(const Statistic& statistic) const {
    RunningStatistics spread;
    for (const ByLevel& rest : without_one_) spread.add(statistic(rest));
    return {statistic(total_),
            (static_cast<double>(spread.count()) - 1) * spread.standard_error().value_or(0)};
  }

  static constexpr int fewest_samples = 10;

 private:
  const SumsByLevel<Sums>* groups_;
  ByLevel total_;
  std::vector<ByLevel> without_one_;
};

/// Leaving out the curves that do not suit a test would be a choice by shape, so a test is skipped
/// if they are more than a tenth of all.
inline bool are_many(double unsuited, const CurveTraits& traits) {
  return 10 * unsuited > traits.curves;
}

/// Why none of these tests applies, or empty.
inline std::string obstacle_to_shape_tests(const CurveTally& tally) {
  const CurveTraits& traits = tally.shapes.traits;
  if (tally.shapes.is_of_field()) return {};
  if (traits.curves == 0)
    return "this scene keeps only the drivers' sums, so the files must be opened again";
  if (tally.samples < GroupedSums<ScaleSums>::fewest_samples)
    return "an error takes at least ten independent samples";
  if (are_many(traits.uneven, traits))
    return "some segments of the curves are far longer than most, so steps along them cannot be "
           "counted";
  return {};
}

inline std::string too_small_reason(bool are_smooth) {
  return are_smooth ? "the curves are smooth at short distances, and too small to show how rough "
                      "they are beyond; follow them farther"
                    : "the curves are too small; they should reach about 80 sides from their start";
}

/// The geometric mean of the curves' greatest distances from their starts.
inline double typical_size(const CurveTraits& traits) {
  return std::exp2(traits.log_sizes / traits.curves);
}

/// The geometric mean of the sides of a field's frames.
inline double typical_side(const FieldTraits& traits) {
  return std::exp2(traits.log_sides / traits.frames);
}

/// The typical distance between the ends of a level's stretches and of their halves.
inline double middle_distance(const ScaleSums& sums) {
  return std::exp((sums.log_distance + sums.log_growth / 2) / sums.stretches);
}

}  // namespace isct
