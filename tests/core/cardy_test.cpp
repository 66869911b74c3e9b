#include "core/analysis/cardy.h"

#include "core/analysis/boundary_flow.h"
#include "core/paths/trace.h"
#include "core/support/instruction_sets.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

TEST(Cardy, TheExactLawMeetsKnownValues) {
  EXPECT_NEAR(exact_hit_probability(6, 0.5), 0.5, 1e-14);
  // For percolation it is 3Γ(2/3)/Γ(1/3)² · s^(1/3) · (1 + s/6 + …).
  const double prefactor = 3 * std::tgamma(2.0 / 3) / std::pow(std::tgamma(1.0 / 3), 2);
  EXPECT_NEAR(exact_hit_probability(6, 0.001), prefactor * 0.1 * (1 + 0.001 / 6), 1e-8);
}

TEST(Cardy, PathsThatStopAtTheirHitTallyAsWholePathsDo) {
  const CardyExperiment experiment{.seed = 3, .height = 0.2, .steps = 2000, .time = 1.5};
  const CardyTally tally = measure(experiment, 60);
  std::vector<double> hits;
  for (std::uint64_t sample = 0; sample < 60; ++sample) {
    const Points path = trace(Driver(Walk::random(3, 3000, sample), 6, 2000));
    const auto hit =
        std::ranges::find_if(path, [](Complex z) { return z.real() >= 0.5 && z.imag() < 0.2; });
    if (hit != path.end()) hits.push_back(hit->real());
  }
  ASSERT_GT(hits.size(), 10);
  EXPECT_EQ(tally.hits(), hits.size());
  for (std::size_t i = 0; i < cardy_s.size(); ++i) {
    EXPECT_EQ(tally.events(i),
              std::ranges::count_if(hits, [&](double x) { return x < 0.5 / (1 - cardy_s[i]); }));
  }
}

TEST(Cardy, DoesNotDependOnThreadsOrOnPauses) {
  for (const CardyMethod method : {CardyMethod::path, CardyMethod::flow}) {
    const CardyExperiment experiment{.method = method, .steps = 3000};
    const CardyTally whole = with_threads(1, [&] { return measure(experiment, 100); });
    EXPECT_TRUE(whole ==
                with_threads(4, [&] { return measure(experiment, 100, measure(experiment, 37)); }));
  }
}

TEST(Cardy, TheFlowMeetsTheExactLaw) {
  for (const double kappa : {5, 6, 7}) {
    const CardyTally tally = measure({kappa, CardyMethod::flow}, 30'000);
    for (std::size_t i = 0; i < cardy_s.size(); ++i) {
      EXPECT_NEAR(tally.probability(i), exact_hit_probability(kappa, cardy_s[i]), 0.015) << kappa;
    }
    EXPECT_NEAR(fit_power_law(tally, fit_range(CardyMethod::flow))->exponent.value,
                (8 - kappa) / kappa, 0.03);
  }
}

TEST(Cardy, SamplesSideBySideAreThoseTakenOneByOne) {
  for (const double kappa : {4.1, 6.0, 7.9}) {
    CardyTally plain{1100};
    for (std::size_t i = 0; i < plain.samples; ++i) ++plain.first_events[*flow_sample(kappa, 7, i)];
    EXPECT_TRUE(measure({kappa, CardyMethod::flow, 7}, plain.samples) == plain) << kappa;
  }
}

TEST(Cardy, EveryInstructionSetFollowsTheSameFlow) {
  ASSERT_FALSE(instruction_sets().empty());
  const CardyExperiment experiment{.method = CardyMethod::flow};
  const CardyTally best = measure(experiment, 300);
  for (const std::string& name : instruction_sets()) {
    const ScopedInstructionSet chosen(name);
    EXPECT_TRUE(measure(experiment, 300) == best) << name;
  }
}

TEST(Cardy, TheFlowDecidesItsSamplesEvenNextToFourAndEight) {
  for (const double kappa : {4.02, 7.98}) {
    const CardyTally tally = measure({kappa, CardyMethod::flow}, 2000);
    EXPECT_EQ(tally.hits(), 2000);
    EXPECT_NEAR(tally.probability(16), exact_hit_probability(kappa, cardy_s[16]), 0.01);
  }
}

TEST(Cardy, TheStandardErrorMatchesTheScatterBetweenSeeds) {
  RunningStatistics exponents;
  RunningStatistics errors;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const auto law = fit_power_law(measure({6, CardyMethod::flow, seed}, 1000), {0.001, 0.1});
    exponents.add(law->exponent.value);
    errors.add(*law->exponent.standard_error);
  }
  EXPECT_NEAR(errors.mean() / (*exponents.standard_error() * std::sqrt(40)), 1, 0.35);
}

TEST(Cardy, HasNoFitWithoutHitsAndNoExperimentOutsideItsRange) {
  EXPECT_FALSE(fit_power_law(measure({.x = 50, .steps = 100}, 20), {0.001, 1}));
  EXPECT_THAT(refusal([] { measure(CardyExperiment{4}, 1); }),
              testing::HasSubstr("above 4 and below 8"));
}

TEST(Cardy, TheHitIsUniformAlongTheWholeSideOfATriangle) {
  const CardyTally tally = measure({.method = CardyMethod::flow, .is_in_triangle = true}, 20'000);
  for (std::size_t i = 0; i < tally.s.size(); ++i)
    EXPECT_NEAR(tally.probability(i), static_cast<double>(i + 1) / 19, 0.015) << i;
}

}  // namespace
}  // namespace isct
