// Are these drivers Brownian motion, and at what κ? This is the first of the four tests that
// verdict.h combines. Nothing here knows where the curves came from, or what κ they ought to have.
#pragma once

#include <string>

#include "core/analysis/driver_spread.h"
#include "core/analysis/increments.h"
#include "core/analysis/statistics.h"

namespace isct {

struct LagPoint {
  double lag;
  Estimate kappa;                       ///< Σ(ΔU)²/ΣΔt
  std::optional<Estimate> correlation;  ///< of successive increments
};

struct Assessment {
  double time = 0;  ///< the geometric mean of the curves' total times
  std::vector<LagPoint> points{};
  Interval lags{};  ///< the fit range
  /// The slope of mean (ΔU)² against mean Δt between the two lags, if they part the curves unalike.
  std::optional<Estimate> kappa{};
  std::optional<Estimate> kurtosis{};        ///< at the shorter lag
  std::optional<Estimate> drift{};           ///< the mean of U after `time`, in units of its spread
  std::vector<DensityPoint> distribution{};  ///< at the shorter lag
  std::optional<bool> consistent{};          ///< nothing for too little data
  std::vector<std::string> reasons{};        ///< sentences
  bool is_testable = false;  ///< the lags span enough steps, and give enough increments
  bool fails_by_persistence_alone = false;  ///< a positive correlation is all that is wrong
  bool has_enough_increments = false;       ///< for a departure from Brownian motion to show
};

/// The power of two that is nearest on a logarithmic scale.
double nearest_lag(double lag);

/// The tally must have a curve. Lags are rounded by `nearest_lag`; the default ones are 1/32 and
/// 1/8 of the curves' time.
Assessment assess(const DriverTally& tally, std::optional<Interval> lags = {});

/// The same for lines that were interpolated on a grid with cells of this size.
Assessment assess_on_grid(const DriverTally& tally, std::optional<Interval> lags, double cell);

}  // namespace isct
