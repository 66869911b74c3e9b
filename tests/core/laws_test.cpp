// Many curves, one point's flow, the outer boundary and the two targets, against their exact laws.
#include "core/paths/laws.h"

#include <numbers>

#include <numeric>
#include "core/analysis/ensemble_map.h"
#include "core/curves/chosen_domain.h"
#include "core/drivers/step_flow.h"
#include "core/lattice/two_targets.h"
#include "core/paths/followed_point.h"
#include "core/paths/martingales.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

constexpr double half_turn = std::numbers::pi;

/// The angle in the half-plane of a point of the disc, for a curve from −i to i.
double angle_in_disc(Complex w) {
  return std::arg((w + Complex(0, 1)) / (1.0 + Complex(0, 1) * w));
}

TEST(Ensemble, KnowsTheDiscsAnglesAndConformalRadii) {
  const EnsembleTally tally({.kappa = 4});
  EXPECT_NEAR(static_cast<double>(tally.grid->cells().size()), half_turn * 40 * 40, 60);
  for (const auto& [number, place, is_deep] : tally.grid->cells()) {
    const Complex w = tally.grid->point(number);
    ASSERT_NEAR(place.angle, angle_in_disc(w), 1e-9) << w;
    ASSERT_NEAR(place.conformal_radius, 1 - std::norm(w), 1e-6) << w;
  }
}

TEST(Ensemble, LeftPassageAtKappaFourIsTheHarmonicFunction) {
  const EnsembleTally tally =
      measure(500, EnsembleTally({4, 7301, {.kind = DomainKind::disc}, 0.05}));
  const EnsembleMap map(tally, EnsembleMap::Kind::left);
  for (const auto& [number, place, is_deep] : tally.grid->cells()) {
    const double exact = 1 - angle_in_disc(tally.grid->point(number)) / half_turn;
    ASSERT_NEAR(map.exact.values[number], exact, 1e-7);
    ASSERT_NEAR(map.measured.values[number], exact, is_deep ? 0.1 : 0.2);
  }
  EXPECT_LT(map.gaps.value().typical, 2 * map.gaps.value().by_chance);
}

TEST(Ensemble, BothMapsFollowTheirLawsInARoomWithOtherEnds) {
  const DomainSettings room{.kind = DomainKind::polygon,
                            .polygon = {{-1, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 2}, {-1, 2}},
                            .from = Complex(1, 0.5),
                            .to = Complex(-0.5, 2)};
  const EnsembleTally tally = measure(300, EnsembleTally({2, 7302, room, 0.04}));
  for (const auto kind : {EnsembleMap::Kind::left, EnsembleMap::Kind::density}) {
    const EnsembleMap::Gaps gaps = EnsembleMap(tally, kind).gaps.value();
    EXPECT_LT(gaps.typical, 2 * gaps.by_chance);
  }
}

TEST(Ensemble, TheLawOfAnotherKappaDoesNotFit) {
  EnsembleTally tally = measure(500, EnsembleTally({2, 7303}));
  tally.setup.kappa = 4;
  for (const auto kind : {EnsembleMap::Kind::left, EnsembleMap::Kind::density}) {
    const EnsembleMap::Gaps gaps = EnsembleMap(tally, kind).gaps.value();
    EXPECT_GT(gaps.typical, 3 * gaps.by_chance);
  }
}

TEST(Ensemble, AvoidsAnObstacleAsRestrictionSaysWhereverItStands) {
  constexpr std::size_t samples = 1500;
  const EnsembleTally tally = measure(samples, EnsembleTally({8.0 / 3, 7304}));
  for (const Obstacle obstacle : {Obstacle{1, 0.5}, {-0.6, 0.8}, {2, 0.7}}) {
    EXPECT_NEAR(static_cast<double>(tally.avoiding(obstacle)) / samples,
                std::pow(1 - obstacle.ratio * obstacle.ratio, 0.625), 0.045);
    for (std::size_t i = 0; i < 100; ++i) {
      Polyline curve = *tally.curves[i];
      tally.grid->domain()->to_half_plane(curve);
      ASSERT_EQ(tally.reaches[i]->hits(obstacle),
                std::ranges::any_of(curve, [&](Complex z) { return obstacle.holds(z); }));
    }
  }
}

