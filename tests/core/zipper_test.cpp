#include "core/curves/zipper.h"

#include <atomic>
#include <numbers>

#include "core/curves/unzip_kernels.h"
#include "core/support/instruction_sets.h"
#include "core/support/limits.h"
#include "tests/support/checks.h"
#include "tests/support/percolation_interface.h"

namespace isct {
namespace {

constexpr std::array both_slits = {Slit::tilted, Slit::vertical};

/// The points `at(n/count)`, for n from 0 to `count`.
template <class At>
Points curve_of(int count, const At& at) {
  Points points;
  for (int n = 0; n <= count; ++n) points.push_back(at(static_cast<double>(n) / count));
  return points;
}

/// The largest difference in U and in t, over √t and t at the end.
double driver_gap(const Unzipped& one, const Unzipped& other) {
  if (one.kept != other.kept) return std::numeric_limits<double>::infinity();
  const Driver a(one.steps);
  const Driver b(other.steps);
  const double end = b.time(b.size());
  double gap = 0;
  for (std::size_t n = 1; n <= b.size(); ++n) {
    gap = std::max({gap, std::abs(a.position(n) - b.position(n)) / std::sqrt(end),
                    std::abs(a.time(n) - b.time(n)) / end});
  }
  return gap;
}

void expect_sound(const Points& points, const Unzipped& result) {
  ASSERT_EQ(result.kept.size(), result.steps.size() + 1);
  EXPECT_EQ(result.kept.size() + result.repeated + result.swallowed, points.size());
  EXPECT_TRUE(std::ranges::is_sorted(result.kept));
  for (const Step step : result.steps) {
    ASSERT_TRUE(step.dt >= limits::shortest_step && std::isfinite(step.dt + step.du));
  }
  for (const Complex z : trace(Driver(result.steps))) ASSERT_TRUE(std::isfinite(std::abs(z)));
}

TEST(Zipper, GivesBackEveryCoinToss) {
  for (const double kappa : {0.1, 2.0, 4.0, 8.0}) {
    const Driver driver(Walk::random(3, 20'000), kappa, 20'000);
    const Driver found(unzip(trace(driver)).steps);
    ASSERT_EQ(found.size(), driver.size());
    for (std::size_t i = 0; i < driver.size(); ++i) {
      ASSERT_EQ(found.step(i).du > 0, driver.step(i).du > 0) << kappa << ", step " << i;
      ASSERT_NEAR(found.position(i + 1), driver.position(i + 1), 1e-6) << kappa;
    }
    EXPECT_NEAR(found.time(found.size()), 1, 1e-8);
  }
}

TEST(Zipper, TracingGivesBackAPercolationInterface) {
  const Points points = percolation_interface(1, 20'000);
  const Unzipped result = unzip(points);
  const Points traced = trace(Driver(result.steps, 0, points[0].real()));
  ASSERT_EQ(traced.size(), points.size());
  for (std::size_t n = 0; n < points.size(); ++n) ASSERT_TRUE(is_near(traced[n], points[n], 1e-5));
}

TEST(Zipper, AnUprightRayHasAConstantDriver) {
  for (const Slit slit : both_slits) {
    const Driver found(
        unzip(curve_of(1000, [](double s) { return Complex(7, 2 * s); }), slit).steps);
    EXPECT_NEAR(found.time(1000), 1, 1e-11);
    EXPECT_NEAR(found.position(1000), 0, 1e-11);
  }
}

// The ray at the angle απ has U = 2(1 − 2α)·√(t/(α(1 − α))). Only its first slit follows it
// exactly.
TEST(Zipper, ARayHasASquareRootDriver) {
  for (const double alpha : {0.1, 0.3, 0.8}) {
    const double beta = 1 - alpha;
    const Complex tip =
        std::polar(std::pow(alpha, alpha) * std::pow(beta, beta), alpha * std::numbers::pi);
    const Step whole = unzip(Points{0, tip}).steps.at(0);
    EXPECT_NEAR(whole.dt, alpha * beta / 4, 1e-15);
    EXPECT_NEAR(whole.du, beta - alpha, 1e-15);
    for (const Slit slit : both_slits) {
      const Driver found(unzip(curve_of(5000, [&](double s) { return s * tip; }), slit).steps);
      EXPECT_NEAR(found.time(5000), whole.dt, 1e-4);
      EXPECT_NEAR(found.position(5000), whole.du, 1e-3);
    }
  }
}

// The circle |z − 1| = 1 from the origin has U = 3(1 − √(1 − 2t)). A Möbius map makes its arc an
// upright slit, which shows that the arc up to the angle θ has t = (1 − cos⁴(θ/2))/2.
TEST(Zipper, AnArcOfACircleHasItsKnownDriver) {
  constexpr double angle = 2.5;
  const Points arc = curve_of(5000, [](double s) { return 1.0 - std::polar(1.0, -angle * s); });
  for (const Slit slit : both_slits) {
    const Driver found(unzip(arc, slit).steps);
    for (const std::size_t n : {1000, 3000, 5000}) {
      const double root = std::pow(std::cos(angle * static_cast<double>(n) / 5000 / 2), 2);
      EXPECT_NEAR(found.time(n), (1 - root * root) / 2, 1e-4);
      EXPECT_NEAR(found.position(n), 3 * (1 - root), 1e-3);
    }
  }
}

TEST(Zipper, EveryInstructionSetAgreesWithThePlainMethod) {
  const Points zigzag = curve_of(200, [](double s) { return Complex(std::sin(300 * s), 40 * s); });
  const Points flat = curve_of(200, [](double s) { return Complex(-s, 1e-4 * std::sqrt(s)); });
  for (const Points& points : {percolation_interface(2, 700), zigzag, flat}) {
    for (const Slit slit : both_slits) {
      const Unzipped plain = unzip(points, slit, TraceMethod::direct);
      for (const std::string& name : instruction_sets()) {
        const ScopedInstructionSet chosen(name);
        EXPECT_LT(driver_gap(unzip(points, slit), plain), 1e-9) << name << ", " << points.size();
      }
    }
  }
}

TEST(Zipper, EveryShortLengthAgreesWithThePlainMethod) {
  for (std::size_t count = 2; count < 70; ++count) {
    const Points points = percolation_interface(count, count);
    for (const Slit slit : both_slits) {
      EXPECT_LT(driver_gap(unzip(points, slit), unzip(points, slit, TraceMethod::direct)), 1e-9);
    }
  }
}

TEST(Zipper, TheVectorInverseUndoesASlitMap) {
  check_property([] {
    const SlitMap map({1, any_int(-9, 9) * std::pow(10.0, any_int(-3, 3))});
    const double scale = (map.p + map.q) * std::pow(2.0, any_int(-8, 5)) / 100;
    Points points;
    for (std::size_t i = 0; i < Batch::capacity; ++i) {
      points.push_back(scale * Complex(any_int(-100, 100), any_int(1, 100)));
    }
    Batch batch(points);
    for (std::size_t i = 0; i < batch.size; ++i) batch.set(i, map(points[i]));
    unzip_tilted(Cut::to(map(0), Slit::tilted), {batch.x.data(), batch.y.data(), batch.size});
    for (std::size_t i = 0; i < batch.size; ++i) {
      RC_ASSERT(std::abs(batch[i] - points[i]) < 1e-10 * (map.p + map.q));
    }
  });
}

TEST(Zipper, ScaleAndPlaceDoNotMatter) {
  const Points points = percolation_interface(3, 1000);
  for (const Slit slit : both_slits) {
    for (const double scale : {1e-30, 1e10}) {
      Points moved = points;
      for (Complex& z : moved) z = scale * (z + 1e4);
      Unzipped result = unzip(moved, slit);
      for (Step& step : result.steps) step = {step.dt / (scale * scale), step.du / scale};
      EXPECT_LT(driver_gap(result, unzip(points, slit)), 1e-8) << scale;
    }
  }
}

TEST(Zipper, SkipsAndCountsRepeatedAndSwallowedPoints) {
  const Points points = {0, 0, {0, 1}, {0, 1}, {3, 0}, {1, 2}, {5, 1e-20}, {1, 3}};
  for (const TraceMethod method : {TraceMethod::fast, TraceMethod::direct}) {
    for (const Slit slit : both_slits) {
      const Unzipped result = unzip(points, slit, method);
      EXPECT_THAT(result.kept, testing::ElementsAre(0, 2, 5, 7));
      EXPECT_EQ(result.repeated, 2U);
      EXPECT_EQ(result.swallowed, 2U);
      EXPECT_TRUE(unzip({}, slit, method).steps.empty());
      EXPECT_TRUE(unzip(Points{1, 2}, slit, method).steps.empty());
    }
  }
}

TEST(Zipper, AnyPolylineGivesStepsThatCanBeTraced) {
  check_property([] {
    // A walk on a small grid crosses, retraces and touches all the time.
    const double scale = std::pow(10.0, any_int(-70, 10));
    const Complex cell(scale, scale * std::pow(10.0, -any_int(0, 3) * any_int(0, 5)));
    const int reach = any_int(1, 6);
    Points points = {0};
    for (int n = any_int(1, 150); n > 0; --n) {
      points.emplace_back(cell.real() * any_int(-reach, reach), cell.imag() * any_int(0, reach));
    }
    for (const Slit slit : both_slits) expect_sound(points, unzip(points, slit));
    points.resize(std::min<std::size_t>(points.size(), 20));
    for (const Slit slit : both_slits)
      expect_sound(points, unzip(points, slit, TraceMethod::direct));
  });
}

TEST(Zipper, ComesOutOfADeepFjordUnharmed) {
  // Up one wall, down a channel a hundred times as long as it is wide, and on above it.
  Points points = curve_of(300, [](double s) { return Complex(0, s); });
  for (int n = 300; n > 30; --n) points.emplace_back(0.02, n / 300.0);
  for (int n = 30; n < 600; ++n) points.emplace_back(0.01, n / 300.0);
  for (const Slit slit : both_slits) {
    const Unzipped result = unzip(points, slit);
    expect_sound(points, result);
    EXPECT_EQ(result.kept.back(), points.size() - 1);
    const Driver found(result.steps);
    EXPECT_NEAR(found.time(found.size()), 1, 0.02);
  }
}

TEST(Zipper, TheBitsDoNotDependOnTheThreadCount) {
  const Points points = percolation_interface(4, 20'000);
  for (const Slit slit : both_slits) {
    const auto steps = [&] { return unzip(points, slit).steps; };
    EXPECT_TRUE(with_threads(1, steps) == with_threads(3, steps));
  }
}

TEST(Zipper, ReportsProgressAndCanBeCancelled) {
  const Points points = percolation_interface(5, 10'000);
  std::vector<double> reports;
  unzip(points, Slit::vertical, TraceMethod::fast, {{}, [&](double f) { reports.push_back(f); }});
  EXPECT_GT(reports.size(), 10U);
  EXPECT_TRUE(std::ranges::is_sorted(reports));
  EXPECT_EQ(reports.back(), 1);
  for (const TraceMethod method : {TraceMethod::fast, TraceMethod::direct}) {
    std::atomic<int> asked = 0;
    EXPECT_THROW(unzip(points, Slit::tilted, method, {[&] { return ++asked > 15; }}), Cancelled);
  }
}

}  // namespace
}  // namespace isct
