#include <set>

#include "core/curves/polygon_shape.h"
#include "core/domains/domain.h"
#include "core/paths/refinement.h"
#include "core/paths/trace.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

/// The Schwarz-Christoffel integral of the half-plane, from 0 to z along a straight line, by the
/// midpoint rule. The corners come from the points ±x, and have the exterior angles `turn`·π.
Complex half_plane_integral(Complex z, const std::vector<double>& corners, double turn) {
  constexpr int count = 40'000;
  Complex sum = 0;
  for (int i = 0; i < count; ++i) {
    const Complex at = z * ((i + 0.5) / count);
    Complex product = 1;
    for (const double x : corners)
      product *= std::pow(1.0 - at / x, -turn) * std::pow(1.0 + at / x, -turn);
    sum += product;
  }
  return sum * z / static_cast<double>(count);
}

const std::vector<Complex> inner_points = {{0.1, 0.05}, {-0.4, 0.02}, {0.58, 0.1},
                                           {1, 1},      {-2.4, 0.3},  {3, 8}};
const std::vector<Complex> square_corners = {-1, 1, {1, 2}, {-1, 2}};

TEST(Domains, NamedShapesHaveTheirExactMaps) {
  const Complex i(0, 1);
  const std::vector of_square = {std::sqrt(2) - 1, std::sqrt(2) + 1};
  const std::vector of_triangle = {1 / std::sqrt(3)};
  for (const Complex z : inner_points) {
    const auto image = [=](const ShapePointer& shape) {
      return Domain(shape, Geometry::chordal).image_of(z);
    };
    EXPECT_TRUE(is_near(image(disc_shape(-i)), i * (z - i) / (z + i), 1e-14));
    EXPECT_TRUE(is_near(image(strip_shape()), std::log((1.0 + z) / (1.0 - z)), 1e-14));
    EXPECT_TRUE(is_near(
        image(square_shape()),
        i * half_plane_integral(z, of_square, 0.5) / half_plane_integral(i, of_square, 0.5), 1e-7));
    EXPECT_TRUE(is_near(image(triangle_shape()),
                        i / std::sqrt(3) * half_plane_integral(z, of_triangle, 2.0 / 3) /
                            half_plane_integral(i, of_triangle, 2.0 / 3),
                        1e-7));
  }
}

TEST(Domains, APolygonsMapIsThatOfTheSquareInEitherOrder) {
  const Domain exact(square_shape(), Geometry::chordal);
  for (const auto& corners :
       {square_corners, std::vector(square_corners.rbegin(), square_corners.rend())}) {
    const Domain zipped(polygon_shape(corners), Geometry::chordal);
    double worst = 0;
    for (int radius = -30; radius <= 30; ++radius) {
      for (int angle = 0; angle < 40; ++angle) {
        const Complex z =
            std::polar(std::exp2(radius / 5.0), std::numbers::pi * (angle + 0.01) / 39.02);
        worst = std::max(worst, std::abs(zipped.image_of(z) - exact.image_of(z)));
      }
    }
    EXPECT_LT(worst, 1e-4);
    EXPECT_EQ(zipped.shape().warning(), "");
  }
}

TEST(Domains, TheStartAndTheTargetAreWhereTheyAreAskedFor) {
  const std::vector<ShapePointer> shapes = {
      half_plane_shape(),
      strip_shape(),
      disc_shape(1),
      square_shape(),
      triangle_shape(),
      polygon_shape({-2, 2, {2, 3}, {1, 3}, {1, 1}, {-1, 1}, {-1, 3}, {-2, 3}})};
  check_property([&] {
    const ShapePointer& shape = shapes[any_int(0, 5)];
    const auto any_point = [] { return Complex(any_int(-200, 200), any_int(-100, 320)) / 99.7; };
    const Complex start = shape->nearest_on_boundary(any_point());
    const Complex inside = any_point();
    const Complex edge = shape->nearest_on_boundary(inside);
    RC_PRE(std::abs(edge - start) > 0.1);
    const Domain chordal(shape, Geometry::chordal, start, edge);
    RC_ASSERT(std::abs(chordal.start() - start) < 1e-3);
    RC_ASSERT(std::abs(chordal.image_of({0, 1e30}) - edge) < 1e-3);
    if (!shape->contains(inside) || std::abs(inside - edge) < 0.01) return;
    RC_ASSERT(std::abs(Domain(shape, Geometry::radial, start, inside).image_of({0, 1}) - inside) <
              1e-6);
  });
}

TEST(Domains, TheCentreComesFromTheUnitHalfCircle) {
  const Domain domain(square_shape(), Geometry::chordal, Complex(0.5, 0), Complex(1, 1.2));
  double nearest = HUGE_VAL;
  for (int i = 0; i < 20'000; ++i)
    nearest = std::min(
        nearest,
        std::abs(domain.image_of(std::polar(1.0, std::numbers::pi * i / 20'000)) - Complex(0, 1)));
  EXPECT_LT(nearest, 1e-3);
}

TEST(Domains, BadPolygonsAndEndsAreRefusedWithThePlaceAndANarrowOneGetsAWarning) {
  using testing::HasSubstr;
  EXPECT_THAT(refusal([] {
                polygon_shape({0, {2, 2}, 2, {0, 2}});
              }),
              HasSubstr("crosses itself at 1,1"));
  EXPECT_THAT(refusal([] {
                polygon_shape({0, 4, {4, 2}, 2, {0, 2}});
              }),
              HasSubstr("touches itself at 2,0"));
  EXPECT_THAT(refusal([] { polygon_shape({0, 1, 0}); }), HasSubstr("from 3 to"));
  EXPECT_THAT(refusal([] { Domain(disc_shape(1), Geometry::radial, {}, 2.0); }),
              HasSubstr("inside the domain"));
  EXPECT_THAT(refusal([] { Domain(square_shape(), Geometry::chordal, {}, Complex(0, 1.5)); }),
              HasSubstr("nearest point is 0,2"));
  const auto warning = [](double length) {
    return polygon_shape({0, length, {length, 1}, {0, 1}})->warning();
  };
  EXPECT_EQ(warning(4), "");
  EXPECT_THAT(warning(40), HasSubstr("misses the boundary by"));
}

TEST(Domains, ABrownianCurveRunsToItsTargetAndAtKappaEightFillsTheSquare) {
  const auto traced = [](const ShapePointer& shape, double kappa) {
    const auto domain = std::make_shared<Domain>(shape, Geometry::chordal);
    const BrownianMotion motion{2};
    const RefinedPath path = trace_brownian(
        {motion, kappa, motion.growing_steps_until(domain->time_to_target(0.02)), {}, 0, domain}, 1,
        0.02);
    EXPECT_LE(longest_segment(path.points), 0.02);
    EXPECT_LT(std::abs(path.points.back() - domain->target()), 0.04);
    return path.points;
  };
  traced(triangle_shape(), 3);
  std::set<std::pair<int, int>> met;
  for (const Complex z : traced(square_shape(), 8))
    met.emplace(std::min(7.0, 4 * (z.real() + 1)), std::min(7.0, 4 * z.imag()));
  EXPECT_GT(met.size(), 40);
}

}  // namespace
}  // namespace isct
