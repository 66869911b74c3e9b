#include <numbers>

#include "core/curves/crossings.h"
#include "core/curves/placing.h"
#include "core/tables/curve_table.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string point_name(std::size_t point) { return "point " + std::to_string(point); }

Polyline placed_as(const Polyline& points, const Placing& placing) {
  std::vector<std::string> notes;
  return placed(points, placing, point_name, notes);
}

TEST(Placing, MirrorsTurnsAboutTheStartAndMovesItToTheAxis) {
  EXPECT_THAT(placed_as({{3, 7}, {4, 9}}, {}), ElementsAre(Complex(3, 0), Complex(4, 2)));
  EXPECT_THAT(placed_as({{3, 7}, {4, 5}}, {.mirror = true}),
              ElementsAre(Complex(3, 0), Complex(4, 2)));
  EXPECT_THAT(placed_as({{3, 7}, {5, 7}, {5, 6}}, {-270}),
              ElementsAre(Complex(3, 0), Complex(3, 2), Complex(4, 2)));
  EXPECT_THAT(placed_as({0, {0, 1}, {1, -1}, {0, 5}}, {.cut = true}),
              ElementsAre(0.0, Complex(0, 1)));
  EXPECT_THAT(placed_as({0, {0, 3}}, {.subdivide = 1.2}),
              ElementsAre(0.0, Complex(0, 1), Complex(0, 2), Complex(0, 3)));
}

TEST(Placing, AHalfCircleWhoseEndGoesToInfinityIsAnUprightRay) {
  Polyline arc;
  for (int i = 0; i <= 20; ++i) arc.push_back(5.0 - std::polar(2.0, -i * std::numbers::pi / 20));
  const Polyline ray = placed_as(arc, {.ends = CurveEnd::axis});
  ASSERT_EQ(ray.size(), 20);
  for (int i = 0; i < 20; ++i)
    EXPECT_TRUE(is_near(ray[i], {3, 4 * std::tan(i * std::numbers::pi / 40)}, 1e-12));
  // Point 15 is the first that is more than 8 from the start, since tan(3π/8) > 2 > tan(7π/20).
  EXPECT_EQ(measurable_part(ray, arc, {.ends = CurveEnd::axis}).size(), 16);
  EXPECT_EQ(measurable_part(arc, arc, {}), arc);
  EXPECT_THAT(doubts_about(arc, {}, point_name), testing::Contains(HasSubstr("--ends axis")));
  arc.back().imag(-2e-7);
  EXPECT_EQ(placed_as(arc, {.ends = CurveEnd::axis}), ray);
  arc.pop_back();
  EXPECT_THAT(refusal([&] { placed_as(arc, {.ends = CurveEnd::axis}); }),
              HasSubstr("point 19: --ends axis needs"));
}

TEST(Placing, TheTurnThatARefusalNamesFits) {
  check_property([] {
    const Complex way = std::polar(1.0, any_int(0, 3599) * std::numbers::pi / 1800);
    const Polyline points = {{1, 1},
                             Complex(1, 1) + way * Complex(-9, 1),
                             Complex(1, 1) + way * Complex(any_int(1, 9), 1)};
    const std::string message = refusal([&] { placed_as(points, {}); });
    const std::size_t turn = message.find("--turn ");
    if (turn != std::string::npos) placed_as(points, {std::stod(message.substr(turn + 7))});
    RC_ASSERT(turn != std::string::npos || message.find("--mirror") != std::string::npos ||
              message == "(nothing was refused)");
  });
  EXPECT_THAT(refusal([] {
                placed_as({0, {0, 1}, {-1, -1}, {1, -1}, {0.2, 0}}, {});
              }),
              testing::AllOf(HasSubstr("point 2"), HasSubstr("no turn or mirror fits")));
}

