#include "core/fields/ties.h"

#include <bit>
#include <utility>

#include "core/fields/squares.h"

namespace isct {
namespace {

/// A relative difference that the rounding of single-precision values could have caused.
constexpr double rounding_of_values = 1e-5;

/// The height below which rounding may have chosen a point's side. It follows the upper quartile of
/// the heights at some points, which a few huge values do not move.
double doubtful_height(const Heights& heights) {
  std::vector<double> sizes = {0};
  for (std::uint64_t i = 0; i < 1000; ++i) {
    const std::size_t cell = scrambled(i) % (heights.width() * heights.height());
    const double size = std::abs(heights.at(cell % heights.width(), cell / heights.width()));
    if (!std::isnan(size)) sizes.push_back(size);
  }
  std::ranges::sort(sizes);
  return rounding_of_values * sizes[3 * sizes.size() / 4];
}

/// The side of each point, or 0 where it is missing or in doubt.
std::vector<std::int8_t> certain_sides(const Heights& heights) {
  const double doubtful = doubtful_height(heights);
  std::vector<std::int8_t> sides(heights.width() * heights.height());
  for (std::size_t y = 0, cell = 0; y < heights.height(); ++y) {
    for (std::size_t x = 0; x < heights.width(); ++x, ++cell) {
      if (!heights.is_tossed(x, y) && std::abs(heights.at(x, y)) >= doubtful)
        sides[cell] = static_cast<std::int8_t>(heights.side(x, y));
    }
  }
  return sides;
}

double share_of_tied_turns(const Heights& heights, const std::vector<std::int8_t>& sides) {
  const std::size_t width = heights.width();
  double turns = 0;
  double tied_turns = 0;
  for (std::size_t y = 0; y + 1 < heights.height(); ++y) {
    for (std::size_t x = 0; x + 1 < width; ++x) {
      const auto corners = squares::corners_of(heights, x, y);
      const bool is_saddle = squares::is_saddle(corners);
      if (corners == squares::no_square || !(is_saddle || std::popcount(corners) % 2 == 1))
        continue;
      const std::int8_t* row = &sides[y * width + x];
      const bool is_tied =
          row[0] * row[1] * row[width] * row[width + 1] == 0 ||
          (is_saddle && std::abs(squares::saddle_balance(heights, x, y)) < rounding_of_values);
      const double here = is_saddle ? 2 : 1;
      turns += here;
      tied_turns += is_tied ? here : 0;
    }
  }
  return tied_turns / std::max(1.0, turns);
}

/// Whether the points fall into many connected regions of one side, of about equal sizes. In a
/// random field the largest region is tens to thousands of times as large as the mean.
bool is_tiling(std::vector<std::int8_t> sides, std::size_t width) {
  std::size_t regions = 0;
  std::size_t total = 0;
  std::size_t largest = 0;
  std::vector<std::size_t> region;
  for (std::size_t first = 0; first < sides.size(); ++first) {
    const std::int8_t side = std::exchange(sides[first], 0);
    if (side == 0) continue;
    region = {first};
    for (std::size_t i = 0; i < region.size(); ++i) {
      squares::for_each_neighbour(width, sides.size(), region[i], [&](std::size_t other) {
        if (sides[other] != side) return;
        sides[other] = 0;
        region.push_back(other);
      });
    }
    ++regions;
    total += region.size();
    largest = std::max(largest, region.size());
  }
  return regions >= 32 && largest * regions <= 4 * total;
}

}  // namespace

bool do_ties_decide_lines(const Heights& heights) {
  std::vector<std::int8_t> sides = certain_sides(heights);
  const double share = share_of_tied_turns(heights, sides);
  // Among real numbers from a random field, about one turn in 10 000 is tied.
  return share > 0.5 || (share > 0.005 && is_tiling(std::move(sides), heights.width()));
}

}  // namespace isct
