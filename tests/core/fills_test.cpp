#include <numbers>

#include "core/paths/hull.h"
#include "core/paths/sides.h"
#include "core/paths/trace.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

bool encloses(const std::vector<Polyline>& polygons, Complex z) {
  bool is_inside = false;
  for (const Polyline& polygon : polygons) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Complex a = polygon[i] - z;
      const Complex b = polygon[(i + 1) % polygon.size()] - z;
      if ((a.imag() > 0) != (b.imag() > 0) && ((std::conj(a) * b).imag() > 0) == (b.imag() > 0))
        is_inside = !is_inside;
    }
  }
  return is_inside;
}

IndexedPath path_through(const Polyline& corners) {
  Points points(corners.size());
  std::ranges::copy(corners, points.begin());
  return IndexedPath(std::move(points));
}

/// From −1 over the unit circle, until it is `gap` above the axis.
IndexedPath arch_with_gap(double gap) {
  Polyline arch;
  for (int n = 0; n <= 1000; ++n)
    arch.push_back(-std::polar(1.0, -n * (std::numbers::pi - std::asin(gap)) / 1000));
  return path_through(arch);
}

Polyline left_of(const IndexedPath& path, const Driver& driver, std::size_t steps,
                 const Sight& sight) {
  const Polyline ray =
      ray_from_tip(path, driver, std::make_shared<BlockTree>(driver), steps, sight);
  return left_side(path, steps, ray, sight);
}

TEST(Sides, OfAnUprightSlitAreTheQuadrants) {
  const Driver driver(std::vector<Step>(10, {0.1, 0}), 0, 3);
  const IndexedPath path(trace(driver));
  for (const std::size_t steps : {0, 1, 10}) {
    const Polyline left = left_of(path, driver, steps, {{-5, 0, 9, 50}, 0.01});
    for (const double y : {0.01, 1.0, 2.5, 49.0}) {
      EXPECT_TRUE(encloses({left}, {2.999, y}) && encloses({left}, {-4.9, y}));
      EXPECT_FALSE(encloses({left}, {3.001, y}) || encloses({left}, {8.9, y}));
    }
  }
}

// A point w that is left of the driver is sent left of the curve, by the plain iteration.
TEST(Sides, FollowTheSignOfThePreimage) {
  for (const double kappa : {2.0, 6.0, 8.0}) {
    const Driver driver(Walk::random(3, 3000), kappa, 3000);
    const IndexedPath path(trace(driver));
    for (const std::size_t steps : {1100, 3000}) {
      for (int i = 0; i < 60; ++i) {
        const Complex w = std::polar(0.1 * std::pow(1.07, i), 0.5 + 2.14 * (i * 37 % 60) / 59);
        Complex z = w;
        for (std::size_t n = steps; n-- > 0;) z = SlitMap(driver.step(n))(z);
        // In the small window nearly all of the curve is chords.
        for (const double reach : {10.0, 0.01}) {
          const Sight sight{Box::around({&z, 1}).grown(reach), 1e-4 * reach};
          EXPECT_EQ(encloses({left_of(path, driver, steps, sight)}, z), w.real() < 0)
              << kappa << ' ' << steps << ' ' << w << ' ' << reach;
        }
      }
    }
  }
}

