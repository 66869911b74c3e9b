#include "core/fields/free_field.h"

#include "core/analysis/field_tally.h"
#include "core/analysis/verdict.h"
#include "core/curves/crossings.h"
#include "core/fields/level_lines.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

/// 2π times the inverse Laplacian between two points of a grid, by its sum over the sine basis.
double exact_covariance(int side, int x1, int y1, int x2, int y2) {
  double sum = 0;
  for (int j = 1; j < side - 1; ++j) {
    for (int k = 1; k < side - 1; ++k) {
      const double a = std::numbers::pi * j / (side - 1);
      const double b = std::numbers::pi * k / (side - 1);
      sum += std::sin(a * x1) * std::sin(b * y1) * std::sin(a * x2) * std::sin(b * y2) /
             (4 - 2 * std::cos(a) - 2 * std::cos(b));
    }
  }
  return 2 * std::numbers::pi * 4 * sum / ((side - 1) * (side - 1));
}

TEST(FreeField, HasTheCovarianceOfTheInverseLaplacian) {
  constexpr int samples = 6000;
  const std::array<std::array<int, 4>, 4> pairs = {
      {{8, 8, 8, 8}, {8, 8, 11, 8}, {8, 8, 8, 11}, {2, 14, 3, 15}}};
  std::array<double, 4> sums{};
  for (int i = 0; i < samples; ++i) {
    const Field field = free_field_noise(18, 5, i);
    for (std::size_t p = 0; p < pairs.size(); ++p)
      sums[p] += field.at(pairs[p][0], pairs[p][1]) * field.at(pairs[p][2], pairs[p][3]) / samples;
  }
  for (std::size_t p = 0; p < pairs.size(); ++p)
    EXPECT_NEAR(sums[p], exact_covariance(18, pairs[p][0], pairs[p][1], pairs[p][2], pairs[p][3]),
                0.2);
}

TEST(FreeField, IsNamedByItsSeedAtAnyThreadCount) {
  const auto noise = [] { return free_field_noise(200, 7).values; };
  EXPECT_EQ(with_threads(1, noise), with_threads(3, noise));
  EXPECT_NEAR(free_field_noise(64, 1).at(20, 30), 3.853071836429, 1e-9);  // in every release
}

TEST(FreeField, HasAHarmonicMeanWithTheBoundaryValuesOfSle) {
  Field zero(33, 33);
  std::ranges::fill(zero.values, 0);
  const FreeFieldBoundary boundary(33);
  const Field mean = boundary.added_to(zero, 4);
  for (std::size_t y = 1; y < 32; ++y) {
    for (std::size_t x = 1; x < 32; ++x)
      EXPECT_NEAR(4 * mean.at(x, y),
                  mean.at(x - 1, y) + mean.at(x + 1, y) + mean.at(x, y - 1) + mean.at(x, y + 1),
                  1e-11);
  }
  EXPECT_NEAR(mean.at(0, 20), -std::numbers::pi / 2, 1e-12);
  for (const double kappa : {0.5, 2.0, 4.0})
    EXPECT_NEAR(boundary.added_to(zero, kappa).at(25, 0), std::numbers::pi / std::sqrt(kappa),
                1e-12);
}

TEST(FreeField, HasRaysAtKappaZeroAndItsLevelLineAtFour) {
  const Field noise = free_field_noise(128, 2);
  const FreeFieldBoundary boundary(128);
  for (const double angle : fan_angles(7)) {
    const Polyline ray = free_field_line(boundary.added_to(noise, 0), 0, angle);
    EXPECT_NEAR(std::arg(ray.back() - ray.front()), (std::numbers::pi + angle) / 2, 0.02);
  }
  const Field field = boundary.added_to(noise, 4);
  const Polyline line = free_field_line(field, 4, 1);
  const Lines level = level_lines(Heights(field, 0));
  ASSERT_EQ(line.size(), level[0].size());
  EXPECT_TRUE(is_near(line[line.size() / 2], level[0][line.size() / 2], 1e-6));
  EXPECT_TRUE(is_near(line.back(), {63.5, 127}, 1e-9));
}

TEST(FreeField, FlowLinesNeverCrossThemselvesAndEndAtAnEdge) {
  check_property(
      [] {
        const std::size_t side = any_int(16, 70);
        const double kappa =
            any_int(0, 1) == 0 ? any_int(0, 400) / 100.0 : 4 - std::pow(0.1, any_int(1, 9));
        const Field field =
            FreeFieldBoundary(side).added_to(free_field_noise(side, any_int(0, 999)), kappa);
        const Polyline line = free_field_line(field, kappa, any_int(-20, 20) / 10.0);
        RC_ASSERT(!first_crossing(line).has_value());
        RC_ASSERT(plane_of_edge_at(line.back(), side, side).has_value());
        RC_ASSERT(line.back().imag() > 0);
      },
      100);
}

TEST(FreeField, ItsMiddleLineHasTheKappaThatItWasMadeWith) {
  for (const double kappa : {1.0, 3.0, 4.0}) {
    const Verdict verdict = judge(measure(TestedFreeField{kappa, 1, 512}, 150));
    EXPECT_EQ(verdict.consistent, true) << kappa;
    for (const auto test : {test_driver, test_dimension}) {
      const Estimate found = verdict.tests[number_of(test)].kappa.value_or(Estimate());
      EXPECT_NEAR(found.value, kappa, 0.1 * kappa + 2 * found.standard_error.value_or(0));
    }
  }
}

}  // namespace
}  // namespace isct
