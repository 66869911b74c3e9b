// The four tests of SLE, and the rule that combines them.
#include "core/analysis/verdict.h"

#include <numbers>

#include "core/support/random.h"
#include "tests/core/false_discoveries.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

enum TestNumber { by_driver, by_dimension, by_winding, by_left_passage };

auto has_sentence(const char* part) { return testing::Contains(testing::HasSubstr(part)); }

/// Koch's curve, or another that replaces each side by the same corners, from 0 to `end`.
Polyline self_similar_curve(const Polyline& corners, int generations, Complex end) {
  Polyline curve = {0, end};
  for (int generation = 0; generation < generations; ++generation) {
    Polyline finer = {0};
    for (std::size_t n = 1; n < curve.size(); ++n) {
      for (const Complex corner : corners)
        finer.push_back(curve[n - 1] + corner * (curve[n] - curve[n - 1]));
    }
    curve = finer;
  }
  return curve;
}

TEST(ShapeTests, KochsCurveHasItsKnownDimensionAndDoesNotWind) {
  const Polyline corners = {1.0 / 3, {0.5, std::sqrt(3.0) / 6}, 2.0 / 3, 1};
  const auto koch = [&](std::size_t i) {
    return self_similar_curve(corners, 7, {0, 100.0 + static_cast<double>(i)});
  };
  // Its slope is periodic in the logarithm of the scale, so the fit spans several periods.
  const Verdict verdict = judge(tally_of_curves(koch, 10), {.dimension = Interval{0.3, 25}});
  EXPECT_NEAR(1 + verdict.tests[by_dimension].kappa->value / 8, std::log(4) / std::log(3), 0.02);
  EXPECT_EQ(verdict.consistent, false);
}

TEST(Verdict, AboveEightTheDimensionIsComparedWithEight) {
  const Verdict of_ten = judge(measure(TestedControl{{.kappa = 10}, 0.06}, 100));
  EXPECT_NE(of_ten.consistent, false);
  EXPECT_THAT(of_ten.reasons, has_sentence("From κ = 8 on the dimension is 2"));
}

TEST(ShapeTests, AnglesAreSummedThroughFullTurnsInBothDirections) {
  for (const double way : {1.0, -1.0}) {
    // Sides of length 1 that each turn by 0.3, in a spiral that is too tight to matter.
    Polyline points = {{0, 50}};
    for (int n = 0; n < 200; ++n)
      points.push_back(points.back() + std::polar(1.0 - 1e-6 * n, way * 0.3 * n));
    const ShapeTally tally = shape_tally_of({points});
    // Every third point is a yardstick of 2 from the last, so level 4 has halves of 24 sides.
    const ScaleSums& sums = tally.dimension.at(0).at(4);
    EXPECT_NEAR(sums.angle_squares / sums.stretches, std::pow(24 * 0.3, 2), 1e-6);
    EXPECT_NEAR(sums.angle_growth / sums.stretches, 3 * std::pow(24 * 0.3, 2), 1e-6);
  }
}

TEST(ShapeTests, SchrammsFormulaHasItsClosedForms) {
  for (const double angle : {0.2, 1.0, std::numbers::pi / 2, 2.5}) {
    EXPECT_NEAR(left_passage_probability(8.0 / 3, angle), (1 + std::cos(angle)) / 2, 1e-12);
    EXPECT_NEAR(left_passage_probability(4, angle), 1 - angle / std::numbers::pi, 1e-12);
    EXPECT_NEAR(left_passage_probability(2, angle),
                1 + (std::sin(angle) * std::cos(angle) - angle) / std::numbers::pi, 1e-12);
  }
}

TEST(ShapeTests, ACurveThatComesBackChangesTheSideOfPoints) {
  const auto left_of = [](const Polyline& curve) {
    return shape_tally_of({curve}).left_passage.at(0).at(2).passed_left;
  };
  const auto at = [](double radius, double degrees) {
    return std::polar(radius, degrees * std::numbers::pi / 180);
  };
  using testing::ElementsAre;
  EXPECT_THAT(left_of({0, at(20, 50)}), ElementsAre(1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0));
  EXPECT_THAT(left_of({0, at(9, 20), at(9, 65), at(2, 65), at(2, 110), at(20, 110)}),
              ElementsAre(1, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0));
}

TEST(Verdict, AllFourTestsFindSixInPercolation) {
  const CurveTally tally = measure(TestedModel{{{.radius = 150}}}, 400);
  const Verdict verdict = judge(tally);
  EXPECT_EQ(verdict.consistent, true);
  EXPECT_FALSE(verdict.is_weak);
  for (const TestResult& result : verdict.tests)
    EXPECT_NEAR(result.kappa->value, 6, 0.15 + 3 * *result.kappa->standard_error);
  EXPECT_EQ(verdict.tests[by_driver].kappa->value, assess(tally.driver).kappa->value);

  std::vector<double> numbers = tally.shapes.numbers();
  EXPECT_TRUE(ShapeTally::from_numbers(numbers) == tally.shapes);
  EXPECT_LT(numbers.size(),
            2 * measure(TestedModel{{{.radius = 150}}}, 40).shapes.numbers().size());
  numbers.pop_back();
  EXPECT_THROW(ShapeTally::from_numbers(numbers), InputError);
}

