#include "core/fields/level_lines.h"

#include <set>

#include "core/curves/crossings.h"
#include "core/fields/edge_lines.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"

namespace isct {
namespace {

Lines lines_at(const Field& field, double level) { return level_lines(Heights(field, level)); }

using Side = std::array<double, 4>;

std::multiset<Side> sides_of(const Lines& lines, bool reversed) {
  std::multiset<Side> sides;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t n = 1; n < lines[i].size(); ++n) {
      const Complex from = lines[i][reversed ? n : n - 1];
      const Complex to = lines[i][reversed ? n - 1 : n];
      sides.insert({from.real(), from.imag(), to.real(), to.imag()});
    }
  }
  return sides;
}

/// Noise with only a few whole values, so that many are exactly at the level 0.
Field any_coarse_field() {
  Field field = white_noise(any_int(2, 24), any_int(2, 24), any_int(0, 9999));
  const double scale = any_int(1, 4);
  for (double& value : field.values) value = std::round(scale * value);
  field.values[0] = 1;
  field.values[1] = -1;
  return field;
}

TEST(LevelLines, OfAConeAreOneCircleWithTheHigherValuesOnItsRight) {
  const Complex centre(20.3, 14.6);
  const Lines lines = lines_at(
      field_from(40, 30, [=](double x, double y) { return -std::abs(Complex(x, y) - centre); }),
      -10);
  ASSERT_EQ(lines.size(), 1);
  EXPECT_EQ(lines[0].front(), lines[0].back());
  double turned = 0;
  for (std::size_t n = 1; n < lines[0].size(); ++n) {
    EXPECT_NEAR(std::abs(lines[0][n] - centre), 10, 0.02);
    turned += std::arg((lines[0][n] - centre) / (lines[0][n - 1] - centre));
  }
  EXPECT_NEAR(turned, -2 * std::numbers::pi, 1e-9);
}

TEST(LevelLines, AtASaddleFollowTheBilinearInterpolant) {
  // The corners' mean is positive, but the interpolant is (10·0.1 − 2·2)/14.1 < 0 at its saddle.
  Field field(2, 2);
  field.values = {10, -2, -2, 0.1};
  const Lines lines = lines_at(field, 0);
  ASSERT_EQ(lines.size(), 2);
  for (std::size_t i = 0; i < 2; ++i) {
    const bool cuts_off_origin = lines[i][0].real() * lines[i][0].imag() == 0;
    EXPECT_EQ(lines[i][1].real() * lines[i][1].imag() == 0, cuts_off_origin);
  }
}

TEST(LevelLines, OfTheNegativeFieldAreTheSameBackwardsEvenWithTies) {
  check_property([] {
    const Field field = any_coarse_field();
    Field negative = field;
    for (double& value : negative.values) value = -value;
    RC_ASSERT(sides_of(lines_at(field, 0), false) == sides_of(lines_at(negative, 0), true));
  });
}

TEST(LevelLines, AreClosedOrEndAtTheEdgeAndNeverMeet) {
  check_property([] {
    const Field field = any_coarse_field();
    const Lines lines = lines_at(field, 0);
    std::set<std::pair<double, double>> seen;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const bool is_closed = lines[i].front() == lines[i].back();
      for (const Complex end : {lines[i].front(), lines[i].back()})
        RC_ASSERT(is_closed || plane_of_edge_at(end, field.width, field.height).has_value());
      for (const Complex z : lines[i].subspan(is_closed ? 1 : 0))
        RC_ASSERT(seen.emplace(z.real(), z.imag()).second);
    }
  });
}

/// Values from both ends of a double's range, with many ties and both zeros.
double any_extreme_value() {
  using Limits = std::numeric_limits<double>;
  const std::array sizes = {0.0,
                            Limits::denorm_min(),
                            3 * Limits::denorm_min(),
                            Limits::min(),
                            1.0,
                            1 + Limits::epsilon(),
                            1e300,
                            Limits::max() / 2,
                            Limits::max()};
  return (any_int(0, 1) == 0 ? 1 : -1) * sizes.at(any_int(0, sizes.size() - 1));
}

