#include "core/analysis/dimension.h"

#include <atomic>
#include <numbers>
#include <set>

#include "core/analysis/box_count.h"
#include "core/analysis/point_kernel.h"
#include "core/paths/thinning.h"
#include "core/support/instruction_sets.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

double box_dimension(const Polyline& curve, std::size_t coarsest, std::size_t finest) {
  const auto counts = count_boxes(curve, 1, finest);
  return std::log2(static_cast<double>(counts[finest]) / static_cast<double>(counts[coarsest])) /
         static_cast<double>(finest - coarsest);
}

Polyline koch_curve(int depth) {
  Polyline curve = {{0.013, 0.021}, {1.013, 0.021}};
  for (int level = 0; level < depth; ++level) {
    Polyline finer = {curve.front()};
    for (std::size_t i = 1; i < curve.size(); ++i) {
      const Complex a = curve[i - 1];
      const Complex third = (curve[i] - a) / 3.0;
      finer.insert(finer.end(),
                   {a + third, a + third + third * std::polar(1.0, std::numbers::pi / 3),
                    a + 2.0 * third, curve[i]});
    }
    curve = finer;
  }
  return curve;
}

Polyline hilbert_curve(int depth) {
  Polyline curve = {{0.5, 0.5}};
  for (int level = 0; level < depth; ++level) {
    Polyline finer;
    for (const Complex z : curve) finer.emplace_back(z.imag() / 2, z.real() / 2);
    for (const Complex z : curve) finer.push_back(z / 2.0 + Complex(0, 0.5));
    for (const Complex z : curve) finer.push_back(z / 2.0 + Complex(0.5, 0.5));
    for (const Complex z : curve) finer.emplace_back(1 - z.imag() / 2, 0.5 - z.real() / 2);
    curve = finer;
  }
  return curve;
}

TEST(BoxCount, FindsTheDimensionsOfKnownShapes) {
  EXPECT_NEAR(box_dimension({{0.01, 0.02}, {0.93, 0.71}}, 5, 12), 1, 0.01);
  EXPECT_NEAR(box_dimension(koch_curve(9), 6, 12), std::log(4) / std::log(3), 0.02);
  EXPECT_EQ(box_dimension(hilbert_curve(7), 1, 7), 2);
}

TEST(BoxCount, CountsASegmentAlongAnEdgeOnce) {
  EXPECT_EQ(boxes_met(Polyline{{0.5, 1}, {3.5, 1}}, 1).size(), 4);
  EXPECT_EQ(boxes_met(Polyline{{-2, 2.5}, {-2, -0.5}}, 1).size(), 4);
  EXPECT_EQ(boxes_met(Polyline{{0, 0}, {3, 3}}, 1).size(), 4);
  EXPECT_EQ(boxes_met(Polyline{{1, 1}}, 1).size(), 1);
}