TEST(Verdict, TheMemoryOfASmallLatticeIsWithinItsSystematicError) {
  const Verdict verdict =
      judge(measure(TestedModel{{.lattice = {.model = Model::percolation, .radius = 60}}}, 1000));
  EXPECT_NE(verdict.consistent, false);
  const Estimate correlation = verdict.readings[Quantity::short_correlation]->with_total_error();
  EXPECT_GT(correlation.value, 5 * verdict.readings[Quantity::short_correlation]->statistical);
  EXPECT_LT(correlation.value, 2.5 * *correlation.standard_error);
}

TEST(Verdict, RejectsWalksThatAreStretchedByAFifth) {
  const auto walk = [](std::size_t i) {
    return stretched_sideways(sampler_of({Model::loop_erased, 200, 3}, i)(false, {}).in_half_plane,
                              1.2);
  };
  const Verdict verdict = judge(tally_of_curves(walk, 600));
  EXPECT_EQ(verdict.outcome, Outcome::not_consistent);
  EXPECT_FALSE(verdict.headline());
}

TEST(Verdict, CoarseCurvesGetRoughValuesWhoseTotalErrorsCoverTheTruth) {
  const Verdict verdict = judge(measure(TestedControl{{4, 3}, 0.1}, 600));
  EXPECT_NE(verdict.consistent, false);
  for (const TestResult& test : verdict.tests) {
    EXPECT_TRUE(test.is_rough);
    EXPECT_NEAR(test.kappa->value, 4, 2 * test.reading()->total_error());
  }
  EXPECT_GT(4 - verdict.tests[by_left_passage].kappa->value,
            3 * *verdict.tests[by_left_passage].kappa->standard_error);
}

TEST(Verdict, RejectsThreeFalseDiscoveries) {
  for (const std::uint64_t seed : {1, 2}) {
    for (const double factor : {1.3, 1 / 1.3, 0.0}) {
      const auto curve = [&](std::size_t i) {
        return factor == 0 ? longest_contour(150, seed, i)
                           : stretched_sideways(percolation_out_to(150, seed, i), factor);
      };
      const Verdict verdict = judge(tally_of_curves(curve, 400));
      EXPECT_EQ(verdict.consistent, false) << factor;
      EXPECT_THAT(verdict.reasons, has_sentence("unequal scales in x and y")) << factor;
    }
  }
}

TEST(Verdict, AcceptsEachModelOnASmallerLattice) {
  for (std::size_t i = 0; i < model_count; ++i) {
    // At the radius 100, the Ising model's shorter lag spans too few steps for a verdict.
    const auto model = static_cast<Model>(i);
    const LatticeEnsemble ensemble{{.model = model, .radius = model == Model::ising ? 150U : 100U}};
    const Verdict verdict = judge(measure(TestedModel{ensemble}, ensemble.samples_for(300)));
    EXPECT_EQ(verdict.consistent, true) << i << testing::PrintToString(verdict.reasons);
    for (const TestResult& test : verdict.tests)
      EXPECT_NEAR(test.kappa->value, facts_of(model).kappa, 3 * test.reading()->total_error()) << i;
  }
}

TEST(Verdict, ManyEvenlyResolvedCurvesAreNotRejectedForTheBiasOfTheirWinding) {
  const Verdict verdict = judge(measure(TestedControl{{4, 1}, 0.03}, 1500));
  EXPECT_EQ(verdict.consistent, true);
  for (const TestResult& test : verdict.tests) EXPECT_TRUE(test.kappa.has_value());
}

TEST(Verdict, EqualTimeStepsAreAcceptedWeaklyAndEvenOnesFully) {
  for (std::uint64_t kappa = 1; kappa <= 8; ++kappa) {
    const Verdict verdict =
        judge(measure(TestedControl{{static_cast<double>(kappa), kappa, 300}}, 100));
    EXPECT_EQ(verdict.consistent, true) << kappa;
    EXPECT_TRUE(verdict.is_weak);
    EXPECT_THAT(
        verdict.reasons,
        has_sentence("The dimension, the winding and left passage are skipped: some segments"));
  }
  const Verdict even = judge(measure(TestedControl{{2}, 0.01}, 150));
  EXPECT_EQ(even.consistent, true);
  for (const TestResult& result : even.tests)
    EXPECT_NEAR(result.kappa->value, 2, 0.1 + 3 * *result.kappa->standard_error);
}

