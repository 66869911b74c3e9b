// Prints the table of rates in docs/testing-curves.md. It takes minutes, so it runs only on demand.

#include <gtest/gtest.h>

#include <cstdio>

#include "core/analysis/assessment.h"
#include "core/lattice/models.h"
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

TallyOfSeed by_percolation(double p, std::size_t radius) {
  return [=](std::uint64_t seed, std::size_t curves) {
    const auto sample = [&](std::size_t i) {
      return tally_of_curve(
          sampler_of({.radius = radius, .seed = seed, .p = p}, i)(false, {}).curve, Slit::tilted,
          {});
    };
    return tally_samples(sample, curves, {}, {}, {});
  };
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

TEST(DISABLED_Rates, OfCurves) {
  for (const double kappa : {2, 6, 8}) {
    const auto control = [=](std::uint64_t seed, std::size_t curves) {
      return measure(ControlCurves{kappa, seed + 100 * static_cast<std::uint64_t>(kappa), 500},
                     curves);
    };
    print_rates(("control, κ = " + std::to_string(std::lround(kappa))).c_str(), control, 100, 20,
                kappa);
  }
  print_rates("percolation, p = 0.5", by_percolation(0.5, 100), 200, 20, 6);
  print_rates("percolation, p = 0.52", by_percolation(0.52, 100), 200, 10);
}

}  // namespace
}  // namespace isct
