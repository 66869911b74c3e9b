// Lists of points that are not one curve in its order, and true curves that only look so.
#include "core/curves/point_order.h"

#include <numbers>
#include <regex>

#include "core/analysis/unzipped_ensemble.h"
#include "core/curves/placing.h"
#include "core/support/numbers.h"
#include "core/tables/curve_table.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

std::string placing_refusal(const Polyline& points, const Placing& placing = {}) {
  std::vector<std::string> notes;
  return refusal([&] {
    placed(
        points, placing, [](std::size_t n) { return "point " + std::to_string(n); }, notes);
  });
}

Polyline wavy_line(double x) {
  Polyline points;
  for (int y = 0; y < 30; ++y) points.emplace_back(x + std::sin(y / 3.0), y);
  return points;
}

Polyline joined(Polyline first, const Polyline& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Polyline control_curve(double kappa, std::size_t steps, std::uint64_t sample) {
  const Points points = trace(Driver(ControlCurves{kappa, 1, steps}.driver(sample)));
  return {points.begin(), points.end()};
}

std::string as_csv(const Polyline& points, const std::function<std::string(std::size_t)>& more) {
  std::string text;
  for (std::size_t n = 0; n < points.size(); ++n)
    text += exact_text(points[n].real()) + ',' + exact_text(points[n].imag()) + more(n) + '\n';
  return text;
}

TEST(PointOrder, TrueCurvesAreNeverRefusedAndSeldomDoubted) {
  int doubted = 0;
  for (const double kappa : {0.0, 1.0, 4.0, 6.0, 8.0, 16.0}) {
    for (std::uint64_t sample = 0; sample < 200; ++sample) {
      const Polyline curve = control_curve(kappa, 20 + 3 * sample, sample);
      EXPECT_TRUE(can_be_placed(curve, {})) << kappa << ", sample " << sample;
      doubted += find_jumps(curve).ends.empty() && find_disorder(curve) == Disorder::none ? 0 : 1;
    }
  }
  EXPECT_LE(doubted, 12);  // one in a hundred
}

TEST(PointOrder, JoinedCurvesAreRefusedWithASplitThatSeparatesThem) {
  const Polyline points = joined(joined(wavy_line(0), wavy_line(10)), wavy_line(20));
  const std::string message = placing_refusal(points);
  EXPECT_THAT(message, AllOf(HasSubstr("point 30: the points jump here and in 1 more place"),
                             Not(HasSubstr("--subdivide"))));
  const double length = std::stod(message.substr(message.find("--split ") + 8));
  const CurveTable curves = CurveTable::selected(
      read_curve_table(as_csv(points, [](std::size_t) { return ""; })), {.split = length});
  ASSERT_EQ(curves.size(), 3);
  EXPECT_EQ(curves.points(1), wavy_line(10));
  EXPECT_TRUE(can_be_placed(points, {.split = 100}));

  Polyline second = control_curve(3, 300, 2);
  for (Complex& z : second) z += 10;
  EXPECT_THAT(placing_refusal(joined(control_curve(3, 300, 1), second)),
              HasSubstr("point 301: the points jump here"));
  Polyline backwards = joined(control_curve(3, 300, 1), second);
  std::ranges::reverse(backwards);
  EXPECT_THAT(placing_refusal(backwards, {.reverse = true}),
              HasSubstr("point 301: the points jump here"));
}

TEST(PointOrder, AContourThatReturnsToAGridLineDoesNotJump) {
  // After a tiny side it leaves the height at which it later ends, as contours on a grid often do.
  Polyline points = wavy_line(0);
  points.emplace_back(points.back() + 0.01);
  for (int n = 1; n <= 10; ++n) points.emplace_back(points[29] + Complex(n, n < 10 ? 1 : 0));
  EXPECT_TRUE(find_jumps(points).ends.empty());
}

TEST(PointOrder, ALongStraightSideGetsOnlyAWarning) {
  Polyline points = wavy_line(0);
  points.insert(points.begin(), Complex(0, -20));
  std::vector<std::string> notes;
  placed(
      points, {}, [](std::size_t n) { return std::to_string(n); }, notes);
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("1: the points jump here")));
}

TEST(PointOrder, TheColumnThatRemovesTheJumpsIsNamed) {
  const Polyline points = joined(wavy_line(0), wavy_line(10));
  const auto table =
      read_curve_table("a,b,vertex,slice\n" + as_csv(points, [](std::size_t n) {
                         return ',' + std::to_string(n % 30) + (n < 30 ? ",1" : ",2");
                       }));
  EXPECT_THAT(refusal([&] { CurveTable(table, "a,b"); }),
              HasSubstr("--curve-column slice reads 2 curves"));
  EXPECT_EQ(CurveTable::selected(table, {"a,b", "slice"}).points(1), wavy_line(10));

  // Here the column marks two stretches of one curve.
  const auto marked = read_curve_table(
      "x,y,reach\n" + as_csv(wavy_line(0), [](std::size_t n) { return n < 9 ? ",1" : ",2"; }));
  EXPECT_EQ(CurveTable(marked, "x,y").size(), 1);
}

