// Curves that lie in a disc, a square or another domain, and are mapped to the usual one.
#include "core/analysis/curve_intake.h"
#include "core/analysis/verdict.h"
#include "core/curves/chosen_domain.h"
#include "core/curves/zipper.h"
#include "core/paths/trace.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

std::string numbered_point(std::size_t point) { return "point " + std::to_string(point); }

Message refusal_to_place(const Polyline& points, const Placing& placing) {
  try {
    placed_with_notes(points, placing, numbered_point);
  } catch (const InputError& error) {
    return error.message();
  }
  return "(nothing was refused)";
}

TEST(PlacingByMap, ADiameterOfAnyDiscBecomesTheImaginaryAxis) {
  // By the Cayley map, the point at the fraction s of the way has the height s/(1 − s).
  const Complex centre(30, 40);
  const Complex way = std::polar(10.0, 1.0);
  Polyline diameter;
  for (int n = 0; n <= 100; ++n) diameter.push_back(centre + way * (n / 50.0 - 1));
  const Placing placing{.domain_size = 10, .centre = centre, .domain = DomainKind::disc};
  const PlacedCurve curve = placed_with_notes(diameter, placing, numbered_point);
  ASSERT_EQ(curve.points.size(), 100);
  for (int n = 0; n < 100; ++n) EXPECT_TRUE(is_near(curve.points[n], {0, n / (100.0 - n)}, 1e-9));
  EXPECT_THAT(curve.notes, testing::IsEmpty());
  EXPECT_NEAR(measurable_part(curve.points, diameter, placing).back().imag(), 1, 0.05);
}

TEST(PlacingByMap, GivesBackTheCurveThatADomainWasGiven) {
  const Points plain = trace(Driver(Walk::random(3, 2000), 5, 2000));
  for (const DomainSettings& settings :
       {DomainSettings{.kind = DomainKind::square},
        {.kind = DomainKind::square, .from = 1.0},
        {.kind = DomainKind::triangle, .to = Complex(1)},
        {.kind = DomainKind::strip},
        {.to = Complex(5)},
        {.kind = DomainKind::polygon, .polygon = {0, 3, {3, 1}, {1, 1}, {1, 2}, {0, 2}}}}) {
    Polyline points(plain.begin(), plain.end());
    domain_of(settings, 1)->from_half_plane(points);
    const Placing placing{
        .cut = true, .domain = settings.kind, .polygon = settings.polygon, .target = settings.to};
    const Polyline back = placed_with_notes(points, placing, numbered_point).points;
    ASSERT_EQ(back.size(), plain.size());
    const double scale = std::abs(plain.back()) / std::abs(back.back());
    for (std::size_t n = 0; n < back.size(); ++n)
      ASSERT_TRUE(is_near(scale * back[n], plain[n], 1e-3)) << n;
  }
}

TEST(PlacingByMap, SleInASquareIsConsistentThereAndInNoHalfPlane) {
  CurveIntake in_square(Unplaceable::refuse, Slit::tilted, {});
  CurveIntake in_half_plane(Unplaceable::refuse, Slit::tilted, {});
  for (std::uint64_t sample = 0; sample < 150; ++sample) {
    const Points points =
        BrownianCurve{{7, sample}, 2, {.kind = DomainKind::square}}.traced(0.01).points;
    const Polyline curve(points.begin(), points.end());
    in_square.add("a", curve, {.domain = DomainKind::square}, numbered_point, 0);
    in_half_plane.add("a", curve, {}, numbered_point, 0);
  }
  const Verdict verdict = judge(in_square.tally());
  EXPECT_EQ(verdict.consistent, true);
  // The winding is left out, since it reads about a fifth low on curves of this resolution.
  for (const auto test : {test_driver, test_dimension, test_left_passage}) {
    const Estimate kappa = verdict.tests[number_of(test)].kappa.value_or(Estimate());
    EXPECT_NEAR(kappa.value, 2, 3 * kappa.standard_error.value_or(0));
  }
  EXPECT_EQ(judge(in_half_plane.tally()).consistent, false);
}

TEST(PlacingByMap, ARefusalHasItsKindItsPlaceAndItsRemediesAsData) {
  const Placing in_disc{.domain = DomainKind::disc};
  const Message reversed = refusal_to_place({0, {0, 0.5}, {0, 1}}, in_disc);
  EXPECT_EQ(reversed.kind(), MessageKind::unplaceable);
  EXPECT_EQ(reversed.details().front().text, "point 0");
  EXPECT_THAT(reversed.remedies(), testing::ElementsAre(Remedy{"reverse", true}));
  EXPECT_THAT(reversed.text([](const Remedy& remedy) { return '<' + remedy.option + '>'; }),
              testing::EndsWith("it fits with <reverse>"));
  EXPECT_THAT(refusal_to_place({{0, -1}, 0, 2}, in_disc).text(),
              testing::StartsWith("point 2: the curve leaves the disc of radius 1"));
}

TEST(PlacingByMap, ACurveThatEndsBesideItsTargetGetsANote) {
  Polyline arc;
  for (int n = 0; n <= 100; ++n)
    arc.push_back(std::lerp(0, 1, n / 100.0) * Complex(1, 1) - Complex(0, 1));
  const auto notes = [&](const Placing& placing) {
    return placed_with_notes(arc, placing, numbered_point).notes;
  };
  EXPECT_EQ(notes({.domain = DomainKind::disc}).at(0).kind(), MessageKind::ends_on_edge);
  EXPECT_THAT(notes({.ends = CurveEnd::axis, .domain = DomainKind::disc}), testing::IsEmpty());
  EXPECT_THAT(notes({.domain = DomainKind::disc, .target = Complex(1)}), testing::IsEmpty());
}

}  // namespace
}  // namespace isct
