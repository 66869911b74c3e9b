// The restriction experiment: how often does SLE avoid a half-disc that stands on the real axis?
// At κ = 8/3 the answer is known exactly (Lawler, Schramm and Werner 2003).
#pragma once

#include <array>
#include <cstdint>
#include <functional>

#include "core/support/progress.h"

namespace isct {

inline constexpr double restriction_kappa = 8.0 / 3;
/// Whether κ is that value, for which the chance of avoiding an obstacle is known exactly.
constexpr bool has_restriction(double kappa) {
  return kappa > restriction_kappa - 1e-9 && kappa < restriction_kappa + 1e-9;
}

/// The radii r of the half-discs, in units of the distance x from the start to their centre.
inline constexpr std::array obstacle_ratios = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};

/// The chance that SLE(8/3) avoids such a half-disc: (1 − r²/x²)^(5/8).
double exact_avoidance(double ratio);

struct RestrictionExperiment {
  double kappa = restriction_kappa;
  std::uint64_t seed = 1;

  bool operator==(const RestrictionExperiment&) const = default;
};

struct RestrictionTally {
  std::size_t samples = 0;
  /// How many curves have avoided each half-disc.
  std::array<std::size_t, obstacle_ratios.size()> avoided{};

  double probability(std::size_t i) const {
    return static_cast<double>(avoided[i]) / static_cast<double>(samples);
  }

  bool operator==(const RestrictionTally&) const = default;
};

/// Adds Brownian curves to a tally until it has `samples`. `on_sample` sees it as it grows.
RestrictionTally measure(const RestrictionExperiment& experiment, std::size_t samples,
                         RestrictionTally tally = {}, const Progress& progress = {},
                         const std::function<void(const RestrictionTally&)>& on_sample = {});

}  // namespace isct