TEST(PointOrder, PixelsInScanOrderAndShuffledPointsAreRefused) {
  Polyline pixels;
  for (const Complex z : control_curve(3, 20'000, 5))
    pixels.emplace_back(std::round(30 * z.real()), std::round(30 * z.imag()));
  for (const bool by_rows : {true, false}) {
    std::ranges::sort(pixels, {}, [=](Complex z) {
      return by_rows ? std::pair(z.imag(), z.real()) : std::pair(z.real(), z.imag());
    });
    pixels.erase(std::unique(pixels.begin(), pixels.end()), pixels.end());
    EXPECT_THAT(placing_refusal(pixels), HasSubstr("not in order along a curve: they look like"));
  }
  const Polyline curve = control_curve(3, 400, 5);
  Polyline shuffled;
  for (std::size_t n = 0; n < curve.size(); ++n) shuffled.push_back(curve[n * n * n % 401]);
  EXPECT_THAT(placing_refusal(shuffled), HasSubstr("not in order along a curve: successive"));

  Polyline stairs;
  for (int n = 0; n < 60; ++n) stairs.emplace_back(n / 2, (n + 1) / 2);
  EXPECT_EQ(find_disorder(stairs), Disorder::none);
}

TEST(PointOrder, AReversedCurveAndAClosedLoopAreNamed) {
  Polyline points = wavy_line(0);
  std::ranges::reverse(points);
  EXPECT_THAT(placing_refusal(points), HasSubstr("or with --reverse if it starts at its last"));
  EXPECT_EQ(oriented(points, {.reverse = true}), wavy_line(0));
  for (const Polyline& either : {points, wavy_line(0)})
    EXPECT_EQ(oriented(either, {.either_end = true}), wavy_line(0));
  EXPECT_THAT(placing_refusal({{0, 5}, {1, -1}, {0, 1}, 0}, {.reverse = true}),
              HasSubstr("point 1: the curve leaves"));

  Polyline loop;
  for (int n = 0; n <= 40; ++n) loop.push_back(std::polar(1.0, (n % 40) * std::numbers::pi / 20));
  EXPECT_THAT(placing_refusal(loop, {.turn = 270, .ends = CurveEnd::axis}),
              AllOf(HasSubstr("closed loop"), HasSubstr("with no --ends axis it is unzipped")));
}

/// The placing that the first remedy in a message asks for.
std::optional<Placing> with_advice(Placing placing, const std::string& message) {
  static const std::regex remedy(
      "(?:with|but) ((?:(?:no )?--[a-z]+(?: [0-9.e+-]+| axis)?(?: and )?)+)");
  static const std::regex flag("(no )?--([a-z]+) ?([0-9.e+-]*)");
  std::smatch found;
  if (!std::regex_search(message, found, remedy)) return std::nullopt;
  const std::string flags = found[1];
  for (std::sregex_iterator each(flags.begin(), flags.end(), flag), end; each != end; ++each) {
    const bool is_set = !(*each)[1].matched;
    const std::string name = (*each)[2];
    if (name == "turn") placing.turn = is_set ? std::stod((*each)[3]) : 0;
    if (name == "mirror") placing.mirror = is_set;
    if (name == "reverse") placing.reverse = is_set;
    if (name == "cut") placing.cut = is_set;
    if (name == "ends") placing.ends = is_set ? CurveEnd::axis : CurveEnd::infinity;
  }
  return placing;
}

TEST(PointOrder, EveryRemedyThatARefusalNamesWorks) {
  int remedies = 0;
  check_property(
      [&] {
        Polyline points;
        for (int n = any_int(2, 6); n > 0; --n) points.emplace_back(any_int(-3, 3), any_int(-3, 3));
        if (any_int(0, 4) == 0) points.push_back(points[0]);
        const Placing given{.turn = 45.0 * any_int(0, 3),
                            .mirror = any_int(0, 1) == 1,
                            .ends = any_int(0, 2) == 0 ? CurveEnd::axis : CurveEnd::infinity,
                            .reverse = any_int(0, 3) == 0};
        if (const auto advised = with_advice(given, placing_refusal(points, given))) {
          ++remedies;
          RC_ASSERT(can_be_placed(points, *advised));
        }
      },
      1000);
  EXPECT_GT(remedies, 300);
  EXPECT_THAT(placing_refusal({0, {1, -1}, {2, 1}, {-2, 1}, {-1, -2}}),
              Not(HasSubstr("but --cut")));
}

TEST(UnzipPace, ADenseZigzagIsAnnouncedEarlyAndAnOrdinaryCurveIsNot) {
  Polyline zigzag = {0};
  for (int n = 1; n < 1'000'000; ++n) zigzag.emplace_back(n % 2, n * 1e-6);
  std::string notice;
  double fraction = 0;
  const Progress progress{[&] { return !notice.empty(); }, [&](double f) { fraction = f; },
                          [&](const std::string& text) { notice = text; }};
  const auto run = [&](const Polyline& curve) {
    return with_threads(1, [&] { return unzip(curve, Slit::tilted, TraceMethod::fast, progress); });
  };
  run(control_curve(8, 100'000, 0));
  EXPECT_EQ(notice, "");
  EXPECT_THROW(run(zigzag), Cancelled);
  EXPECT_THAT(notice, AllOf(HasSubstr("will take about"), HasSubstr("square")));
  EXPECT_LT(fraction, 0.02);
}

TEST(UnzipPace, AStreamOfOneLongCurveReportsItsProgress) {
  std::vector<double> fractions;
  CurveStream stream(Slit::vertical, {.on_advance = [&](double f) { fractions.push_back(f); }});
  stream.add({control_curve(2, 10'000, 0)}, 1);
  EXPECT_EQ(stream.tally().curves, 1);
  EXPECT_GT(fractions.size(), 10);
  EXPECT_TRUE(std::ranges::is_sorted(fractions));
  EXPECT_EQ(fractions.back(), 1);
}

}  // namespace
}  // namespace isct
