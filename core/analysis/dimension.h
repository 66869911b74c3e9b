#pragma once

// The fractal dimension of the paths (Sato and Katori 2010, Sec. IV A). All methods count
// something at the scales 2⁻ᵏ, and fit log count against k, the "level".

#include <array>
#include <compare>
#include <cstdint>
#include <functional>
#include <map>
#include <tuple>
#include <vector>

#include "core/analysis/statistics.h"
#include "core/paths/laws.h"
#include "core/support/progress.h"

namespace isct {

enum class DimensionMethod {
  boxes,       ///< the paper's: boxes of side 2⁻ᵏ that the rescaled walk's path meets
  refinement,  ///< steps that a Brownian driver needs for segments no longer than 2⁻ᵏ
  flow,  ///< 4ᵏ times the chance of coming within 2⁻ᵏ of a point: the boxes met in a unit area
};

/// A run of levels, both ends included.
struct Levels {
  std::size_t coarsest;
  std::size_t finest;

  auto operator<=>(const Levels&) const = default;
};

/// Values of N up to the paper's largest.
inline constexpr std::array<std::size_t, 6> paper_steps = {10'000,  20'000,  50'000,
                                                           100'000, 200'000, 300'000};

/// All that decides what sample number i is.
struct DimensionExperiment {
  double kappa = 6;
  DimensionMethod method = DimensionMethod::boxes;
  std::uint64_t seed = 1;
  /// For boxes: the values of N, rising. A sample's shorter walks are the start of its longest.
  std::vector<std::size_t> steps{paper_steps.begin(), paper_steps.end()};
  /// For refinement: the last tolerance is 2^−finest_level.
  std::size_t finest_level = 8;

  /// The levels that are measured.
  Levels levels() const;

  bool operator==(const DimensionExperiment&) const = default;
  /// It is written out, because libc++ has no such operator for vectors before version 17.
  std::partial_ordering operator<=>(const DimensionExperiment& other) const {
    const auto first =
        std::tie(kappa, method, seed) <=> std::tie(other.kappa, other.method, other.seed);
    if (std::is_neq(first)) return first;
    if (steps == other.steps) return finest_level <=> other.finest_level;
    return steps < other.steps ? std::partial_ordering::less : std::partial_ordering::greater;
  }
};

/// The slope of each sample over every run of levels, so that the fit range can change afterwards.
using SlopeStatistics = std::map<Levels, RunningStatistics>;

/// The counts of one kind of path.
struct Scaling {
  std::map<std::size_t, RunningStatistics> log2_counts;  ///< by level
  SlopeStatistics slopes;

  bool operator==(const Scaling&) const = default;
};

/// What the samples so far add up to. Its size does not depend on their number.
struct DimensionTally {
  std::size_t samples = 0;
  std::vector<Scaling> scalings{};  ///< one for each N, or just one for refinement
  SlopeStatistics limit{};          ///< each sample's slopes, extrapolated to N → ∞
  std::size_t unresolved = 0;       ///< samples whose refinement a limit stopped
  /// For the flow, in place of `scalings` and `limit`: how many samples came within 2⁻ᵏ, by level.
  std::vector<std::size_t> reached{};

  /// Whether there is a sample, and for the flow one that reached the finest level of the range.
  bool has_estimate(Levels fit) const;
  /// The dimension from this fit range, which must have one.
  Estimate estimate(Levels fit) const;

  bool operator==(const DimensionTally&) const = default;
};

/// Adds samples to a tally until it has `samples`. `on_sample` sees it after each one, or
/// for the flow after every few thousand.
DimensionTally measure(const DimensionExperiment& experiment, std::size_t samples,
                       DimensionTally tally = {}, const Progress& progress = {},
                       const std::function<void(const DimensionTally&)>& on_sample = {});

/// The paper's fit d = a₀ + a₁/N + a₂/N², with fewer terms for fewer than three N.
PolynomialFit extrapolation(const std::vector<std::size_t>& steps);

}  // namespace isct