TEST(BoxCount, MeetsBruteForceEvenOnEdgesAndCorners) {
  // Corners lie on quarters, at most 16 apart. So a segment crosses edges only at multiples of
  // 1/720720 = 1/lcm(1…16) of its length: looking at those of k/d and just beside them is exact.
  check_property(
      [] {
        std::vector<std::array<std::int64_t, 2>> corners(any_int(2, 5));
        Polyline line;
        for (auto& [x, y] : corners) {
          x = any_int(-8, 8);
          y = any_int(-8, 8);
          line.emplace_back(static_cast<double>(x) / 4, static_cast<double>(y) / 4);
        }
        constexpr std::int64_t whole = 2 * std::int64_t{720'720};
        std::set<Cell> expected;
        for (std::size_t i = 1; i < corners.size(); ++i) {
          const auto index_at = [&](std::size_t axis, std::int64_t t) {
            return (corners[i - 1][axis] * (whole - t) + corners[i][axis] * t + 8 * whole) /
                       (4 * whole) -
                   2;
          };
          for (std::int64_t d = 1; d <= 16; ++d) {
            for (std::int64_t k = 0; k <= d; ++k) {
              for (const std::int64_t beside : {-1, 0, 1}) {
                const std::int64_t t = std::clamp<std::int64_t>(whole * k / d + beside, 0, whole);
                expected.insert({index_at(0, t), index_at(1, t)});
              }
            }
          }
        }
        const std::vector<Cell> cells = boxes_met(line, 1);
        RC_ASSERT(cells.size() == expected.size());
        RC_ASSERT(std::set(cells.begin(), cells.end()) == expected);
        RC_ASSERT(count_boxes(line, 1, 2).front() == expected.size());
      },
      500);
}

TEST(Statistics, MeetTextbookValues) {
  RunningStatistics values;
  for (const double value : {2, 4, 4, 4, 5, 5, 7, 9}) values.add(value);
  EXPECT_DOUBLE_EQ(values.mean(), 5);
  EXPECT_DOUBLE_EQ(*values.standard_error(), std::sqrt(32.0 / 7 / 8));
  EXPECT_NEAR(binomial_interval(8, 10).low, 0.4902, 1e-4);
  EXPECT_NEAR(binomial_interval(8, 10).high, 0.9433, 1e-4);
  const std::vector<double> slopes = {1.7 - 0.3 + 0.1, 1.7 - 0.15 + 0.025, 1.7 - 0.03 + 0.001};
  EXPECT_NEAR(extrapolation({1000, 2000, 10'000}).coefficients(slopes)[0], 1.7, 1e-9);
}

TEST(Dimension, DoesNotDependOnThreadsOrOnPauses) {
  for (const DimensionMethod method : {DimensionMethod::boxes, DimensionMethod::refinement}) {
    const DimensionExperiment experiment{6, method, 4, {1000, 3000}, 4};
    const DimensionTally whole = with_threads(1, [&] { return measure(experiment, 9); });
    EXPECT_TRUE(whole ==
                with_threads(4, [&] { return measure(experiment, 9, measure(experiment, 4)); }));
  }
}

TEST(Dimension, BoxesReadLowAsAnIndependentTrialDoes) {
  // The trial, with its own walks, found 1.24 and 1.55 at N = 50 000.
  EXPECT_NEAR(
      measure(DimensionExperiment{.kappa = 2, .steps = {50'000}}, 20).estimate({2, 6}).value, 1.24,
      0.04);
  EXPECT_NEAR(
      measure(DimensionExperiment{.kappa = 6, .steps = {50'000}}, 20).estimate({2, 6}).value, 1.55,
      0.04);
}

TEST(Dimension, TheStraightPathOfKappaZeroMeetsOneColumnOfBoxes) {
  const DimensionTally tally = measure(DimensionExperiment{.kappa = 0, .steps = {1000}}, 1);
  EXPECT_NEAR(std::exp2(tally.scalings[0].log2_counts.at(6).mean()), 128.5, 0.51);
}

TEST(Dimension, RefinementMeetsTheTheory) {
  for (const double kappa : {1, 3, 5}) {
    const DimensionExperiment experiment{
        .kappa = kappa, .method = DimensionMethod::refinement, .finest_level = 7};
    EXPECT_NEAR(measure(experiment, 48).estimate({4, 7}).value, 1 + kappa / 8, 0.03) << kappa;
  }
}

DimensionExperiment point_flow(double kappa, std::uint64_t seed = 1) {
  return {kappa, DimensionMethod::flow, seed};
}

TEST(PointFlow, MeetsTheExactLawAtEveryScale) {
  // With cos θ uniform, the radius falls by ε with a chance of exactly ε^(2 − d).
  constexpr double samples = 100'000;
  for (const double kappa : {0.0, 1.0, 4.0, 6.0, 7.0, 7.5, 7.9}) {
    const DimensionTally tally = measure(point_flow(kappa), static_cast<std::size_t>(samples));
    for (std::size_t level = 0; level <= 8; ++level) {
      const double chance = std::exp2((kappa / 8 - 1) * static_cast<double>(level));
      EXPECT_NEAR(static_cast<double>(tally.reached[level]) / samples, chance,
                  4 * std::sqrt(chance * (1 - chance) / samples) + 0.003 * chance)
          << kappa << ' ' << level;
    }
    const Estimate estimate = tally.estimate({2, 6});
    EXPECT_NEAR(estimate.value, 1 + kappa / 8, 4 * *estimate.standard_error) << kappa;
  }
}

TEST(PointFlow, ReachesEveryPointFromEightOn) {
  for (const double kappa : {8, 10, 64})
    EXPECT_EQ(measure(point_flow(kappa), 2000).estimate({2, 6}).value, 2) << kappa;
}

TEST(PointFlow, WithoutNoiseLeavesTheRadiusThatAVerticalLineDoes) {
  // In a quarter-plane, the conformal radius is |cos θ| times that in the half-plane.
  PointLanes points;
  points.y.fill(std::atanh(0.3F));
  for (int stride = 0; stride < 10; ++stride) advance_points(points, 0, 0.01);
  EXPECT_NEAR(std::exp(-points.fall[0]), 0.3, 3e-4);
}

TEST(PointFlow, TheEstimateIsTheLeastSquaresSlope) {
  const DimensionTally tally{.samples = 1000, .reached = {1000, 700, 300, 200, 50, 0}};
  const std::vector<double> levels = {1, 2, 3, 4};
  const std::vector logs = {std::log2(700), std::log2(300), std::log2(200), std::log2(50)};
  EXPECT_NEAR(tally.estimate({1, 4}).value, 2 + PolynomialFit(levels, 1).coefficients(logs)[1],
              1e-12);
  EXPECT_TRUE(tally.has_estimate({1, 4}));
  EXPECT_FALSE(tally.has_estimate({1, 5}));
}

TEST(PointFlow, TheStandardErrorMatchesTheScatterBetweenSeeds) {
  for (const double kappa : {1, 7}) {
    RunningStatistics dimensions;
    RunningStatistics errors;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      const Estimate estimate = measure(point_flow(kappa, seed), 2000).estimate({2, 6});
      dimensions.add(estimate.value);
      errors.add(*estimate.standard_error);
    }
    EXPECT_NEAR(errors.mean() / (*dimensions.standard_error() * std::sqrt(200)), 1, 0.15) << kappa;
  }
}

TEST(PointFlow, DoesNotDependOnThreadsPausesOrTheInstructionSet) {
  const DimensionExperiment flow = point_flow(6);
  const DimensionTally whole = with_threads(1, [&] { return measure(flow, 20'000); });
  EXPECT_TRUE(whole == with_threads(4, [&] { return measure(flow, 20'000, measure(flow, 777)); }));

  const auto advanced = [] {
    PointLanes points;
    points.first_share.fill(1);
    std::uint32_t word = 1;
    for (auto& row : points.noise) std::ranges::generate(row, [&] { return word *= 747'796'405; });
    advance_points(points, 6, 0.02);
    return std::pair(points.y, points.fall);
  };
  const auto best = advanced();
  for (const std::string& name : instruction_sets()) {
    const ScopedInstructionSet chosen(name);
    EXPECT_TRUE(advanced() == best) << name;
    EXPECT_TRUE(measure(flow, 20'000) == whole) << name;
  }
}

TEST(PointFlow, StreamsItsSamplesAndCanBeCancelled) {
  std::atomic<std::size_t> seen = 0;
  EXPECT_THROW(measure(point_flow(6), 1'000'000'000, {}, {[&] { return seen > 10'000; }},
                       [&](const DimensionTally& tally) { seen = tally.samples; }),
               Cancelled);
}

}  // namespace
}  // namespace isct
