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

TEST(LevelLines, CrossAPlateauInItsMiddleAndEndAtMissingValues) {
  Field field = field_from(30, 9, [](double x, double) { return x < 5 ? -1 : x > 24 ? 1 : 0; });
  const Lines whole = lines_at(field, 0);
  ASSERT_EQ(whole.size(), 1);
  for (const Complex z : whole[0]) EXPECT_EQ(z.real(), 14.5);

  field = field_from(30, 9, [](double x, double) { return x - 14.25; });
  field.at(14, 4) = std::nan("");
  const Lines broken = lines_at(field, 0);
  ASSERT_EQ(broken.size(), 2);
  EXPECT_EQ(broken[0].back(), Complex(14.25, 3));
  EXPECT_EQ(broken[1].front(), Complex(14.25, 5));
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
