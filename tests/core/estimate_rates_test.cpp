// Prints the tables of rates in docs/four-tests.md. That takes about an hour, so it runs only on
// demand. verdict_test.cpp and estimate_test.cpp hold quick forms of the same checks.

#include <gtest/gtest.h>

#include <cstdio>

#include "core/analysis/defaults.h"
#include "core/analysis/verdict.h"
#include "core/support/numbers.h"
#include "tests/core/false_discoveries.h"
#include "tests/core/other_drivers.h"

namespace isct {
namespace {

using TallyOfSeed = std::function<DriverTally(std::uint64_t seed, std::size_t curves)>;

/// The ensembles have the seeds from 1 on. The rule is not told `exact`.
void print_rates(const char* name, const TallyOfSeed& tally_of, std::size_t curves, int ensembles,
                 std::optional<double> exact = {}) {
  std::array<int, 3> verdicts{};
  std::array<int, 2> covered{};
  RunningStatistics kappas;
  RunningStatistics errors;
  for (int seed = 1; seed <= ensembles; ++seed) {
    const Assessment found = assess(tally_of(static_cast<std::uint64_t>(seed), curves));
    ++verdicts[!found.consistent ? 2 : *found.consistent ? 0 : 1];
    const Estimate kappa = found.kappa.value_or(Estimate());
    kappas.add(kappa.value);
    errors.add(kappa.standard_error.value_or(0));
    for (const int width : {1, 2})
      covered.at(width - 1) +=
          std::abs(kappa.value - exact.value_or(0)) <= width * kappa.standard_error.value_or(0) ? 1
                                                                                                : 0;
  }
  std::printf("| %s | %zu | %d | %d | %d | %d | %.2f | %.2f |", name, curves, ensembles,
              verdicts[0], verdicts[1], verdicts[2], kappas.mean(), errors.mean());
  if (exact)
    std::printf(" %.0f %%, %.0f %%", 100.0 * covered[0] / ensembles,
                100.0 * covered[1] / ensembles);
  std::puts(" |");
  std::fflush(stdout);
}

template <class Drivers>
TallyOfSeed by_drivers(Drivers drivers) {
  return [=](std::uint64_t seed, std::size_t curves) {
    return tally_of_drivers(drivers, seed, curves);
  };
}

/// A row of the table of verdicts, with each test's mean κ and mean error.
void print_verdicts(const std::string& name,
                    const std::function<CurveTally(std::uint64_t seed)>& tally_of, int ensembles) {
  std::array<int, 3> verdicts{};
  std::array<RunningStatistics, sle_tests.size()> kappas;
  std::array<RunningStatistics, sle_tests.size()> errors;
  std::size_t curves = 0;
  for (int seed = 1; seed <= ensembles; ++seed) {
    const CurveTally tally = tally_of(static_cast<std::uint64_t>(seed));
    const Verdict verdict = judge(tally);
    curves = tally.driver.curves;
    ++verdicts[!verdict.consistent ? 2 : *verdict.consistent ? 0 : 1];
    for (std::size_t i = 0; i < sle_tests.size(); ++i) {
      if (const std::optional<Estimate>& kappa = verdict.tests[i].kappa) {
        kappas[i].add(kappa->value);
        errors[i].add(kappa->standard_error.value_or(0));
      }
    }
  }
  std::printf("| %s | %zu | %d | %d | %d |", name.c_str(), curves, verdicts[0], verdicts[1],
              verdicts[2]);
  for (std::size_t i = 0; i < sle_tests.size(); ++i) {
    if (kappas[i].count() > 0) std::printf(" %.2f ± %.2f", kappas[i].mean(), errors[i].mean());
    std::printf(" |");
  }
  std::puts("");
  std::fflush(stdout);
}

TEST(DISABLED_Rates, OfDrivers) {
  for (const std::size_t curves : {1, 10, 100})
    print_rates("Brownian, κ = 4", by_drivers(brownian_driver), curves, 1000, 4);
  print_rates("Brownian, κ = 4", by_drivers(brownian_driver), 1000, 200, 4);
  for (const std::size_t curves : {100, 300}) {
    print_rates("with jumps", by_drivers(driver_with_jumps), curves, 100);
    print_rates("fractional, H = 0.4", by_drivers(FractionalDrivers(0.4, 256)), curves, 100);
    print_rates("fractional, H = 0.6", by_drivers(FractionalDrivers(0.6, 256)), curves, 100);
  }
}

TEST(DISABLED_Rates, OfModels) {
  for (std::size_t i = 0; i < model_count; ++i) {
    const auto model = static_cast<Model>(i);
    const auto tally_of = [=](std::uint64_t seed) {
      const LatticeEnsemble ensemble{{model, defaults::measured_radius(model), seed}};
      return measure(TestedModel{ensemble}, ensemble.samples_for(defaults::curves_for_estimate));
    };
    print_verdicts(facts_of(model).key, tally_of, 10);
  }
}

TEST(DISABLED_Rates, OfControl) {
  for (std::uint64_t kappa = 1; kappa <= 8; ++kappa) {
    const auto tally_of = [=](std::uint64_t seed) {
      return measure(TestedControl{{static_cast<double>(kappa), seed + 100 * kappa}}, 300);
    };
    print_verdicts("control, κ = " + std::to_string(kappa), tally_of, 10);
  }
}

TEST(DISABLED_Rates, OfEvenControl) {
  for (const std::uint64_t kappa : {1, 2, 4, 6, 8}) {
    const double tolerance = kappa < 3 ? 0.01 : kappa < 6 ? 0.02 : 0.04;
    const auto tally_of = [=](std::uint64_t seed) {
      return measure(TestedControl{{static_cast<double>(kappa), seed + 100 * kappa}, tolerance},
                     100);
    };
    print_verdicts("κ = " + std::to_string(kappa) + ", tolerance " + exact_text(tolerance),
                   tally_of, 10);
  }
}

TEST(DISABLED_Rates, OfFalseDiscoveries) {
  const auto print = [](const char* name,
                        const std::function<Polyline(std::uint64_t, std::size_t)>& curve) {
    print_verdicts(
        name,
        [&](std::uint64_t seed) {
          return tally_of_curves([&](std::size_t i) { return curve(seed, i); }, 400);
        },
        10);
  };
  print("percolation", [](auto seed, auto i) { return percolation_out_to(150, seed, i); });
  print("x stretched by 1.3", [](auto seed, auto i) {
    return stretched_sideways(percolation_out_to(150, seed, i), 1.3);
  });
  print("x squeezed by 1.3", [](auto seed, auto i) {
    return stretched_sideways(percolation_out_to(150, seed, i), 1 / 1.3);
  });
  print("each field's longest contour",
        [](auto seed, auto i) { return longest_contour(150, seed, i); });
  print("p = 0.52", [](auto seed, auto i) { return percolation_out_to(150, seed, i, 0.52); });
}

}  // namespace
}  // namespace isct
