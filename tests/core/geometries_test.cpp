#include "core/curves/geometry_zipper.h"
#include "core/domains/domain.h"
#include "core/maps/chain.h"
#include "core/paths/refinement.h"
#include "core/paths/trace.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

Domain own_domain(Geometry geometry) {
  return {geometry == Geometry::radial ? disc_shape(1) : strip_shape(), geometry};
}

Points traced_in(Geometry geometry, const Driver& driver) {
  Points points = LoewnerChain(geometry, driver).tips();
  own_domain(geometry).from_half_plane(points);
  return points;
}

/// The tip by the geometry's own equation, run backwards from beside the driver with Runge-Kutta
/// steps that start very short.
Complex tip_by_own_equation(Geometry geometry, const std::function<double(double)>& driver,
                            double time) {
  const auto speed = [&](double back, Complex z) {
    const double u = driver(time - back);
    const Complex e = std::polar(1.0, u);
    return geometry == Geometry::radial ? -z * (e + z) / (e - z) : -1.0 / std::tanh((z - u) / 2.0);
  };
  constexpr double height = 1e-4;
  const Complex beside(driver(time), height);
  Complex z = geometry == Geometry::radial ? std::exp(Complex(0, 1) * beside) : beside;
  for (double back = height * height / 4; back < time;) {
    const double h = std::min({back / 20, 1e-3, time - back});
    const Complex k1 = speed(back, z);
    const Complex k2 = speed(back + h / 2, z + h / 2 * k1);
    const Complex k3 = speed(back + h / 2, z + h / 2 * k2);
    z += h / 6 * (k1 + 2.0 * (k2 + k3) + speed(back + h, z + h * k3));
    back += h;
  }
  return z;
}

Driver sampled_driver(const std::function<double(double)>& driver, double time, int count) {
  std::vector<Step> steps(count);
  for (int n = 0; n < count; ++n)
    steps[n] = {time / count, driver(time * (n + 1) / count) - driver(time * n / count)};
  return Driver(steps, 0, driver(0));
}

constexpr std::array two_geometries = {Geometry::radial, Geometry::dipolar};

TEST(Geometries, AConstantDriverDrawsTheExactSlitWithAnyNumberOfSteps) {
  for (const int count : {1, 30, 5000}) {
    const Driver still = sampled_driver([](double) { return 0; }, 3, count);
    const Complex x = traced_in(Geometry::radial, still).back();
    EXPECT_TRUE(is_near(4.0 * x / ((1.0 + x) * (1.0 + x)), std::exp(-3), 1e-6));
    EXPECT_TRUE(is_near(traced_in(Geometry::dipolar, still).back(),
                        {0, 2 * std::acos(std::exp(-1.5))}, 1e-6));
  }
}

TEST(Geometries, TipsAgreeWithTheirOwnEquations) {
  const auto driver = [](double t) { return 0.7 + 2 * t + 1.5 * std::sin(3 * t); };
  for (const Geometry geometry : two_geometries) {
    const Points points = traced_in(geometry, sampled_driver(driver, 3, 30'000));
    for (const int n : {1000, 11'000, 30'000})
      EXPECT_TRUE(is_near(points[n], tip_by_own_equation(geometry, driver, n / 1e4), 1e-4)) << n;
  }
}

TEST(Geometries, TheTreeAgreesWithThePlainIterationAtAnyThreadCount) {
  for (const Geometry geometry : two_geometries) {
    const Driver walk(Walk::random(3, 900), 6, 200);
    const LoewnerChain chain(geometry, walk);
    const Points fast = with_threads(1, [&] { return chain.tips(); });
    EXPECT_EQ(fast, with_threads(3, [&] { return LoewnerChain(geometry, walk).tips(); }));
    const Points plain = chain.direct_tips();
    for (std::size_t n = 0; n < fast.size(); ++n)
      ASSERT_TRUE(is_near(half_plane_to_disc(fast[n]), half_plane_to_disc(plain[n]), 1e-8)) << n;
    Complex tip = 0;
    chain.map_after(700)({&tip, 1});
    EXPECT_TRUE(is_near(tip, plain[700], 1e-7));
  }
}

TEST(Geometries, UnzippingGivesTheDriverBack) {
  for (const Geometry geometry : two_geometries) {
    for (const double steps_per_time : {100, 5000}) {
      const Driver walk(Walk::random(5, static_cast<std::size_t>(4 * steps_per_time)), 6,
                        steps_per_time);
      const Points points = traced_in(geometry, walk);
      const Driver back(unzip_in(geometry, points).steps);
      ASSERT_EQ(back.size(), walk.size());
      for (std::size_t n = 0; n <= walk.size(); n += 20) {
        ASSERT_NEAR(back.time(n), walk.time(n), 1e-4);
        ASSERT_NEAR(back.position(n), walk.position(n), 1e-4);
      }
    }
  }
}

TEST(Geometries, VerticalSlitsUnzipASmoothCurveToNearlyTheSameDriver) {
  const auto driver = [](double t) { return 2 + 3 * t + std::sin(3 * t); };
  for (const Geometry geometry : two_geometries) {
    const Points points = traced_in(geometry, sampled_driver(driver, 2, 4000));
    const Driver back(unzip_in(geometry, points, Slit::vertical).steps, 0,
                      driver_start(geometry, points[0]));
    EXPECT_NEAR(back.time(back.size()), 2, 0.01);
    EXPECT_NEAR(back.position(back.size()), driver(2), 0.02);
  }
}

TEST(Geometries, ABrownianCurveIsEvenlyResolvedAndItsDriverTracesIt) {
  for (const Geometry geometry : two_geometries) {
    const BrownianMotion motion{4};
    const auto domain = std::make_shared<Domain>(own_domain(geometry));
    const RefinedPath path =
        trace_brownian({motion, 6, motion.steps_until(4), {}, 0, domain}, 1, 0.03);
    EXPECT_LE(longest_segment(path.points), 0.03);
    EXPECT_TRUE(is_near(path.points.back(), traced_in(geometry, path.driver()).back(), 1e-6));
  }
}

}  // namespace
}  // namespace isct
