#include "core/drivers/dyson.h"

#include <numbers>

#include "core/analysis/statistics.h"
#include "core/paths/laws.h"
#include "core/paths/trace.h"
#include "core/support/error.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

TEST(SeveralCurves, TheDriversNeverMeetAndHaveDysonsMeanSquare) {
  for (const auto& [kappa, count] : {std::pair(4.0, 2U), {6.0, 3U}, {2.0, 8U}}) {
    RunningStatistics squares;
    for (std::uint64_t seed = 8100; seed < 8700; ++seed) {
      const SeveralCurves curves = dyson_driver({seed, 1000, 1}, kappa, count).curves;
      double sum = 0;
      for (std::size_t i = 0; i < count; ++i) {
        sum += std::pow(curves.drivers[i].back(), 2);
        ASSERT_TRUE(i == 0 ||
                    std::ranges::equal(curves.drivers[i - 1], curves.drivers[i], std::less()));
      }
      squares.add(sum / count);
    }
    // Steps this few add about a percent.
    EXPECT_NEAR(squares.mean(), (kappa + 4 * (count - 1)) / count,
                0.05 + 3 * squares.standard_error().value());
  }
}

TEST(SeveralCurves, WithoutNoiseTwoAreRaysAtSixtyDegrees) {
  const auto [driver, curves] = dyson_driver({1, 20'000, 1}, 0, 2);
  const Points points = trace(driver);
  const std::vector<std::size_t> tips = curves.tips(driver.size());
  // The drivers are ±√(2t). They are the critical points of z^(1 − 2α)·(z² − c²)^α, which maps onto
  // the plane less two rays at the angle απ and has the capacity αc² = 2t, only if α = 1/3.
  EXPECT_NEAR(curves.drivers[1].back(), std::numbers::sqrt2, 0.01);
  EXPECT_NEAR(std::arg(points[tips[0]]), 2 * std::numbers::pi / 3, 0.01);
  EXPECT_NEAR(std::arg(points[tips[1]]), std::numbers::pi / 3, 0.01);
}

// Nearer to the axis it takes far more steps; docs/laws.md gives the figures.
TEST(SeveralCurves, APointLiesBetweenTwoAsGamsaAndCardySay) {
  constexpr int samples = 1000;
  const std::array angles = {std::numbers::pi / 3, std::numbers::pi / 2};
  std::array<double, 2> between{};
  for (std::uint64_t seed = 8100; seed < 8100 + samples; ++seed) {
    const auto [driver, curves] = dyson_driver({seed, 2000, 1}, 4, 2);
    const std::vector<CurveRow> rows = rows_by_curve(curves, driver, trace(driver));
    for (std::size_t i = 0; i < angles.size(); ++i) {
      // Seen from a point between them, the left curve runs clockwise and the right one the other
      // way.
      const Complex z = std::polar(0.25, angles.at(i));
      std::array<double, 2> turned{};
      for (std::size_t n = 1; n < rows.size(); ++n) {
        if (rows[n].curve == rows[n - 1].curve)
          turned.at(rows[n].curve - 1) += std::arg((rows[n].z - z) / (rows[n - 1].z - z));
      }
      between.at(i) += turned[0] < 0 && turned[1] > 0 ? 1.0 / samples : 0;
    }
  }
  EXPECT_NEAR(between[0], 0.596, 0.05);
  EXPECT_NEAR(between[1], 0.703, 0.05);
}

TEST(SeveralCurves, ManyFillTheOutlineOfHottaAndKatori) {
  const auto [driver, curves] = dyson_driver({8100, 20'000, 4}, 2, 64);
  const Points points = trace(driver);
  const Polyline outline = outline_of_many_curves(4);
  EXPECT_NEAR(Box::around(outline).top, 4 / std::sqrt(std::numbers::e), 1e-12);
  for (const std::size_t tip : curves.tips(driver.size())) {
    const auto distance = [&](Complex z) { return std::abs(z - points[tip]); };
    EXPECT_LT(distance(std::ranges::min(outline, {}, distance)), 0.3);
  }
}

TEST(SeveralCurves, EachGoesOnFromItsOwnTipAndAllShareTheStepsAndTheTime) {
  const auto [driver, curves] = dyson_driver({8101, 5003, 2}, 3, 5);
  const std::vector<CurveRow> rows = rows_by_curve(curves, driver, trace(driver));
  ASSERT_EQ(rows.size(), 5003 + 5);
  EXPECT_NEAR(driver.time(driver.size()), 2, 1e-12);
  EXPECT_EQ(std::ranges::max(rows, {}, &CurveRow::step).step, 5003);
  for (std::size_t i = 0; i < rows.size(); ++i)
    ASSERT_LT(std::abs(rows[i].z - (rows[i].step == 0 ? 0 : rows[i - 1].z)),
              rows[i].step == 0 ? 0.005 : 0.2);
  EXPECT_THROW(dyson_driver({1, 4, 1}, 3, 5), InputError);
}

TEST(SeveralCurves, APreviewIsTheSameCurvesMoreCoarsely) {
  const SeveralCurves fine = dyson_driver({8102, 40'000, 1}, 4, 4).curves;
  const SeveralCurves coarse = dyson_driver({8102, 40'000, 1}, 4, 4, 3000).curves;
  for (std::size_t i = 0; i < 4; ++i)
    EXPECT_NEAR(coarse.drivers[i].back(), fine.drivers[i].back(), 0.1);
}

}  // namespace
}  // namespace isct
