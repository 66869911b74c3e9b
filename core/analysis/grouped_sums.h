// What the four tests have in common: errors over groups of samples, the scales of the curves, and
// the reasons for which their shapes cannot be measured.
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
      for (const auto& [level, sums] : group) {
        add_members(total_[level], sums);
        ++groups_at_[level];
      }
    }
    for (const ByLevel& group : groups) {
      if (group.empty()) continue;
      ByLevel& rest = without_one_.emplace_back(total_);
      for (const auto& [level, sums] : group) add_members(rest[level], sums, -1);
    }
  }

  const ByLevel& total() const { return total_; }

  /// Whether enough independent samples reach a level for their spread to give an error.
  bool has_enough_samples(int level) const {
    return groups_at_.contains(level) && groups_at_.at(level) >= fewest_samples;
  }

  /// A statistic of the sums, with its error from leaving out one group at a time.
  template <class Statistic>
  Estimate estimate(const Statistic& statistic, double least_error = 0) const {
    RunningStatistics spread;
    for (const ByLevel& rest : without_one_) {
      if (const double value = statistic(rest); std::isfinite(value)) spread.add(value);
    }
    const double error =
        (static_cast<double>(spread.count()) - 1) * spread.standard_error().value_or(0);
    return {statistic(total_), std::max(least_error, error)};
  }

  static constexpr int fewest_samples = 10;

 private:
  std::map<int, int> groups_at_;
  ByLevel total_;
  std::vector<ByLevel> without_one_;
};

/// The sums of the drivers' groups at these levels.
template <class Sums>
SumsByLevel<Sums> levels_of(const std::vector<ByLevel<Sums>>& groups, int first, int last) {
  SumsByLevel<Sums> all(groups.size());
  for (std::size_t i = 0; i < groups.size(); ++i) {
    for (int level = first; level <= last; ++level) all[i][level] = groups[i].at(level);
  }
  return all;
}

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
    return tally.is_of_outlines()
               ? "the outlines have too few points for an error, which takes about a thousand"
               : "an error takes at least ten independent samples";
  if (are_many(traits.uneven, traits))
    return "some segments of the curves are far longer than most, so steps along them cannot be "
           "counted";
  return {};
}

inline constexpr const char* too_small_reason =
    "the curves are too small; they should reach about 80 segments from their start";

inline std::string lack_of_edge_lines(const CurveTally& tally) {
  return tally.is_of_outlines() ? "closed outlines do not start on a boundary"
                                : "no line starts at an edge";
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

/// The typical distances between the ends of a level's half stretches and of its whole ones.
inline Interval distances_of(const ScaleSums& sums) {
  return {std::exp(sums.log_distance / sums.stretches),
          std::exp((sums.log_distance + sums.log_growth) / sums.stretches)};
}

/// Longer stretches feel where the curves stop. `size` is that of their `Resolution`.
inline double longest_fitted_distance(const ShapeTally& shapes, double size) {
  return shapes.is_of_field() ? size / 3.5 : size / 6;
}

/// The levels that enough samples reach, up to a distance.
inline std::vector<int> levels_below(const GroupedSums<ScaleSums>& sums, double longest) {
  std::vector<int> levels;
  for (const auto& [level, total] : sums.total()) {
    if (sums.has_enough_samples(level) && total.log_growth > 0 && middle_distance(total) < longest)
      levels.push_back(level);
  }
  return levels;
}

/// Gives a test that has a value its systematic error. `moved` holds its values with the fit range
/// one step lower and one step higher, less that value.
void add_systematic_error(TestResult& result, Quantity quantity, const Resolution& resolution,
                          std::span<const Estimate> moved);

}  // namespace isct
