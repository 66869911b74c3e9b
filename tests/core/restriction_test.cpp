#include "core/analysis/restriction.h"

#include <gtest/gtest.h>

#include <cmath>

namespace isct {
namespace {

TEST(Restriction, TheExactLawHasItsPublishedValues) {
  EXPECT_NEAR(exact_avoidance(0.5), 0.83544, 1e-5);
  EXPECT_NEAR(exact_avoidance(0.9), 0.35418, 1e-5);
}

TEST(Restriction, HoldsAtEightThirdsWithinTheErrors) {
  const RestrictionTally tally = measure(RestrictionExperiment{}, 2000);
  for (std::size_t i = 0; i < obstacle_ratios.size(); ++i) {
    const double exact = exact_avoidance(obstacle_ratios[i]);
    EXPECT_NEAR(tally.probability(i), exact, 4 * std::sqrt(exact * (1 - exact) / 2000));
  }
}

TEST(Restriction, FailsAtOtherKappaInTheExpectedDirection) {
  const std::size_t i = 6;
  const double exact = exact_avoidance(obstacle_ratios[i]);
  EXPECT_GT(measure(RestrictionExperiment{1.5}, 500).probability(i), exact + 0.08);
  EXPECT_LT(measure(RestrictionExperiment{4}, 500).probability(i), exact - 0.08);
}

// By locality, Cardy's formula gives the chance at κ = 6. The curves end too soon to reach it.
TEST(Restriction, IsALittleAboveCardysFormulaAtSix) {
  const RestrictionTally tally = measure(RestrictionExperiment{6, 11}, 2000);
  const std::array exact = {0.583, 0.474, 0.396, 0.333, 0.277, 0.227, 0.179, 0.131, 0.080};
  for (std::size_t i = 0; i < exact.size(); ++i)
    EXPECT_NEAR(tally.probability(i), exact[i] + 0.025, 0.04) << i;
}

TEST(Restriction, ATallyDoesNotDependOnAPause) {
  const RestrictionExperiment experiment{2, 5};
  EXPECT_EQ(measure(experiment, 60, measure(experiment, 25)), measure(experiment, 60));
}

}  // namespace
}  // namespace isct
