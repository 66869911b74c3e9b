#include "core/analysis/assessment.h"

#include <cmath>

#include "core/analysis/estimate_text.h"

namespace isct {
namespace {

// A test fails if it is off by more than its allowance and three standard errors. The allowances
// are for what a lattice and a curve's stopping do to SLE, which enough curves would always detect.
constexpr double failing_errors = 3;
constexpr double correlation_allowance = 0.05;
constexpr double kurtosis_allowance = 0.5;
constexpr double drift_allowance = 0.1;

// What a verdict needs.
constexpr double least_steps_in_lag = 4;
constexpr double least_pairs_to_fail = 16;
constexpr double least_pairs_to_pass = 2000;
constexpr double widest_relative_error = 0.15;
constexpr double still_kappa = 1e-12;  // below this a driver is rounding noise

int level_of_lag(double lag) { return static_cast<int>(std::lround(std::log2(lag))); }

/// Statistics of the sums at two lags, with errors by leaving out one group of samples at a time.
class Jackknife {
 public:
  Jackknife(const DriverTally& tally, int short_level, int long_level) {
    const std::size_t groups = tally.groups.size();
    parts_.resize(groups + 1);
    for (std::size_t group = 0; group < groups; ++group) {
      const LagSums shorter = tally.groups[group].at(short_level);
      const LagSums longer = tally.groups[group].at(long_level);
      for (std::size_t part = 0; part <= groups; ++part) {
        if (part == group) continue;
        parts_[part][0] += shorter;
        parts_[part][1] += longer;
      }
    }
  }

  const LagSums& shorter() const { return parts_.back()[0]; }
  const LagSums& longer() const { return parts_.back()[1]; }

  /// A few samples say little of their own spread, and one says nothing. So the error is never
  /// taken below `brownian_error`, which independent Gaussian increments would have.
  template <class Statistic>
  Estimate operator()(const Statistic& statistic, double brownian_error) const {
    RunningStatistics spread;
    for (std::size_t part = 0; part + 1 < parts_.size(); ++part) {
      const double value = statistic(parts_[part][0], parts_[part][1]);
      if (std::isfinite(value)) spread.add(value);
    }
    const double error =
        (static_cast<double>(spread.count()) - 1) * spread.standard_error().value_or(0);
    return {statistic(shorter(), longer()), std::max(error, brownian_error)};
  }