TEST(Ensemble, BeginsWithTheSeedsCurveAndGoesOnAlikeAfterAPause) {
  const EnsembleSetup setup{6, 5, {.kind = DomainKind::triangle}, 0.1};
  const EnsembleTally whole = measure(20, EnsembleTally(setup));
  const EnsembleTally paused = measure(20, measure(7, EnsembleTally(setup)));
  EXPECT_EQ(whole.left, paused.left);
  EXPECT_EQ(whole.near, paused.near);
  EXPECT_TRUE(
      std::ranges::equal(*whole.curves[0], BrownianCurve{{5}, 6, setup.domain}.traced(0.1).points));
}

TEST(Ensemble, HasNoLawAtZeroOrFromEightOnAndNeedsABoundedDomain) {
  for (const double kappa : {0, 8}) {
    const EnsembleMap map(measure(2, EnsembleTally({.kappa = kappa, .tolerance = 0.2})),
                          EnsembleMap::Kind::density);
    EXPECT_FALSE(map.gaps);
    EXPECT_THAT(map.caveat, testing::HasSubstr("no law"));
  }
  EXPECT_THROW(EnsembleTally({.domain = {.kind = DomainKind::strip}}), InputError);
}

TEST(StepFlow, IsTheInverseOfTheSlitMapAtEveryDistanceAndScale) {
  for (const double scale : {1e-50, 1.0, 1e5}) {
    for (const double du : {0.0, 0.3, -2.5, 40.0}) {
      const Step step{scale * scale, du * scale};
      for (double distance = 0.5; distance < 1e4; distance *= 1.3) {
        for (const double angle : {0.0, 0.01, 1.0, 2.0, 3.1}) {
          const Complex z = std::polar(distance * scale, angle);
          // The images of all points under a flat slit are the same to within rounding.
          if (du == 40 && angle < 0.1 && distance < du) continue;
          ASSERT_LT(std::abs(SlitMap(step)(StepFlow(step)(z)) - z), 1e-7 * scale) << du << z;
        }
      }
    }
  }
}

TEST(FollowedPoint, MovesAsTheSquareRootBesideAStraightCurve) {
  // More steps than are kept, so that the flow between two kept ones is tested too.
  const std::size_t steps = 300'001;
  const TracedPath path(Driver(Walk::random(1, steps), 0, steps), Points(steps + 1, 0));
  for (const Complex z : {Complex(1, 1), Complex(0.5, 0)}) {
    const FollowedPoint point(path, z);
    for (const std::size_t n : {std::size_t{0}, std::size_t{777}, steps})
      EXPECT_LT(std::abs(point.image(n) - std::sqrt(z * z + 4 * path.driver.time(n))), 1e-9);
  }
}

TEST(FollowedPoint, FarAwayItShowsTheCapacity) {
  const TracedPath path =
      TracedPath::of(Driver(Walk::random(2, 3000), 6, 1000), nullptr, TraceMethod::fast);
  const Complex z(0, 1e4);
  EXPECT_NEAR(((FollowedPoint(path, z).image(3000) - z) * z).real(), 2 * 3, 1e-3);
}

TEST(FollowedPoint, TheAxisIsSwallowedAtSixAsTheBesselProcessSaysAndSeldomAtTwo) {
  const auto share_swallowed = [](double kappa) {
    constexpr std::size_t samples = 120;
    std::vector<int> is_swallowed(samples);
    parallel_for(samples, [&](std::size_t i) {
      const RefinedPath curve = trace_brownian({7400 + i}, kappa, 1, 0.02);
      const TracedPath path(curve.driver(), curve.points);
      is_swallowed[i] =
          Following(path, std::array{Complex(1)}, 0.04).points[0].swallowed_at ? 1 : 0;
    });
    return static_cast<double>(std::ranges::count(is_swallowed, 1)) / samples;
  };
  // It is the chance that a gamma variable of the shape 1/2 − 2/κ exceeds x²/(2κt).
  EXPECT_NEAR(share_swallowed(6), 0.296, 0.13);
  EXPECT_LT(share_swallowed(2), 0.04);
}

