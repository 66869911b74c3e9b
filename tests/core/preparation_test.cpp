#include "core/fields/preparation.h"

#include "core/analysis/curve_intake.h"
#include "core/analysis/field_tally.h"
#include "core/analysis/verdict.h"
#include "core/fields/hints.h"
#include "core/fields/level_lines.h"
#include "tests/support/checks.h"
#include "tests/support/gaussian_fields.h"

namespace isct {
namespace {

/// Gives the value of a cell from the noise there, the cell, and a further random number.
using Spoiling = std::function<double(double noise, double x, double y, double other)>;

Field spoiled_noise(std::size_t side, std::uint64_t seed, const Spoiling& spoil) {
  const Field noise = white_noise(side, side, seed);
  const Field other = white_noise(side, side, 1000 + seed);
  return field_from(side, side, [&](double x, double y) {
    const auto column = static_cast<std::size_t>(x);
    const auto row = static_cast<std::size_t>(y);
    return spoil(noise.at(column, row), x, y, other.at(column, row));
  });
}

Verdict verdict_after(const Preparation& steps, std::size_t frames,
                      const std::function<Field(std::size_t)>& make) {
  const TestedField field{std::make_shared<MadeFrames>(frames, make), {}, EdgeRule::forced, steps};
  return judge(measure(field, field.runs()).lines);
}

TEST(Preparation, WhiteNoiseIsSixAgainOnceItsFaultIsRemoved) {
  const auto outside = [](double x, double y) { return std::hypot(x - 99.5, y - 99.5) > 99; };
  const std::vector<std::pair<Preparation, Spoiling>> cases = {
      {{.flatten = {Flattening::plane}},
       [](double v, double x, double y, double) { return v + 0.05 * x - 0.02 * y; }},
      {{.flatten = {Flattening::bow}},
       [](double v, double x, double y, double) { return v + 1e-3 * (x - 70) * (x + y); }},
      {{.flatten = {Flattening::rows}},
       [](double v, double, double y, double) { return v + 3 * std::sin(y * y); }},
      {{.fill_holes = true},
       [](double v, double, double, double other) { return other > 2.05 ? std::nan("") : v; }},
      {{.missing = {254}},
       [&](double v, double x, double y, double) { return outside(x, y) ? 254 : v; }}};
  for (std::size_t n = 0; n < cases.size(); ++n) {
    const Verdict verdict = verdict_after(cases[n].first, 60, [&](std::size_t i) {
      return spoiled_noise(200, 100 * n + i, cases[n].second);
    });
    EXPECT_EQ(verdict.consistent, true) << n;
    EXPECT_TRUE(verdict.control->agrees) << n;
    EXPECT_NEAR(verdict.readings[Quantity::dimension]->value, 6, 0.25) << n;
  }
}

TEST(Preparation, AFieldOnOblongCellsIsRejectedUnlessThatIsDeclared) {
  // Every fifth column and every seventh row of one isotropic field.
  const auto fine = gaussian_frames(smoothed_noise(9), 896, 24, 1);
  std::vector<Field> frames;
  for (std::size_t i = 0; i < fine->count(); ++i) {
    frames.push_back(field_from(179, 128, [whole = fine->read(i)](double x, double y) {
      return whole.at(static_cast<std::size_t>(5 * x), static_cast<std::size_t>(7 * y));
    }));
  }
  const auto frame = [&](std::size_t i) { return frames[i]; };
  EXPECT_EQ(verdict_after({}, 24, frame).outcome, Outcome::not_consistent);
  const Verdict declared = verdict_after({.aspect = 1.4}, 24, frame);
  EXPECT_NE(declared.consistent, false);
  EXPECT_LT(declared.elongation->value, 1.08);
  EXPECT_TRUE(declared.control->agrees);
}

TEST(Preparation, ABowAndRowOffsetsAreRemovedExactlyInsideAMask) {
  const Field trend = field_from(40, 30, [](double x, double y) {
    return x + y > 55 ? std::nan("") : 7 + x - 0.1 * x * x + 0.3 * x * y + std::sin(y * y);
  });
  const Field rest = prepared(trend, {.flatten = {Flattening::bow, Flattening::rows}}).field;
  EXPECT_THAT(rest.values, testing::Each(testing::AnyOf(0, testing::IsNan())));
  EXPECT_GT(ValueSpread(prepared(trend, {.flatten = {Flattening::bow}}).field).greatest, 0.5);
}

TEST(Preparation, OnlySmallHolesAreFilled) {
  const Field holed = field_from(30, 30, [](double x, double y) {
    return (x == 3 && y == 4) || (x > 10 && x < 17 && y > 10 && y < 17) ? std::nan("") : 2 * x + y;
  });
  const auto [field, filled] = prepared(holed, {.fill_holes = true});
  EXPECT_THAT(filled, testing::ElementsAre(4 * 30 + 3));
  EXPECT_DOUBLE_EQ(field.at(3, 4), 10);
  EXPECT_EQ(ValueSpread(field).missing, 36);
}

TEST(Hints, NameMarksThatStandApartAndNoOthers) {
  const auto marks = [](const Spoiling& spoil) {
    return likely_marks(spoiled_noise(100, 1, spoil));
  };
  const auto percent = [](double v) { return std::clamp(std::round(125 + 90 * v), 0.0, 250.0); };
  EXPECT_THAT(marks([&](double v, double x, double, double) { return x < 9 ? 254 : percent(v); }),
              testing::ElementsAre(254));
  EXPECT_THAT(
      marks([](double v, double x, double, double) { return x < 1 ? 32767 : std::round(300 * v); }),
      testing::ElementsAre(32767));
  EXPECT_THAT(marks([&](double v, double, double, double) { return percent(v); }),
              testing::IsEmpty());
  EXPECT_THAT(marks([](double v, double, double, double) { return std::exp(3 * v); }),
              testing::IsEmpty());
  EXPECT_THAT(marks([](double v, double, double, double) { return v > 0 ? 255 : 0; }),
              testing::IsEmpty());
}

TEST(Hints, RowsOfSquareSamplesAreNoticed) {
  Field spins = white_noise(400, 200, 1);
  EXPECT_THAT(hints_on(spins, {}), testing::IsEmpty());
  for (double& value : spins.values) value = value > 0 ? 1 : -1;
  EXPECT_THAT(texts_of(hints_on(spins, {})),
              testing::ElementsAre(testing::HasSubstr("(-1, 20, 20)")));
}

TEST(OnePicture, ACoastInACornerOfALargeMaskGetsADimension) {
  const Field noise = white_noise(300, 300, 2);
  const Verdict verdict = verdict_after({}, 1, [&](std::size_t) {
    return field_from(1000, 1000, [&](double x, double y) {
      return x < 300 && y < 300 ? noise.at(static_cast<std::size_t>(x), static_cast<std::size_t>(y))
                                : std::nan("");
    });
  });
  const Reading dimension = *verdict.readings[Quantity::dimension];
  EXPECT_NEAR(dimension.value, 6, 2.5 * dimension.total_error());
}

TEST(OnePicture, ClosedOutlinesGetTheDimensionAndTheWinding) {
  const Field noise = white_noise(700, 700, 3);
  const Lines lines = level_lines(Heights(noise, 0));
  CurveIntake intake(Unplaceable::refuse, Slit::tilted, {});
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].front() == lines[i].back())
      intake.add(
          "islands", {lines[i].begin(), lines[i].end()}, {}, [](std::size_t) { return ""; }, 0);
  }
  const Verdict verdict = judge(intake.tally());
  EXPECT_EQ(verdict.outcome, Outcome::shapes_only);
  for (const Quantity test : {Quantity::dimension, Quantity::winding})
    EXPECT_NEAR(verdict.readings[test]->value, 6, 2.5 * verdict.readings[test]->total_error());
  EXPECT_THAT(verdict.reasons, testing::Contains(testing::HasSubstr("do not start on a boundary")));
}

}  // namespace
}  // namespace isct