 private:
  std::vector<std::array<LagSums, 2>> parts_;  // without each group, and then with all
};

double kappa_at_lag(const LagSums& sums) { return sums.squares / sums.time; }

LagPoint lag_point(const DriverTally& tally, int level) {
  const Jackknife jackknife(tally, level, level);
  const LagSums& all = jackknife.shorter();
  LagPoint point{std::ldexp(1.0, level),
                 jackknife([](const LagSums& sums, auto&) { return kappa_at_lag(sums); },
                           kappa_at_lag(all) * std::sqrt(2 * all.time_squares) / all.time),
                 std::nullopt};
  if (all.pairs >= 2 && all.pair_squares > still_kappa * all.pairs) {
    point.correlation =
        jackknife([](const LagSums& sums, auto&) { return sums.products / sums.pair_squares; },
                  1 / std::sqrt(all.pairs));
  }
  return point;
}

/// A lattice takes about the same amount from (ΔU)² at every lag, and the slope is free of that.
std::optional<Estimate> slope_between_lags(const Jackknife& jackknife) {
  const auto slope = [](const LagSums& a, const LagSums& b) {
    return (b.squares / b.count - a.squares / a.count) / (b.time / b.count - a.time / a.count);
  };
  const LagSums& a = jackknife.shorter();
  const LagSums& b = jackknife.longer();
  if (a.count <= b.count) return std::nullopt;
  // For Brownian motion Σ(ΔU)² has the variance 2κ²Σ(Δt)², and the covariance of two nested
  // partitions is the variance of the finer.
  const double variance = 2 * (b.time_squares / (b.count * b.count) +
                               a.time_squares * (1 / a.count - 2 / b.count) / a.count);
  const double kappa = std::max(slope(a, b), kappa_at_lag(a));
  return jackknife(
      slope, kappa * std::sqrt(std::max(variance, 0.0)) / (b.time / b.count - a.time / a.count));
}

/// Joins bins outwards from 0 until they are wide enough to be drawn.
std::vector<DensityPoint> distribution_of(const Histogram& histogram, const LagSums& sums) {
  const double unit = std::sqrt(sums.z2 / sums.whole);
  const double least_width = sums.whole < 500 ? 0.55 : 0.27;
  std::vector<DensityPoint> points;
  std::array<double, 2> counts{};
  double inner = 0;
  for (std::size_t bin = Histogram::bins / 2; bin < Histogram::bins; ++bin) {
    counts[0] += histogram.counts[Histogram::bins - 1 - bin];
    counts[1] += histogram.counts[bin];
    const double outer = Histogram::edge(bin + 1) / unit;
    if (outer - inner < least_width && bin + 1 < Histogram::bins) continue;
    const auto density = [&](double count) {
      const double scale = sums.whole * (outer - inner);
      return Estimate{count / scale, std::sqrt(count) / scale};
    };
    if (counts[0] > 0) points.insert(points.begin(), {{-outer, -inner}, density(counts[0])});
    if (counts[1] > 0) points.push_back({{inner, outer}, density(counts[1])});
    inner = outer;
    counts = {};
  }
  return points;
}

/// Gives a reason for each check that fails.
void run_checks(Assessment& found, double cell) {
  const auto fails = [](const std::optional<Estimate>& estimate, double brownian, double allowed) {
    return estimate && std::abs(estimate->value - brownian) >
                           allowed + failing_errors * estimate->standard_error.value_or(0);
  };
  std::vector<std::string>& reasons = found.reasons;
  bool persists = false;
  for (const LagPoint& point : found.points) {
    if (point.lag != found.lags.low && point.lag != found.lags.high) continue;
    // A grid leaves a positive correlation of about half a cell over √Δt, even in white noise.
    const bool is_positive = point.correlation && point.correlation->value > 0;
    const double of_grid = is_positive ? cell / (2 * std::sqrt(point.lag)) : 0;
    if (!reasons.empty() || !fails(point.correlation, 0, correlation_allowance + of_grid)) continue;
    reasons.push_back("Successive increments are correlated (" + estimate_text(*point.correlation) +
                      " at the " + (point.lag == found.lags.low ? "shorter" : "longer") +
                      " lag), so κ " + (is_positive ? "rises" : "falls") + " with the lag.");
    persists = is_positive;
  }
  if (fails(found.kurtosis, 3, kurtosis_allowance)) {
    reasons.push_back("The increments are not Gaussian: their kurtosis is " +
                      estimate_text(*found.kurtosis) + ", not 3.");
  }
  if (fails(found.drift, 0, drift_allowance)) {
    reasons.push_back(std::string("The driver drifts to the ") +
                      (found.drift->value > 0 ? "right" : "left") + ", by " +
                      estimate_text({std::abs(found.drift->value), found.drift->standard_error}) +
                      " of its spread.");
  }
  found.fails_by_persistence_alone = persists && reasons.size() == 1;
}

/// Why the tests would say more about the sampling than about the curves, if they would.
std::string obstacle_to_tests(const Assessment& found, const LagSums& shorter,
                              const LagSums& finest) {
  if (kappa_at_lag(finest) < still_kappa) return "The driver stands still, as it does at κ = 0.";
  if (found.lags.low < least_steps_in_lag * (1 - 1e-6) * finest.time_squares / finest.time)
    return "The shorter lag spans fewer than four steps: it takes finer curves, or longer lags.";
  if (!found.kappa || shorter.pairs < least_pairs_to_fail)
    return "The curves hold too few increments: it takes more curves, or shorter lags.";
  return {};
}

void give_verdict(Assessment& found, const LagSums& shorter, const LagSums& finest, double cell) {
  if (const std::string obstacle = obstacle_to_tests(found, shorter, finest); !obstacle.empty()) {
    found.reasons = {obstacle};
    return;
  }
  found.is_testable = true;
  run_checks(found, cell);
  const Estimate kappa = found.kappa.value_or(Estimate());
  if (!found.reasons.empty()) {
    found.consistent = false;
  } else if (shorter.pairs < least_pairs_to_pass) {
    found.reasons = {"No test fails, but " + std::to_string(std::llround(shorter.pairs)) +
                     " pairs of increments are too few; a verdict needs 2000, or about 65 curves."};
  } else if (kappa.standard_error > widest_relative_error * kappa.value) {
    found.reasons = {"No test fails, but κ is not known to 15 %; a verdict needs more curves."};
  } else {
    found.consistent = true;
    found.reasons = {
        "Correlation, kurtosis and drift are within what the test allows a Brownian driver."};
  }
}

}  // namespace

double nearest_lag(double lag) { return std::ldexp(1.0, level_of_lag(lag)); }

Assessment assess(const DriverTally& tally, std::optional<Interval> lags) {
  return assess_on_grid(tally, lags, 0);
}

Assessment assess_on_grid(const DriverTally& tally, std::optional<Interval> lags, double cell) {
  const auto curves = static_cast<double>(tally.curves);
  Assessment found{std::exp2(tally.log_times / curves)};
  const int top = level_of_lag(found.time);
  // On a grid a lag under 32 square cells spans too few steps, so small frames get longer lags.
  const int raised = cell > 0 && std::ldexp(1.0, top - 5) < 32 * cell * cell ? 1 : 0;
  const int low = lags ? level_of_lag(lags->low) : top - 5 + raised;
  const int high = lags ? level_of_lag(lags->high) : top - 3 + raised;
  found.lags = {std::ldexp(1.0, low), std::ldexp(1.0, high)};
  const int bottom = static_cast<int>(std::lround(tally.log_steps / curves));
  for (int level = std::min(bottom, low); level <= std::max(top - 1, high); ++level) {
    if ((level >= bottom && level < top) || level == low || level == high)
      found.points.push_back(lag_point(tally, level));
  }

  const Jackknife jackknife(tally, low, high);
  const LagSums& shorter = jackknife.shorter();
  found.kappa = slope_between_lags(jackknife);
  if (shorter.z2 > still_kappa * shorter.whole) {
    // The samples' own spread would not do here: one huge jump would excuse itself by it.
    found.kurtosis = {shorter.z4 / shorter.z2 * shorter.whole / shorter.z2,
                      std::sqrt(24 / shorter.whole)};
    const auto drift = [&](const LagSums& sums, auto&) {
      return sums.moved / sums.time * std::sqrt(found.time / kappa_at_lag(sums));
    };
    found.drift = jackknife(drift, std::sqrt(found.time / shorter.time));
    found.distribution = distribution_of(tally.histograms.at(low), shorter);
  }
  LagSums finest;
  for (const ByLevel<LagSums>& group : tally.groups) finest += group.at(group.first);
  give_verdict(found, shorter, finest, cell);
  return found;
}

}  // namespace isct