TEST(Martingales, KeepTheirMeanAndSpreadTowardsZeroAndOne) {
  const Complex z(0.5, 0.5);
  for (const auto& [kappa, start] : {std::pair(2.0, 0.75 + 0.5 / half_turn), {4.0, 0.75}}) {
    Martingales all;
    all.extend(z, kappa, 1000,
               [&, k = kappa](std::size_t i) { return driver_seen_from(z, {7500 + i}, k, 16); });
    EXPECT_NEAR(all.mean.front().imag(), start, 1e-12);
    EXPECT_NEAR(all.mean.back().imag(), start, 3.5 * all.standard_error);
    const auto is_decided = [](const Polyline& graph) {
      return std::abs(graph.back().imag() - 0.5) > 0.4;
    };
    EXPECT_GT(std::ranges::count_if(all.graphs, is_decided), 950);
  }
}

TEST(OuterBoundary, LeavesOutAClosedBayAndMeasuresOneOnASmoothCurve) {
  // An arc that comes down to the axis, and then a stroke inside it.
  Points points;
  for (int k = 0; k <= 1000; ++k) points.push_back(1.0 - std::polar(1.0, -half_turn * k / 1000));
  for (int k = 1; k <= 300; ++k) points.push_back(2.0 + 1.0 * k * Complex(-0.003, 0.001));
  const OuterBoundary outer(IndexedPath(points), points.size() - 1);
  for (const Complex z : outer.points) ASSERT_NEAR(std::abs(z - 1.0), 1, 1e-9);
  EXPECT_LT(std::abs(outer.points.front()), 0.01);
  EXPECT_LT(std::abs(outer.points.back() - 2.0), 0.01);
  EXPECT_NEAR(outer.dimension.value().value, 1, 0.005);
  EXPECT_FALSE(OuterBoundary(IndexedPath(points), 100).dimension);
}

TEST(OuterBoundary, HasTheDualDimensionAndNotTheCurves) {
  constexpr std::size_t samples = 30;
  std::vector<double> found(samples);
  parallel_for(samples, [&](std::size_t i) {
    const RefinedPath curve = trace_brownian({7600 + i}, 6, 1, 0.008);
    found[i] = OuterBoundary(IndexedPath(curve.points), curve.steps.size()).dimension.value().value;
  });
  EXPECT_NEAR(std::reduce(found.begin(), found.end()) / samples, 4.0 / 3, 0.04);
}

TEST(TwoTargets, TheCurvesAreOneUntilTheyFirstMeetTheRimBetweenTheTargets) {
  constexpr double radius = 25;
  for (std::uint64_t seed = 7700; seed < 7760; ++seed) {
    const TwoExplorations both({.radius = 25, .seed = seed}, {130, 40});
    const auto degrees = [](Complex z) { return std::arg(z) * 180 / half_turn; };
    const Complex parting = both.curves[0][both.shared_steps];
    EXPECT_EQ(parting, both.curves[1][both.shared_steps]);
    EXPECT_NEAR(std::abs(parting), radius, 1);
    EXPECT_NEAR(degrees(parting), 85, 45 + 3);
    EXPECT_NEAR(degrees(both.curves[0].back()), 130, 3);
    EXPECT_NEAR(degrees(both.curves[1].back()), 40, 3);
    // Near its start it is the curve that has no target at all.
    const Polyline free = sampler_of({.radius = 20, .seed = seed}, 0)(false, {}).curve;
    EXPECT_TRUE(std::ranges::equal(free, std::span(both.curves[0]).first(free.size())));
  }
}

TEST(TwoTargets, EndAtEveryRadiusAndAngle) {
  for (const std::size_t radius : {2U, 3U, 7U}) {
    for (const std::array<double, 2> targets :
         {std::array{5.0, 175.0}, {174.0, 175.0}, {5.0, 6.0}}) {
      for (const Polyline& curve : TwoExplorations({.radius = radius}, targets).curves)
        EXPECT_NEAR(std::abs(curve.back()), static_cast<double>(radius), 1);
    }
  }
}

}  // namespace
}  // namespace isct