TEST(Verdict, SkipsTestsThatDoNotApply) {
  const auto verdict_with = [](const std::function<void(TestedCurve&)>& change) {
    const auto sample = [&](std::size_t i) {
      TestedCurve curve{percolation_out_to(100, 1, i)};
      change(curve);
      return CurveTally::of(curve, Slit::vertical, {});
    };
    return judge(tally_curves(sample, 40));
  };
  const Verdict crossed = verdict_with([](TestedCurve& curve) {
    std::swap(curve.placed[500], curve.placed[502]);
    curve.placed[501] = curve.placed[497] + 0.1;
  });
  EXPECT_THAT(crossed.tests[by_winding].reason, testing::HasSubstr("cross themselves"));
  EXPECT_EQ(crossed.resolution.grain, Grain::crossing);
  EXPECT_TRUE(crossed.tests[by_dimension].kappa);
  const Verdict rounded = verdict_with([](TestedCurve& curve) {
    // Rounding can make a curve step aside and straight back.
    curve.placed.insert(curve.placed.begin() + 500, {curve.placed[500], curve.placed[500] + 0.1});
  });
  EXPECT_THAT(rounded.tests[by_winding].reason, testing::HasSubstr("rounded coordinates"));
  const Verdict chords = verdict_with([](TestedCurve& curve) { curve.is_bound_for_axis = true; });
  EXPECT_THAT(chords.tests[by_left_passage].reason, testing::HasSubstr("end on the axis"));
  EXPECT_THAT(judge(measure(TestedModel{{{.radius = 2}}}, 40)).tests[by_dimension].reason,
              testing::HasSubstr("too small"));
  EXPECT_THAT(judge(measure(TestedModel{}, 3)).tests[by_dimension].reason,
              testing::HasSubstr("ten independent"));
}

/// The level line of smoothed noise from a forced edge, on hexagons, out to a radius.
Polyline contour_of_smoothed_noise(std::uint64_t sample, double radius) {
  // The field is interpolated between random values that are this many hexagons apart.
  constexpr double pitch = 6;
  const auto noise = [&](double i, double j) {
    const RandomWords words = random_words(sample, RandomUse::brownian,
                                           {static_cast<std::uint64_t>(std::llround(i)),
                                            static_cast<std::uint64_t>(std::llround(j)), 0, 0});
    return normal_pair(words[0], words[1])[0];
  };
  const auto plane = [](Complex site) {
    return site.real() + site.imag() * Complex(0.5, std::sqrt(0.75));
  };
  const auto is_left = [&](Complex site) {
    if (site.imag() == 0) return site.real() <= 0;
    const Complex z = plane(site) / pitch;
    double value = 0;
    for (const double i : {std::floor(z.real()), std::floor(z.real()) + 1}) {
      for (const double j : {std::floor(z.imag()), std::floor(z.imag()) + 1})
        value += (1 - std::abs(z.real() - i)) * (1 - std::abs(z.imag() - j)) * noise(i, j);
    }
    return value > 0;
  };
  Complex left = 0;
  Complex right = 1;
  Complex ahead(0, 1);
  Polyline points = {0.5};
  while (std::abs(points.back()) < radius) {
    points.push_back(plane((left + right + ahead) / 3.0));
    const Complex behind = std::exchange(is_left(ahead) ? left : right, ahead);
    ahead = left + right - behind;
  }
  return points;
}

TEST(Verdict, SmoothedNoiseOnASmallFieldIsNotRejected) {
  const Verdict verdict =
      judge(tally_of_curves([](std::size_t i) { return contour_of_smoothed_noise(i, 250); }, 300));
  EXPECT_EQ(verdict.resolution.grain, Grain::smooth);
  EXPECT_NE(verdict.consistent, false);
  EXPECT_THAT(verdict.reasons, has_sentence("smooth at short distances"));
}

TEST(Verdict, ThousandsOfTinyCurvesDoNotDragTheScalesDown) {
  CurveStream stream(Slit::vertical, {});
  for (std::size_t i = 0; i < 3200; ++i)
    stream.add(percolation_out_to(i % 16 == 0 ? 150 : 3 + i % 6, 1, i));
  const Verdict verdict = judge(stream.curve_tally());
  EXPECT_EQ(verdict.consistent, true);
  EXPECT_NEAR(verdict.driver.kappa->value, 6, 3 * *verdict.driver.kappa->standard_error);
  EXPECT_THAT(verdict.reasons, has_sentence("differ widely in size"));
}

TEST(Verdict, IsTheSameAtAnyThreadCountAndAfterAPause) {
  const TestedModel model{{{.radius = 40}}};
  EXPECT_TRUE(with_threads(1, [&] { return measure(model, 50); }) ==
              with_threads(3, [&] { return measure(model, 50, measure(model, 7)); }));
}

}  // namespace
}  // namespace isct