TEST(LevelLines, AreSoundForEveryFiniteValueAndLevel) {
  check_property(
      [] {
        std::vector<double> palette(any_int(1, 6));
        std::ranges::generate(palette, any_extreme_value);
        const Field noise = white_noise(any_int(2, 20), any_int(2, 20), any_int(0, 9999));
        Field field = noise;
        for (double& value : field.values)
          value = palette[static_cast<std::size_t>(1e6 * std::abs(value)) % palette.size()];
        const LevelRule rule{static_cast<LevelRule::Kind>(any_int(0, 2)), any_extreme_value()};
        const double level = level_in(field, rule).value_or(std::nan(""));
        RC_ASSERT(std::isfinite(level));
        const Heights heights(field, level);
        for (std::size_t y = 0; y < field.height; ++y) {
          for (std::size_t x = 0; x < field.width; ++x)
            RC_ASSERT(std::isfinite(heights.at(x, y)) && heights.at(x, y) * heights.side(x, y) > 0);
        }
        for (const Complex z : level_lines(heights).points) {
          RC_ASSERT(z.real() >= 0 && z.real() <= static_cast<double>(field.width - 1));
          RC_ASSERT(z.imag() >= 0 && z.imag() <= static_cast<double>(field.height - 1));
        }
        for (const EdgeRule edge : {EdgeRule::forced, EdgeRule::own}) {
          for (const EdgeLine& line : edge_lines(heights, edge))
            RC_ASSERT(std::isfinite(std::abs(line.points.back())) && !first_crossing(line.points));
        }
      },
      2000);
}

TEST(LevelLines, DoNotDependOnTheUnitEvenWhereDifferencesOverflow) {
  const Field field = white_noise(30, 30, 5);
  const auto lines_in_unit = [&](double unit) {
    const auto value = [&](double x, double y) {
      return unit * std::clamp(field.at(std::lround(x), std::lround(y)), -1.9, 1.9);
    };
    return sides_of(lines_at(field_from(30, 30, value), unit), false);
  };
  EXPECT_EQ(lines_in_unit(0x1p1023), lines_in_unit(1));
  EXPECT_EQ(lines_in_unit(0x1p-900), lines_in_unit(1));
}

TEST(LevelLines, OfABumpWhoseTailsUnderflowAreOneLoop) {
  const Field bump = field_from(256, 256, [](double x, double y) {
    return std::exp(-squared_length({x - 128, y - 128}) / 8);
  });
  const Heights heights(bump, level_in(bump, {}).value_or(1));
  const Lines lines = level_lines(heights);
  ASSERT_EQ(lines.size(), 1);
  // The least double is e^(−744.4), so the bump is 0 beyond the radius √(8·745).
  for (const Complex z : lines[0]) EXPECT_NEAR(std::abs(z - Complex(128, 128)), 77.2, 1.1);
  EXPECT_EQ(edge_lines(heights, EdgeRule::forced).size(), 4);
}

TEST(LevelLines, KeepTheCoastOfASeaAtTheLevelThatHasAFewLowerCells) {
  for (const double shore : {0.0, 1.0}) {  // a sea of half the frame, and of five sixths
    Field field = white_noise(60, 60, 2);
    for (double& value : field.values) value = std::max(0.0, std::ceil(10 * (value - shore)));
    const Lines coast = lines_at(field, 0.5);
    *std::ranges::find(field.values, 0) = -1;
    EXPECT_EQ(level_in(field, {LevelRule::Kind::number, 0}), 0.5);
    EXPECT_EQ(lines_at(field, 0.5).size(), coast.size());
    EXPECT_GT(level_in(field, {}), 0);
  }
  Field rounded = white_noise(60, 60, 2);
  for (double& value : rounded.values) value = std::round(3 * value);
  for (const double level : {-2, 0, 1, 3})
    EXPECT_EQ(level_in(rounded, {LevelRule::Kind::number, level}), level);
}

