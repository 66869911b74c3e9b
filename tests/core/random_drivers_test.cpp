#include "core/drivers/random_drivers.h"

#include "core/analysis/statistics.h"
#include "core/paths/trace.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

/// Expects the mean over seeds to be within four standard errors of a value.
void expect_mean(const std::function<double(std::uint64_t)>& of_seed, double exact) {
  RunningStatistics values;
  for (std::uint64_t seed = 0; seed < 4000; ++seed) values.add(of_seed(seed));
  EXPECT_NEAR(values.mean(), exact, 4 * values.standard_error().value_or(0));
  EXPECT_LT(values.standard_error().value_or(1), 0.05 * std::max(0.3, std::abs(exact)));
}

TEST(ForcedDriver, HasTheMomentsOfItsBesselProcess) {
  for (const auto& [kappa, rho] : {std::pair(2.0, 1.0), {6, -1}, {4, 0}}) {
    const auto ends = [kappa = kappa, rho = rho](std::uint64_t seed) {
      const ForcedDriver driver = forced_driver({seed, 400, 2}, kappa, rho, 0);
      return std::pair(Driver(driver.steps).position(400), driver.force_point.back());
    };
    expect_mean([&](auto seed) { return std::pow(ends(seed).second - ends(seed).first, 2); },
                2 * (kappa + 2 * (rho + 2)));
    // The mean of a Bessel process of dimension δ is √(2t)·Γ((δ + 1)/2)/Γ(δ/2).
    const double delta = 1 + 2 * (rho + 2) / kappa;
    const double gap = std::sqrt(4 * kappa) * std::tgamma((delta + 1) / 2) / std::tgamma(delta / 2);
    expect_mean([&](auto seed) { return ends(seed).second; }, 2 * gap / (rho + 2));
    expect_mean([&](auto seed) { return ends(seed).first + 3; }, 3 - rho * gap / (rho + 2));
  }
}

TEST(ForcedDriver, IsExactAtKappaZeroAndEndsAtAnAttractingForcePoint) {
  EXPECT_NEAR(Driver(forced_driver({1, 50, 3}, 0, 2, 0).steps).position(50),
              -2 * std::sqrt(2 * 3 / 4.0), 1e-12);
  const ForcedDriver drawn_in = forced_driver({1, 10'000, 1}, 0, -4, -1);
  EXPECT_NEAR(static_cast<double>(drawn_in.steps.size()), 2500, 1);  // the gap's square is 1 − 4t
  EXPECT_THAT(refusal([] { forced_driver({}, 2, -2, 0); }), testing::HasSubstr("above -2"));
}

TEST(FractionalDriver, HasItsExactCovariance) {
  for (const double hurst : {0.2, 0.5, 0.85}) {
    for (const int n : {1, 15, 60}) {
      const double t = n / 30.0;
      const auto product = [=](std::uint64_t seed) {
        const Driver driver(fractional_steps({seed, 60, 2}, hurst));
        return driver.position(n) * driver.position(60);
      };
      expect_mean(
          product,
          (std::pow(t, 2 * hurst) + std::pow(2, 2 * hurst) - std::pow(2 - t, 2 * hurst)) / 2);
    }
  }
}

TEST(LevyDriver, HasItsCharacteristicFunction) {
  for (const double alpha : {0.6, 1.0, 1.7}) {
    for (const double theta : {0.3, 0.8}) {
      const auto wave = [=](std::uint64_t seed) {
        const Driver driver(levy_driver({seed, 40, 0.5}, 2, alpha).steps);
        return std::cos(theta * driver.position(driver.size()));
      };
      expect_mean(wave, std::exp(-0.5 * (theta * theta + std::pow(theta, alpha))));
    }
  }
}

TEST(LevyDriver, EachJumpLandsOnTheAxisOrOnAnEarlierBranch) {
  const JumpingDriver jumping = levy_driver({3, 4000, 1}, 1, 1.5);
  const Driver driver(jumping.steps);
  const Points points = trace(driver);
  EXPECT_NEAR(driver.time(driver.size()), 1, 1e-12);
  ASSERT_GT(jumping.jumps.size(), 3);
  for (const std::size_t jump : jumping.jumps) {
    const Complex root = points[jump + 1];
    double nearest = root.imag();
    for (std::size_t n = 0; n <= jump; ++n) nearest = std::min(nearest, std::abs(points[n] - root));
    EXPECT_LT(nearest, 0.06);
    EXPECT_TRUE(is_near(root, direct_point(driver, jump + 1), 1e-6));
  }
}

}  // namespace
}  // namespace isct
