#include "core/paths/refinement.h"

#include <map>

#include "core/paths/deep_zoom.h"
#include "core/paths/indexed_path.h"
#include "core/paths/trace.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

/// The Brownian motion's value at each named moment of a path.
std::map<std::uint64_t, double> values_of(const RefinedPath& path) {
  std::map<std::uint64_t, double> values;
  double sum = 0;
  for (const BrownianStep& step : path.steps) values[step.end] = sum += step.db;
  return values;
}

TEST(Refinement, LeavesNoLongSegmentAndMeetsThePlainIteration) {
  for (const double kappa : {0.0, 2.0, 6.0, 8.0}) {
    const RefinedPath path = trace_brownian({3}, kappa, 1.3, 0.02);
    EXPECT_LE(longest_segment(path.points), 0.02);
    EXPECT_EQ(path.too_long, 0);
    const Driver driver = path.driver();
    EXPECT_NEAR(driver.time(driver.size()), 1.3, 1e-9);
    for (const std::size_t n : {driver.size() / 3, driver.size()}) {
      EXPECT_TRUE(is_near(path.points[n], direct_point(driver, n), 1e-8)) << kappa;
    }
  }
}

TEST(Refinement, LooksAtOneBrownianPathWhateverKappaAndTolerance) {
  const auto coarse = values_of(trace_brownian({9}, 2, 1, 0.05));
  const auto fine = values_of(refine(RefinedPath::coarsest({9}, 6, 1), 0.01));
  std::size_t shared = 0;
  for (const auto& [moment, value] : coarse) {
    if (!fine.contains(moment)) continue;
    EXPECT_NEAR(fine.at(moment), value, 1e-12);
    ++shared;
  }
  EXPECT_GT(shared, coarse.size() / 2);
}

TEST(Refinement, HasTheSameBitsAtAnyThreadCount) {
  const auto traced = [] { return trace_brownian({1}, 6, 1, 0.02).points; };
  EXPECT_TRUE(with_threads(1, traced) == with_threads(3, traced));
}

TEST(Refinement, CountsTheSegmentsThatPrecisionLeavesTooLong) {
  const auto first_is_too_long = [](Complex from, Complex /*to*/) { return from == 0.0; };
  const RefinedPath path = refine(RefinedPath::coarsest({1}, 2, 1), first_is_too_long);
  EXPECT_EQ(path.too_long, 1);
  EXPECT_LT(path.steps.front().dt, 1e-100);
  EXPECT_TRUE(is_near(path.points.back(), direct_point(path.driver(), path.steps.size()), 1e-8));
}

TEST(DeepZoom, KeepsFindingDetailAroundAPinThatHoldsStill) {
  constexpr double tolerance = 0.03;
  ZoomedPath zoomed{trace_brownian({2}, 4, 1, tolerance)};
  const Complex pin = zoomed.path.points[zoomed.path.points.size() / 2];
  const Box view = Box{-1e-6, -1e-6, 1e-6, 1e-6}.moved(pin);
  ASSERT_GT(magnification(view, 1), 1e6);
  for (const Focus& focus : stages_towards({}, {view, pin}, 1)) {
    zoomed = refine_around(zoomed, focus, tolerance * extent(focus.view), 0.2);
  }
  const IndexedPath path(zoomed.path.points);
  const std::size_t last = path.points().size() - 1;
  EXPECT_TRUE(path.nearest(pin - zoomed.drift, 1e-3 * extent(view), last));
  std::size_t visible = 0;
  for (const Polyline& piece : path.visible(0, last, view.moved(-zoomed.drift), 0)) {
    EXPECT_LE(longest_segment(piece), 2 * tolerance * extent(view));
    visible += piece.size();
  }
  EXPECT_GT(visible, 100);
}

TEST(IndexedPath, ShowsAndFindsWhatBruteForceDoes) {
  const Points points = trace(Driver(Walk::random(1, 5000), 6, 5000));
  const IndexedPath path(points);
  check_property(
      [&] {
        const Complex z =
            points[any_int(0, 5000)] + Complex(any_int(-9, 9), any_int(-9, 9)) / 101.0;
        const auto distance = [z](Complex point) { return std::abs(point - z); };
        RC_ASSERT(points[*path.nearest(z, 1, 5000)] ==
                  *std::ranges::min_element(points, {}, distance));
        const Box window = Box::around({&z, 1}).grown(any_int(1, 50) / 100.0);
        RC_ASSERT(path.visible(0, 5000, window, 0) == thinned(points, window, 0));
      },
      50);
}

}  // namespace
}  // namespace isct
