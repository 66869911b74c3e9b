#include "core/analysis/field_tally.h"
#include "core/analysis/verdict.h"
#include "core/fields/free_field.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"

namespace isct {
namespace {

CurveTally tally_of_frames(std::size_t count, const std::function<Field(std::size_t)>& make,
                           EdgeRule edge = EdgeRule::forced, LevelRule level = {}) {
  const TestedField field{std::make_shared<MadeFrames>(count, make), level, edge};
  return measure(field, field.runs()).lines;
}

double kappa_by(TestResult (*test)(const TestInput&), const Verdict& verdict) {
  return verdict.tests[number_of(test)].kappa.value_or(Estimate()).value;
}

/// Averages each value with its neighbours, again and again. The field gets smaller.
Field smoothed(Field field, int rounds) {
  for (int round = 0; round < rounds; ++round) {
    Field next(field.width - 1, field.height - 1);
    for (std::size_t y = 0; y < next.height; ++y) {
      for (std::size_t x = 0; x < next.width; ++x)
        next.at(x, y) =
            field.at(x, y) + field.at(x + 1, y) + field.at(x, y + 1) + field.at(x + 1, y + 1);
    }
    field = std::move(next);
  }
  return field;
}

/// The field at the points (a·x + b·y, y), by linear interpolation along its rows.
Field distorted(const Field& field, std::size_t side, double a, double b) {
  return field_from(side, side, [&](double x, double y) {
    const double place = a * x + b * y;
    const auto column = static_cast<std::size_t>(place);
    const auto row = static_cast<std::size_t>(y);
    return std::lerp(field.at(column, row), field.at(column + 1, row), place - std::floor(place));
  });
}

TEST(FieldVerdict, OneFrameOfNoiseGivesSixByItsDimensionButNoVerdict) {
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    const Verdict verdict =
        judge(tally_of_frames(1, [=](std::size_t) { return white_noise(1024, 1024, seed); }));
    EXPECT_NEAR(kappa_by(test_dimension, verdict), 6, 0.3);
    EXPECT_EQ(verdict.outcome, Outcome::too_little_data);
  }
}

TEST(FieldVerdict, ManyFramesOfNoisePassAllFourTestsAndSoDoTheirMasks) {
  for (const bool is_mask : {false, true}) {
    const Verdict verdict = judge(tally_of_frames(200, [=](std::size_t i) {
      Field field = white_noise(256, 256, i);
      for (double& value : field.values) value = is_mask ? (value > 0 ? 1 : 0) : value;
      return field;
    }));
    EXPECT_EQ(verdict.consistent, true);
    for (const SleTest& test : sle_tests)
      EXPECT_NEAR(kappa_by(test.run, verdict), 6, 0.4) << test.name;
  }
}

TEST(FieldVerdict, GivesNoKappaWhereTiesDecideTheLines) {
  const auto checks = [](double size) {
    return [=](double x, double y) {
      return std::fmod(std::floor(x / size) + std::floor(y / size), 2);
    };
  };
  const auto waves = [](double x, double y) {
    return static_cast<float>(std::sin(0.3 * x + 0.1) * std::sin(0.3 * y + 0.2));
  };
  const auto rounded_waves = [](double x, double y) {
    return std::round(std::sin(std::numbers::pi * x / 2) * std::sin(std::numbers::pi * y / 2));
  };
  const auto egg_crate = [](double period) {
    return [k = 2 * std::numbers::pi / period](double x, double y) {
      return std::cos(k * x) + std::cos(k * y);
    };
  };
  using Pattern = std::function<double(double, double)>;
  for (const Pattern& pattern :
       std::array<Pattern, 8>{checks(1), checks(3), waves, rounded_waves, egg_crate(4),
                              egg_crate(6), egg_crate(10), egg_crate(20)}) {
    const CurveTally tally =
        tally_of_frames(1, [&](std::size_t) { return field_from(400, 400, pattern); },
                        EdgeRule::forced, {LevelRule::Kind::number, 0});
    const Verdict verdict = judge(tally);
    EXPECT_TRUE(verdict.are_lines_tied && !verdict.consistent);
    for (const TestResult& test : verdict.tests) EXPECT_FALSE(test.kappa);
    EXPECT_EQ(ShapeTally::from_numbers(tally.shapes.numbers()), tally.shapes);
  }
}

TEST(FieldVerdict, NoiseOfFewValuesIsMeasuredAndATiedFrameAmongItIsLeftOut) {
  const Verdict verdict = judge(tally_of_frames(3, [](std::size_t i) {
    Field field = white_noise(400, 400, i);
    for (double& value : field.values) value = std::round(value);
    return i > 0 ? field
                 : field_from(400, 400, [](double x, double y) { return std::fmod(x + y, 2); });
  }));
  EXPECT_NEAR(kappa_by(test_dimension, verdict), 6, 0.5);
  EXPECT_THAT(verdict.reasons,
              testing::Contains("Of 3 frames, 1 was left out for having lines that ties decide."));
}

TEST(FieldVerdict, SmoothedNoiseIsNotRejectedButStretchedOrShearedNoiseIs) {
  const Verdict smooth = judge(
      tally_of_frames(100, [](std::size_t i) { return smoothed(white_noise(272, 272, i), 16); }));
  EXPECT_NE(smooth.consistent, false);
  EXPECT_NEAR(kappa_by(test_dimension, smooth), 6, 0.5);

  const auto judged = [](double a, double b) {
    return judge(tally_of_frames(30, [=](std::size_t i) {
      return distorted(smoothed(white_noise(350, 260, i), 4), 256, a, b);
    }));
  };
  const Verdict stretched = judged(1 / 1.3, 0);
  EXPECT_EQ(stretched.consistent, false);
  // Interpolating adds 1/6 to the variance 1 of the smoothing along x, which stretches a little
  // more.
  EXPECT_NEAR(stretched.elongation.value_or(Estimate()).value, 1.3 * std::sqrt(1 + 1.0 / 6), 0.06);
  EXPECT_THAT(stretched.reasons, testing::Contains(testing::HasSubstr("along x")));
  EXPECT_EQ(judged(1, 0.3).consistent, false);
}

TEST(FieldVerdict, NeitherANarrowFrameNorMissingColumnsPassForAStretch) {
  for (const std::size_t rows : {20, 32}) {
    const auto narrow = [=](std::size_t i) { return white_noise(512, rows, i); };
    EXPECT_NE(judge(tally_of_frames(100, narrow)).consistent, false) << rows;
  }
  const Verdict striped = judge(tally_of_frames(30, [](std::size_t i) {
    Field field = white_noise(256, 256, i);
    for (std::size_t k = 0; k < field.values.size(); k += 32) field.values[k] = std::nan("");
    return field;
  }));
  EXPECT_NE(striped.consistent, false);
  const Reading elongation = *striped.readings[Quantity::elongation];
  EXPECT_LT(elongation.value, 1 + 2 * elongation.total_error());
}

TEST(FieldVerdict, AMaskIsDividedAtTheLevelOfEitherOfItsValues) {
  const Field mask = field_from(8, 8, [](double x, double) { return x < 3 ? 0 : 255; });
  for (const double level : {0, 255})
    EXPECT_EQ(level_in(mask, {LevelRule::Kind::number, level}), 127.5);
  for (const double level : {-1, 7, 256})
    EXPECT_EQ(level_in(mask, {LevelRule::Kind::number, level}), level);
}

TEST(FieldVerdict, NoiseAtALevelThatIsNotCriticalIsRejected) {
  const auto noise = [](std::size_t i) { return white_noise(256, 256, i); };
  EXPECT_EQ(judge(tally_of_frames(60, noise, EdgeRule::forced, {LevelRule::Kind::number, 0.06}))
                .consistent,
            false);
}

TEST(FieldVerdict, TheFreeFieldIsUntestableWithForcedEdgesAndPassesWithItsOwn) {
  const FreeFieldBoundary boundary(256);
  const auto frame = [&](std::size_t i) {
    return boundary.added_to(free_field_noise(256, 1, i), 4);
  };
  const Verdict forced = judge(tally_of_frames(40, frame));
  EXPECT_TRUE(forced.is_untestable && !forced.consistent && forced.driver.kappa);
  EXPECT_NEAR(kappa_by(test_dimension, forced), 4, 0.25);
  EXPECT_THAT(forced.reasons, testing::Contains(testing::HasSubstr("--edge own")));

  const Verdict own =
      judge(tally_of_frames(100, frame, EdgeRule::own, {LevelRule::Kind::number, 0}));
  EXPECT_EQ(own.consistent, true);
  EXPECT_NEAR(kappa_by(test_driver, own), 4, 0.5);
}

TEST(FieldVerdict, FieldsWithoutRoughLinesAreNeverConsistent) {
  const std::vector<std::function<double(double, double)>> plain = {
      [](double, double) { return 1; }, [](double, double) { return std::nan(""); },
      [](double x, double) { return x; },
      [](double x, double y) { return std::sin(x / 5) + std::sin(y / 5); },
      [](double x, double y) { return std::fmod(x + y, 2); }};
  for (const auto& value : plain) {
    for (const EdgeRule edge : {EdgeRule::forced, EdgeRule::own})
      EXPECT_NE(judge(tally_of_frames(
                          40, [&](std::size_t) { return field_from(200, 200, value); }, edge))
                    .consistent,
                true);
  }
}

TEST(FieldVerdict, FramesThatAreConstantOrNearlyRepeatedAreLeftOut) {
  const auto still_sample = [](std::size_t i) {
    Field field = white_noise(256, 256, 1);
    const Field noise = white_noise(256, 256, 100 + i);
    for (std::size_t k = 0; k < field.values.size(); ++k)
      field.values[k] = i % 4 == 3 ? 0 : field.values[k] + 0.1 * noise.values[k];
    return field;
  };
  const Verdict film = judge(tally_of_frames(40, still_sample));
  EXPECT_FALSE(film.consistent.has_value());
  EXPECT_EQ(kappa_by(test_dimension, film),
            kappa_by(test_dimension, judge(tally_of_frames(1, still_sample))));
  EXPECT_THAT(film.reasons,
              testing::Contains(testing::HasSubstr("10 were left out for being constant")));
  EXPECT_THAT(film.reasons,
              testing::Contains(testing::HasSubstr("29 were left out for nearly repeating")));
}

TEST(FieldVerdict, PaddingRoundTheFramesDoesNotBendTheLinesFromTheEdges) {
  const auto padded = [](std::size_t i) {
    const Field noise = white_noise(200, 200, i);
    return field_from(206, 206, [&](double x, double y) {
      return std::max(std::abs(x - 102.5), std::abs(y - 102.5)) > 100
                 ? 0
                 : noise.at(static_cast<std::size_t>(x) - 3, static_cast<std::size_t>(y) - 3);
    });
  };
  const LevelRule zero{LevelRule::Kind::number, 0};
  EXPECT_EQ(tally_of_frames(16, padded, EdgeRule::forced, zero).driver.curves, 64);
  EXPECT_NEAR(kappa_by(test_driver, judge(tally_of_frames(16, padded, EdgeRule::forced, zero))),
              kappa_by(test_driver, judge(tally_of_frames(
                                        16, [](std::size_t i) { return white_noise(200, 200, i); },
                                        EdgeRule::forced, zero))),
              1e-6);
}

TEST(FieldVerdict, TheSumsDoNotDependOnThreadsAndSurviveStorage) {
  const auto tally = [] {
    return tally_of_frames(5, [](std::size_t i) { return white_noise(200, 150, i); });
  };
  const CurveTally alone = with_threads(1, tally);
  EXPECT_EQ(alone, with_threads(3, tally));
  EXPECT_EQ(ShapeTally::from_numbers(alone.shapes.numbers()), alone.shapes);
}

}  // namespace
}  // namespace isct
