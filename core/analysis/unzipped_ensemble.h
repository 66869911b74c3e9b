// Tallies of curves, each unzipped afresh.
#pragma once

#include <unordered_set>

#include "core/analysis/curve_tally.h"
#include "core/curves/zipper.h"

namespace isct {

using OnTallyGrowth = std::function<void(const DriverTally&)>;

/// One curve as one sample, or no sample if none of its points is above the axis.
DriverTally tally_of_curve(std::span<const Complex> points, Slit slit, const Progress& progress);

/// Goes on from `tally` until it has `samples`, the same at any thread count. `sample(i)` gives all
/// the curves of an independent sample; a Markov chain joins its own with `add_sample`.
DriverTally tally_samples(const std::function<DriverTally(std::size_t)>& sample,
                          std::size_t samples, DriverTally tally, const Progress& progress,
                          const OnTallyGrowth& on_growth);

/// Our own random curves until the time 1, of which the test sees only the points. Their steps are
/// Gaussian, since a walk's increments would lie on a comb.
struct ControlCurves {
  double kappa = 6;
  std::uint64_t seed = 1;
  std::size_t steps = 1000;
  Slit slit = Slit::tilted;

  std::vector<Step> driver(std::uint64_t sample) const;

  bool operator==(const ControlCurves&) const = default;
};

DriverTally measure(const ControlCurves& control, std::size_t samples, DriverTally tally = {},
                    const Progress& progress = {}, const OnTallyGrowth& on_growth = {});

/// Takes curves one by one, and holds only as many as keep the threads busy.
class CurveStream {
 public:
  CurveStream(Slit slit, Progress progress) : slit_(slit), progress_(std::move(progress)) {}

  /// `fraction` is how much of all the work is done when this curve has been unzipped. It is what
  /// the progress reports.
  void add(TestedCurve curve, double fraction);
  void add(Polyline curve) { add({std::move(curve)}, fraction_added_); }
  /// Of all curves so far, without those that have no point above the axis.
  const DriverTally& tally();
  /// The sums of all four tests. If many small curves would drag the scales of the tests down,
  /// those below a quarter of the typical point's curve are left out.
  CurveTally curve_tally();

 private:
  void unzip_waiting();

  Slit slit_;
  Progress progress_;
  std::vector<TestedCurve> waiting_;
  std::size_t waiting_points_ = 0;
  double fraction_added_ = 0;
  double fraction_unzipped_ = 0;
  CurveTally tally_;
  std::map<int, CurveTally> by_size_;  ///< the same curves, by the whole part of log₂ of their size
  std::unordered_set<std::size_t> fingerprints_;  ///< one for each different curve
  std::size_t copies_ = 0;
  double points_ = 0;
  double log_sizes_of_points_ = 0;  ///< Σ over points of log₂ of their curve's size
};

}  // namespace isct