TEST(Sides, OutlineCostsWhatIsVisibleAndWindsAsThePathDoes) {
  const IndexedPath path(trace(Driver(Walk::random(1, 50'000), 6, 50'000)));
  const Box window = Box::around({&path.points()[20'000], 1}).grown(0.02);
  Polyline outline;
  for (const std::size_t n : path.outline(50'000, window, 1e-9))
    outline.push_back(path.points()[n]);
  EXPECT_LT(outline.size(), 2000U);
  const std::vector<Polyline> all = {{path.points().begin(), path.points().end()}};
  for (int i = 0; i < 50; ++i) {
    const Complex z = window.centre() + std::polar(0.0004 * i, 2.4 * i) + Complex(1e-5, 0);
    EXPECT_EQ(encloses({outline}, z), encloses(all, z)) << z;
  }
}

TEST(Hull, OfARayIsEmptyAwayFromItsFoot) {
  for (const double angle : {0.6, 1.0, std::numbers::pi / 2, 2.3}) {
    const IndexedPath path = path_through({0, std::polar(1.0, angle)});
    const Hull hull(path, plan_hull(path.bounds(), {}));
    EXPECT_THAT(hull.parts(1, {}, {-2, 0.05, 2, 2})[0], testing::IsEmpty()) << angle;
  }
}

TEST(Hull, ClosesAnArchWhenItsGapIsNarrowerThanTheResolution) {
  const IndexedPath open = arch_with_gap(0.03);
  const HullPlan plan = plan_hull(open.bounds(), {}, 0.02);
  EXPECT_DOUBLE_EQ(plan.resolution, 0.02);
  EXPECT_EQ(Hull(open, plan).swallowed_at({0, 0.5}), Hull::never);

  const Hull hull(arch_with_gap(0.001), plan);
  const double step = 1000 * (1 - 0.02 / std::numbers::pi);
  EXPECT_NEAR(hull.swallowed_at({0, 0.5}), step, 2);
  EXPECT_EQ(hull.swallowed_at({0.8, 0.8}), Hull::never);
  EXPECT_FALSE(encloses(hull.parts(990, {}, {-2, 0, 2, 2})[0], {0, 0.5}));
  double area = 0;
  const auto parts = hull.parts(1000, {}, {-2, 0, 2, 2});
  for (const Polyline& polygon : parts[0]) {
    for (std::size_t i = 0; i < polygon.size(); ++i)
      area += (std::conj(polygon[i]) * polygon[(i + 1) % polygon.size()]).imag() / 2;
  }
  EXPECT_NEAR(area, std::numbers::pi / 2, 0.015);
}

TEST(Hull, GivesEachPocketTheStepThatClosedIt) {
  // A square closes on the axis at step 3, and a roof over it at step 7.
  const IndexedPath path =
      path_through({0, {0, 1}, {1, 1}, {1, 0.001}, {2, 1}, {2, 2}, {-1, 2}, {-1, 0.001}});
  const Hull hull(path, plan_hull(path.bounds(), {}));
  EXPECT_EQ(hull.swallowed_at({0.5, 0.5}), 3);
  EXPECT_EQ(hull.swallowed_at({0.5, 1.5}), 7);
  EXPECT_EQ(hull.swallowed_at({1.8, 0.3}), Hull::never);
  const std::vector<std::size_t> ends = {3};
  const auto parts = hull.parts(7, ends, {-3, 0, 3, 3});
  EXPECT_TRUE(encloses(parts[0], {0.5, 0.5}) && !encloses(parts[0], {0.5, 1.5}));
  EXPECT_TRUE(encloses(parts[1], {0.5, 1.5}) && !encloses(parts[1], {0.5, 0.5}));
}

TEST(Hull, InAZoomKnowsWhatClosesOutOfViewAndOpensGapsInIt) {
  const IndexedPath path = arch_with_gap(0.001);
  const auto near = [&](Complex z, double reach) {
    return Hull(path, plan_hull(path.bounds(), Box::around({&z, 1}).grown(reach)));
  };
  for (const double reach : {1e-2, 1e-5, 1e-9}) {
    const Complex top = path.points()[500];
    const Hull hull = near(top, reach);
    // The gap is a tenth of its distance at step 955.
    EXPECT_THAT(hull.swallowed_at(top - Complex(0, reach / 2)),
                testing::AllOf(testing::Ge(955), testing::Le(1000)))
        << reach;
    EXPECT_EQ(hull.swallowed_at(top + Complex(0, reach / 2)), Hull::never) << reach;
  }
  EXPECT_EQ(near(1, 0.01).swallowed_at({0, 0.5}), Hull::never);
  EXPECT_TRUE(near({5, 5}, 0.01).plan().grids.empty());
}

TEST(Checkerboard, ARegionWithNoWidthHasNoStrips) {
  EXPECT_TRUE(checkerboard({2, 0, 2, 1}, 0).empty());
  EXPECT_LE(straight_grid({2, 0, 2, 1e-300}, 0).verticals.size(), 1);
}

}  // namespace
}  // namespace isct
