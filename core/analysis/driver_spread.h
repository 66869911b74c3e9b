// How drivers spread from their start: the chart that papers on SLE print.
#pragma once

#include "core/analysis/increments.h"
#include "core/analysis/statistics.h"

namespace isct {

/// A bin of a distribution, in units of its root mean square.
struct DensityPoint {
  Interval bin;
  Estimate density;
};

/// Joins the bins outwards from 0 until they are wide enough to be drawn. `unit` is the root mean
/// square of what was counted.
std::vector<DensityPoint> distribution_of(const Histogram& histogram, double unit);

struct SpreadPoint {
  double time;
  Estimate mean_square;  ///< of U(t) − U(0)
};

struct DriverSpread {
  /// Up to the curves' typical duration. A curve that has ended counts with its last time and
  /// value, because leaving it out would choose curves by their drivers.
  std::vector<SpreadPoint> points{};
  /// Of U(t)/√t, at the last power of two that nine in ten of the curves reach.
  std::vector<DensityPoint> distribution{};
  double time = 0;
  double root_mean_square = 0;  ///< of U(t)/√t at that time
};

/// It is empty if the tally has no sums from the start.
DriverSpread spread_of(const DriverTally& tally);

}  // namespace isct
