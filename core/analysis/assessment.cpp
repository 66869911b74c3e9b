#include "core/analysis/assessment.h"

#include "core/analysis/driver_test.h"
#include "core/analysis/grouped_sums.h"
#include "core/analysis/rule.h"

namespace isct {
namespace {

constexpr double least_steps_in_lag = 4;
constexpr double least_pairs_to_fail = 16;
constexpr double least_pairs_to_pass = 2000;
constexpr double still_kappa = 1e-12;  // below this a driver is rounding noise

// A few samples say little of their own spread, and one says nothing. So no error here is taken
// below that which independent Gaussian increments would have.
using LagGroups = GroupedSums<LagSums>;
using LagTotals = LagGroups::ByLevel;

int level_of_lag(double lag) { return static_cast<int>(std::lround(std::log2(lag))); }

double kappa_at_lag(const LagSums& sums) { return sums.squares / sums.time; }

LagPoint lag_point(const LagGroups& groups, int level) {
  const LagSums& all = groups.total().at(level);
  LagPoint point{std::ldexp(1.0, level),
                 groups.estimate([=](const LagTotals& t) { return kappa_at_lag(t.at(level)); },
                                 kappa_at_lag(all) * std::sqrt(2 * all.time_squares) / all.time),
                 std::nullopt};
  if (all.pairs >= 2 && all.pair_squares > still_kappa * all.pairs) {
    point.correlation = groups.estimate(
        [=](const LagTotals& t) { return t.at(level).products / t.at(level).pair_squares; },
        1 / std::sqrt(all.pairs));
  }
  return point;
}

/// A lattice takes about the same amount from (ΔU)² at every lag, and the slope is free of that.
double slope_between(const LagTotals& totals, int low, int high) {
  const LagSums& a = totals.at(low);
  const LagSums& b = totals.at(high);
  return (b.squares / b.count - a.squares / a.count) / (b.time / b.count - a.time / a.count);
}

std::optional<Estimate> kappa_between(const LagGroups& groups, int low, int high) {
  const LagSums& a = groups.total().at(low);
  const LagSums& b = groups.total().at(high);
  if (a.count <= b.count) return std::nullopt;
  // For Brownian motion Σ(ΔU)² has the variance 2κ²Σ(Δt)², and the covariance of two nested
  // partitions is the variance of the finer.
  const double variance = 2 * (b.time_squares / (b.count * b.count) +
                               a.time_squares * (1 / a.count - 2 / b.count) / a.count);
  const double kappa = std::max(slope_between(groups.total(), low, high), kappa_at_lag(a));
  return groups.estimate(
      [=](const LagTotals& totals) { return slope_between(totals, low, high); },
      kappa * std::sqrt(std::max(variance, 0.0)) / (b.time / b.count - a.time / a.count));
}

/// Why the checks would say more about the sampling than about the curves, if they would.
std::string obstacle_to_checks(const Assessment& found, const DriverTally& tally,
                               const LagSums& shorter) {
  LagSums finest;
  for (const ByLevel<LagSums>& group : tally.groups) finest += group.at(group.first);
  if (kappa_at_lag(finest) < still_kappa) return "The driver stands still, as it does at κ = 0.";
  if (found.lags.low < least_steps_in_lag * (1 - 1e-6) * finest.time_squares / finest.time)
    return "The shorter lag spans fewer than four steps: it takes finer curves, or longer lags.";
  if (!found.kappa || shorter.pairs < least_pairs_to_fail)
    return "The curves hold too few increments: it takes more curves, or shorter lags.";
  return {};
}

void run_checks(Assessment& found, const LagSums& shorter, const Resolution& resolution) {
  found.is_testable = true;
  found.has_enough_increments = shorter.pairs >= least_pairs_to_pass;
  const Readings checks = checks_of(found, resolution);
  if (const Comparison result = compare(checks, DriverTally::most_groups); result.fails()) {
    const std::vector<Discrepancy>& failures = result.largest;
    found.consistent = false;
    found.reasons = sentences_on(failures, checks);
    found.fails_by_persistence_alone = std::ranges::all_of(failures, [&](const Discrepancy& each) {
      return is_correlation(each.first) && checks[each.first].value_or(Reading()).value > 0;
    });
  } else if (!found.has_enough_increments) {
    found.reasons = {"No test fails, but " + std::to_string(std::llround(shorter.pairs)) +
                     " pairs of increments are too few; a verdict needs 2000, or about 65 curves."};
  } else {
    found.consistent = true;
    found.reasons = {"Correlation, kurtosis and drift are those of a Brownian driver."};
  }
}

}  // namespace

double nearest_lag(double lag) { return std::ldexp(1.0, level_of_lag(lag)); }

Assessment assess(const DriverTally& tally, std::optional<Interval> lags) {
  return assess_on_grid(tally, lags, 0);
}

Assessment assess_on_grid(const DriverTally& tally, std::optional<Interval> lags, double cell) {
  return assess_at(resolution_of(tally), tally, lags, cell);
}

Assessment assess_at(const Resolution& resolution, const DriverTally& tally,
                     std::optional<Interval> lags, double cell) {
  const auto curves = static_cast<double>(tally.curves);
  Assessment found{std::exp2(tally.log_times / curves)};
  const int top = level_of_lag(found.time);
  // The lags are doubled if the shorter would cover only a few cells, or a few times the distance
  // over which the curves are smooth.
  const double grain = std::max(cell, resolution.smooth_scale);
  const int raised = std::ldexp(1.0, top - 5) < 32 * grain * grain ? 1 : 0;
  const int low = lags ? level_of_lag(lags->low) : top - 5 + raised;
  const int high = lags ? level_of_lag(lags->high) : top - 3 + raised;
  found.lags = {std::ldexp(1.0, low), std::ldexp(1.0, high)};
  const int bottom = static_cast<int>(std::lround(tally.log_steps / curves));
  const LagGroups groups(
      levels_of(tally.groups, std::min({bottom, low, high}), std::max({top - 1, low, high})));
  for (const auto& [level, sums] : groups.total()) {
    if ((level >= bottom && level < top) || level == low || level == high)
      found.points.push_back(lag_point(groups, level));
  }

  const LagSums& shorter = groups.total().at(low);
  found.kappa = kappa_between(groups, low, high);
  if (shorter.z2 > still_kappa * shorter.whole) {
    // The samples' own spread would not do here: one huge jump would excuse itself by it.
    found.kurtosis = {shorter.z4 / shorter.z2 * shorter.whole / shorter.z2,
                      std::sqrt(24 / shorter.whole)};
    const auto drift = [&](const LagTotals& totals) {
      const LagSums& sums = totals.at(low);
      return sums.moved / sums.time * std::sqrt(found.time / kappa_at_lag(sums));
    };
    found.drift = groups.estimate(drift, std::sqrt(found.time / shorter.time));
    found.distribution =
        distribution_of(tally.histograms.at(low), std::sqrt(shorter.z2 / shorter.whole));
  }
  if (const std::string obstacle = obstacle_to_checks(found, tally, shorter); !obstacle.empty()) {
    found.reasons = {obstacle};
  } else {
    run_checks(found, shorter, resolution);
  }
  return found;
}

Readings checks_of(const Assessment& found, const Resolution& resolution) {
  Readings checks;
  const auto put = [&](Quantity quantity, const std::optional<Estimate>& estimate) {
    if (!estimate || (!found.is_testable && quantity != Quantity::drift)) return;
    checks[quantity] = {estimate->value, estimate->standard_error.value_or(0),
                        known_bias(quantity, estimate->value, resolution)};
  };
  for (const LagPoint& point : found.points) {
    if (point.lag == found.lags.low) put(Quantity::short_correlation, point.correlation);
    if (point.lag == found.lags.high) put(Quantity::long_correlation, point.correlation);
  }
  put(Quantity::kurtosis, found.kurtosis);
  put(Quantity::drift, found.drift);
  return checks;
}

TestResult test_driver(const TestInput& input) {
  const Assessment& found = input.driver;
  if (found.points.empty()) return {.reason = lack_of_edge_lines(input.tally)};
  TestResult result{.kappa = found.kappa, .fit_range = found.lags, .is_rough = !found.is_testable};
  for (const LagPoint& point : found.points) result.points.push_back({point.lag, point.kappa});
  if (!result.kappa) {
    result.reason = "both lags divide the curves alike, so there is no slope";
    return result;
  }
  const int low = level_of_lag(found.lags.low);
  const int high = level_of_lag(found.lags.high);
  const int first = level_of_lag(found.points.front().lag);
  const int last = level_of_lag(found.points.back().lag);
  const LagGroups groups(levels_of(input.tally.driver.groups, first, last));
  std::vector<Estimate> moved;
  for (int step = std::max(-6, first - low); high + step <= last; ++step) {
    const std::optional<Estimate> kappa = kappa_between(groups, low + step, high + step);
    if (!kappa) continue;
    result.kappas.push_back({2 * std::exp2((low + high + 2 * step) / 4.0), *kappa});
    if (std::abs(step) != 1) continue;
    const auto change = [&](const LagTotals& totals) {
      return slope_between(totals, low + step, high + step) - slope_between(totals, low, high);
    };
    const double error = kappa->standard_error.value_or(0);
    const double own_error = result.kappa->standard_error.value_or(0);
    moved.push_back(
        groups.estimate(change, std::sqrt(std::abs(error * error - own_error * own_error))));
  }
  // Lags of so few steps have the bias of the coarsest drivers, whatever the curves look like.
  add_systematic_error(result, Quantity::driver,
                       found.is_testable ? input.resolution : Resolution(), moved);
  return result;
}

}  // namespace isct