TEST(LevelLines, CrossOnlyANarrowPlateauInItsMiddleAndEndAtMissingValues) {
  Field field = field_from(30, 9, [](double x, double) { return x < 13 ? -1 : x > 16 ? 1 : 0; });
  const Lines whole = lines_at(field, 0);
  ASSERT_EQ(whole.size(), 1);
  for (const Complex z : whole[0]) EXPECT_EQ(z.real(), 14.5);
  // A wide one goes to the side with fewer cells.
  field = field_from(30, 9, [](double x, double) { return x < 3 ? -1 : x > 24 ? 1 : 0; });
  EXPECT_NEAR(lines_at(field, 0)[0].front().real(), 24, 1);
  EXPECT_EQ(level_in(field, {}, Plateau::low), 0.5);
  EXPECT_EQ(level_in(field, {}, Plateau::high), -0.5);

  field = field_from(30, 9, [](double x, double) { return x - 14.25; });
  field.at(14, 4) = std::nan("");
  const Lines broken = lines_at(field, 0);
  ASSERT_EQ(broken.size(), 2);
  EXPECT_EQ(broken[0].back(), Complex(14.25, 3));
  EXPECT_EQ(broken[1].front(), Complex(14.25, 5));
}

TEST(LevelLines, OfAMaskAreJoinedAlikeAtEveryLevel) {
  Field mask = white_noise(40, 40, 1);
  for (double& value : mask.values) value = value > 0 ? 255 : 0;
  for (const double level : {1, 127, 128, 254})
    EXPECT_EQ(lines_at(mask, level).starts, lines_at(mask, 127.5).starts);
}

TEST(LevelLines, OfAMaskLieBetweenItsTwoValues) {
  const Field mask =
      field_from(9, 9, [](double x, double y) { return x == 4 && y == 4 ? 255 : 0; });
  EXPECT_EQ(level_in(mask, {}), 127.5);
  EXPECT_NEAR(level_in(mask, {LevelRule::Kind::mean}).value_or(0), 255.0 / 81, 1e-12);
  for (const double level : {0.0, 127.5, 255.0}) EXPECT_EQ(lines_at(mask, level).size(), 1);
  EXPECT_EQ(lines_at(field_from(9, 9, [](double, double) { return 3; }), 3).size(), 0);
}

TEST(EdgeLines, ReachOneRadiusAndPassOverStartsNearMissingValues) {
  Field field = white_noise(130, 64, 3);
  const std::vector<EdgeLine> lines = edge_lines(Heights(field, 0), EdgeRule::forced);
  ASSERT_EQ(lines.size(), 6);
  for (const EdgeLine& line : lines) {
    EXPECT_NEAR(std::abs(line.points.back()), 31.7, 0.75);
    EXPECT_FALSE(first_crossing(line.points));
    for (const Complex z : std::span(line.points).subspan(1)) EXPECT_GT(z.imag(), 0);
  }
  field.at(32, 2) = std::nan("");
  EXPECT_EQ(edge_lines(Heights(field, 0), EdgeRule::forced).size(), 5);
}

TEST(EdgeLines, OfTheDatasOwnEdgesStartWhereTheSignChanges) {
  const Field field = field_from(64, 64, [](double x, double) { return 30.25 - x; });
  const std::vector<EdgeLine> lines = edge_lines(Heights(field, 0), EdgeRule::own);
  ASSERT_EQ(lines.size(), 2);
  EXPECT_EQ(lines[0].in_frame().front(), Complex(30.25, 0));
  EXPECT_EQ(lines[1].in_frame()[3], Complex(30.25, 60));
  EXPECT_TRUE(edge_lines(Heights(white_noise(64, 64, 1), 0), EdgeRule::own).empty());
}

}  // namespace
}  // namespace isct