TEST(Crossings, TheFirstIsTheOneThatAPlainSearchFinds) {
  check_property([] {
    Polyline points = {0};
    for (int n = any_int(1, 120); n > 0; --n)
      points.push_back(points.back() + Complex(any_int(-3, 9), any_int(-9, 9)));
    std::size_t first = 0;
    for (std::size_t n = points.size(); n-- > 3;) {
      for (std::size_t m = 1; m + 1 < n; ++m)
        first = segments_cross(points[m - 1], points[m], points[n - 1], points[n]) ? n : first;
    }
    RC_ASSERT(first_crossing(points).value_or(std::pair(0, 0)).second == first);
  });
  EXPECT_THAT(doubts_about({0, {0, 2}, {1, 1}, {-1, 1}}, {}, point_name),
              ElementsAre(HasSubstr("point 3 crosses the one that ends in point 1"),
                          HasSubstr("--subdivide")));
  EXPECT_FALSE(first_crossing(Polyline{0, {0, 2}, {1, 1}, {0, 1}}));
}

TEST(CurveTable, FindsTheCurvesOfEveryForm) {
  for (const char* file : {"sample,curve,x,y\n1,1,0,0\n1,1,1,2\n2,1,0,0\n2,1,3,4\n",
                           "# curve 0\n0 0\n1 2\n# curve 1\n0 0\n3 4\n",
                           "track,x,y\n5,0,0\n5,1,2\n6,0,0\n6,3,4\n", "x,y\n0,0\n1,2\n\n0,0\n3,4\n",
                           "0 0\n1 2\n\n\n0 0\n3 4\n", "y;Curve;x\n0;a;0\n0;b;0\n2;a;1\n4;b;3\n",
                           ",sample,east,north\n0,7,0,0\n1,7,1,2\n2,8,0,0\n3,8,3,4\n"}) {
    const CurveTable curves(read_curve_table(file), "");
    ASSERT_EQ(curves.size(), 2) << file;
    EXPECT_THAT(curves.points(0), ElementsAre(0.0, Complex(1, 2))) << file;
    EXPECT_THAT(curves.points(1), ElementsAre(0.0, Complex(3, 4))) << file;
  }
  EXPECT_EQ(CurveTable(read_curve_table("x,y\n0,0\n1,2\n\n0,0\n3,4\n"), "").place(1, 1), "line 6");
  for (const char* file :
       {"id,x,y\n1,0,0\n2,1,2\n3,3,4\n", "0 1 3\n0 2 4\n", "row,col\n0,0\n2,1\n4,3\n",
        "n,t,u,x,y\n0,0,0,0,0\n1,1,1,1,2\n2,2,2,3,4\n"})
    EXPECT_THAT(CurveTable(read_curve_table(file), "").points(0),
                ElementsAre(0.0, Complex(1, 2), Complex(3, 4)))
        << file;
  EXPECT_THAT(refusal([] { CurveTable(read_curve_table("1 0 0\n1 1 2\n1 3 4\n"), ""); }),
              HasSubstr("--columns"));
}

TEST(CurveTable, DoesNotJoinCurvesThatStartApartWithoutSayingSo) {
  const std::string rows = ",x,y\n5,0,0\n5,0,1\n5,1,2\n6,9,0\n6,9,1\n6,8,2\n";
  EXPECT_EQ(CurveTable(read_curve_table("curve_id" + rows), "").size(), 2);
  EXPECT_THAT(refusal([&] { CurveTable(read_curve_table("run" + rows), ""); }),
              HasSubstr("column 'run' may number several curves"));
  EXPECT_THAT(refusal([&] { CurveTable(read_curve_table("run" + rows), "x,y"); }),
              HasSubstr("--curve-column run"));
  EXPECT_THAT(CurveTable(read_curve_table("#\n0 0\n1 2\n# next\n5 0\n3 4\n"), "").notes(),
              ElementsAre(HasSubstr("past the comment in line 4 as one curve")));
}

}  // namespace

}  // namespace isct
