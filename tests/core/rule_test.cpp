// The rule of the verdict, on readings that are given.
#include "core/analysis/rule.h"

#include <numbers>
#include <numeric>

#include "core/analysis/driver_spread.h"
#include "core/support/random.h"
#include "tests/core/other_drivers.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

Readings kappas_of(std::initializer_list<double> values, double systematic) {
  Readings readings;
  for (std::size_t i = 0; const double value : values)
    readings[all_quantities.at(i++)] = {value, 0, systematic};
  return readings;
}

TEST(Rule, HasThePValuesOfChiSquared) {
  // Two values 1.96 errors apart, and three with χ² = 8, whose chance with two degrees is e⁻⁴.
  EXPECT_NEAR(*compare(kappas_of({4, 4 + 0.196 * std::sqrt(2)}, 0.1), 40).p_value, 0.05, 1e-4);
  EXPECT_NEAR(*compare(kappas_of({3.8, 4, 4.2}, 0.1), 40).p_value, std::exp(-4), 1e-9);
  EXPECT_FALSE(compare(kappas_of({4}, 0.1), 40).p_value);
}

TEST(Rule, ItsPValueIsUniformIfTheErrorsAreTrue) {
  int below_tenth = 0;
  for (std::uint64_t trial = 0; trial < 2000; ++trial) {
    Readings readings;
    for (const Quantity quantity : std::span(all_quantities).first(8)) {
      const auto number = static_cast<std::uint64_t>(quantity);
      const RandomWords words = random_words(1, RandomUse::walk, {trial, number, 0, 0});
      const double error = 0.02 * static_cast<double>(number + 1);
      readings[quantity] = {exact_value(quantity, 3) + error * normal_pair(words[0], words[1])[0],
                            0, error};
    }
    below_tenth += compare(readings, 40).p_value < 0.1 ? 1 : 0;
  }
  EXPECT_NEAR(below_tenth, 200, 45);
}

TEST(Rule, AboveEightTheDimensionIsComparedWithEight) {
  EXPECT_FALSE(compare(kappas_of({16, 7.9}, 0.1), 40).fails());
  EXPECT_FALSE(compare(kappas_of({16, 7.9, 16.1, 8.1}, 0.1), 40).fails());
  EXPECT_TRUE(compare(kappas_of({6, 7.9}, 0.1), 40).fails());
  const Readings apart = kappas_of({16, 6}, 0.1);
  EXPECT_THAT(sentences_on(compare(apart, 40).largest, apart),
              testing::ElementsAre(testing::HasSubstr("the driver gives κ = 16.00 ± 0.10")));
}

TEST(Rule, AgreementIsTheWidestDifferenceWithTwoErrors) {
  EXPECT_NEAR(*agreement_of(kappas_of({3.9, 4, 4.1}, 0.1)), (0.2 + 0.2 * std::sqrt(2)) / 4, 1e-12);
}

TEST(DriverSpread, IsKappaTimesTEvenIfDriversStopOnLeavingARange) {
  const auto stopped = [](std::uint64_t seed, std::uint64_t sample) {
    std::vector<Step> steps = ControlCurves{4, seed, 1000}.driver(sample);
    double u = 0;
    const auto exit =
        std::ranges::find_if(steps, [&](Step step) { return std::abs(u += step.du) > 1; });
    if (exit != steps.end()) steps.erase(exit + 1, steps.end());
    return steps;
  };
  const DriverSpread spread = spread_of(tally_of_drivers(stopped, 1, 2000));
  ASSERT_GT(spread.points.size(), 10);
  for (const auto& [time, mean] : spread.points)
    EXPECT_NEAR(mean.value, 4 * time, 3.5 * *mean.standard_error);
  const DriverSpread unstopped = spread_of(tally_of_drivers(brownian_driver, 1, 2000));
  ASSERT_GT(unstopped.distribution.size(), 10);
  for (const auto& [bin, density] : unstopped.distribution) {
    const double z = std::midpoint(bin.low, bin.high);
    EXPECT_NEAR(density.value, std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi), 0.07);
  }
}

}  // namespace
}  // namespace isct
