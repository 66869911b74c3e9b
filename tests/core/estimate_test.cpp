#include <gmock/gmock.h>

#include <set>

#include "core/analysis/assessment.h"
#include "core/lattice/models.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "tests/core/other_drivers.h"

namespace isct {
namespace {

auto has_reason(const char* part) { return testing::Contains(testing::HasSubstr(part)); }

TEST(Increments, EndAtTheFirstVertexAfterTheLag) {
  const std::vector<Step> steps = {{0.5, 1}, {0.75, 2}, {1, -2}, {0.25, 1}};
  const LagSums sums = DriverTally::of(steps).groups.front().at(0);
  EXPECT_EQ(sums.count, 3);
  EXPECT_EQ(sums.squares, 9 + 4 + 1);
  EXPECT_EQ(sums.time, 2.5);
  EXPECT_EQ(sums.whole, 2);
  EXPECT_EQ(sums.pairs, 1.25);
  EXPECT_DOUBLE_EQ(sums.products, -2 * 3 / std::sqrt(1.25) - 2);
  EXPECT_EQ(DriverTally::of(steps).groups.front().at(30).squares, 4);
}

TEST(Increments, LeaveOutAnEndOfHugeSteps) {
  std::vector<Step> steps = brownian_driver(1, 0);
  const DriverTally plain = DriverTally::of(steps);
  steps.insert(steps.end(), {{50, 300}, {1e6, -1e4}});
  EXPECT_TRUE(DriverTally::of(steps) == plain);
}

TEST(Increments, TakeNoMoreRoomForMoreCurvesAndSurviveAsNumbers) {
  const DriverTally tally = tally_of_drivers(brownian_driver, 1, 500);
  std::vector<double> numbers = tally.numbers();
  EXPECT_EQ(numbers.size(), tally_of_drivers(brownian_driver, 1, 50).numbers().size());
  EXPECT_TRUE(DriverTally::from_numbers(numbers) == tally);
  EXPECT_THROW(DriverTally::from_numbers(std::span(numbers).first(999)), InputError);
  numbers[5] = 1e9;
  EXPECT_THROW(DriverTally::from_numbers(numbers), InputError);
}

TEST(Assessment, AcceptsBrownianDriversWithErrorsThatCover) {
  int accepted = 0;
  int covered = 0;
  for (std::uint64_t seed = 1; seed <= 100; ++seed) {
    const Assessment found = assess(tally_of_drivers(brownian_driver, seed, 80));
    accepted += found.consistent == true ? 1 : 0;
    covered += std::abs(found.kappa->value - 4) <= found.kappa->standard_error ? 1 : 0;
    EXPECT_EQ(found.lags, (Interval{1.0 / 32, 1.0 / 8}));
  }
  EXPECT_GE(accepted, 90);
  EXPECT_NEAR(covered, 68, 14);  // three binomial errors
}

TEST(Assessment, FindsNoMemoryInDriversThatStopOnLeavingARange) {
  const auto stopped = [](std::uint64_t seed, std::uint64_t sample) {
    std::vector<Step> steps = brownian_driver(seed, sample);
    double u = 0;
    const auto outside =
        std::ranges::find_if(steps, [&](const Step& step) { return std::abs(u += step.du) > 1; });
    if (outside != steps.end()) steps.erase(outside + 1, steps.end());
    return steps;
  };
  const Assessment found = assess(tally_of_drivers(stopped, 1, 3000));
  ASSERT_GE(found.points.size(), 5);
  for (const LagPoint& point : found.points)
    EXPECT_NEAR(point.correlation->value, 0, 4 * *point.correlation->standard_error) << point.lag;
}

TEST(Assessment, NamesWhatIsNotBrownian) {
  const auto drifting = [](std::uint64_t seed, std::uint64_t sample) {
    std::vector<Step> steps = brownian_driver(seed, sample);
    for (Step& step : steps) step.du -= step.dt;
    return steps;
  };
  const auto expect_rejected = [](const auto& drivers, const char* reason) {
    const Assessment found = assess(tally_of_drivers(drivers, 1, 300));
    EXPECT_EQ(found.consistent, false) << reason;
    EXPECT_THAT(found.reasons, has_reason(reason));
  };
  expect_rejected(FractionalDrivers(0.4, 256), "falls with the lag");
  expect_rejected(FractionalDrivers(0.6, 256), "rises with the lag");
  expect_rejected(driver_with_jumps, "not Gaussian");
  expect_rejected(drifting, "drifts to the left");
}

TEST(Assessment, GivesNoVerdictOnTooLittle) {
  const Assessment one = assess(tally_of_drivers(brownian_driver, 1, 1));
  EXPECT_EQ(one.consistent, std::nullopt);
  EXPECT_GT(one.kappa->standard_error, 1.5);
  EXPECT_THAT(assess(measure(ControlCurves{4, 1, 32}, 100)).reasons, has_reason("four steps"));
  EXPECT_THAT(assess(measure(ControlCurves{0, 1, 200}, 3)).reasons, has_reason("stands still"));
  EXPECT_FALSE(assess(tally_of_drivers(brownian_driver, 1, 5), Interval{16, 64}).kappa);
}

TEST(Assessment, DoesNotDependOnTheUnitOfLength) {
  const auto enlarged = [](std::uint64_t seed, std::uint64_t sample) {
    std::vector<Step> steps = brownian_driver(seed, sample);
    for (Step& step : steps) step = {step.dt * 0x1p20, step.du * 0x1p10};
    return steps;
  };
  EXPECT_DOUBLE_EQ(assess(tally_of_drivers(enlarged, 1, 20)).kappa->value,
                   assess(tally_of_drivers(brownian_driver, 1, 20)).kappa->value);
}

TEST(Assessment, TakesErrorsOverChainsAndNotOverTheirCurves) {
  const auto stuck_chain = [](std::size_t i) {
    DriverTally chain;
    for (int state = 0; state < 9; ++state)
      chain.add_sample(DriverTally::of(brownian_driver(1, i)));
    return chain;
  };
  const DriverTally chains = tally_samples(stuck_chain, 60, {}, {}, {});
  EXPECT_EQ(chains.curves, 540U);
  const double of_single = *assess(tally_of_drivers(brownian_driver, 1, 60)).kappa->standard_error;
  EXPECT_NEAR(*assess(chains).kappa->standard_error, of_single, 0.25 * of_single);
}

TEST(ControlCurves, GiveTheirDriversKappaAtAnyThreadCountAndPause) {
  const ControlCurves control{6, 3, 200};
  set_thread_count(1);
  const DriverTally tally = measure(control, 50);
  set_thread_count(3);
  EXPECT_TRUE(measure(control, 50, measure(control, 7)) == tally);
  set_thread_count(0);
  const auto drivers = [&](std::uint64_t, std::uint64_t i) { return control.driver(i); };
  EXPECT_NEAR(assess(tally).kappa->value, assess(tally_of_drivers(drivers, 0, 50)).kappa->value,
              1e-4);
}

Polyline percolation_curve(std::uint64_t seed, std::uint64_t stream, double p, std::size_t radius) {
  return sampler_of({.radius = radius, .seed = seed, .p = p}, stream)(false, {}).curve;
}

TEST(Percolation, FollowsTheHexagonsEdgesAndNeverMeetsItself) {
  const Polyline curve = percolation_curve(7, 2, 0.5, 40);
  std::set<std::pair<long, long>> seen;
  for (std::size_t n = 2; n < curve.size(); ++n) {
    EXPECT_NEAR(std::abs(curve[n] - curve[n - 1]), 1 / std::sqrt(3), 1e-12);
    EXPECT_GT(curve[n].imag(), 0);
    EXPECT_EQ(std::abs(curve[n]) >= 40, n + 1 == curve.size());
    EXPECT_TRUE(
        seen.emplace(std::lround(10 * curve[n].real()), std::lround(10 * curve[n].imag())).second);
  }
  // With only the left colour, it runs along the right half of the axis.
  EXPECT_GT((percolation_curve(7, 2, 1, 40).back().real()), 39);
}

TEST(Percolation, PassesTheTestOnlyAtOneHalf) {
  const auto assessed = [](double p) {
    CurveStream stream(Slit::vertical, {});
    for (std::size_t i = 0; i < 200; ++i) stream.add(percolation_curve(1, i, p, 100));
    return assess(stream.tally());
  };
  const Assessment critical = assessed(0.5);
  EXPECT_EQ(critical.consistent, true);
  EXPECT_NEAR(critical.kappa->value, 6, 3 * *critical.kappa->standard_error);
  EXPECT_EQ(assessed(0.52).consistent, false);
}

}  // namespace
}  // namespace isct
