// How a level line passes through one square of the grid, by the method of marching squares. A line
// runs with the higher values on its right.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "core/fields/heights.h"
#include "core/support/geometry.h"

namespace isct::squares {

/// A line's place: it is about to enter the square whose lower left corner is (x, y).
struct Place {
  enum Heading { east, north, west, south };

  std::ptrdiff_t x;
  std::ptrdiff_t y;
  int heading;

  /// Crosses the square, and leaves it with this heading.
  void advance(int new_heading) {
    constexpr std::array<int, 4> dx = {1, 0, -1, 0};
    constexpr std::array<int, 4> dy = {0, 1, 0, -1};
    heading = new_heading;
    x += dx[heading];
    y += dy[heading];
  }

  bool operator==(const Place&) const = default;
};

/// A square's code has a bit for each corner that is above the level, anticlockwise from the lower
/// left. One more bit says that the high corners of a saddle are joined across the square.
using Code = std::uint8_t;
inline constexpr Code high_saddle = 16;
inline constexpr Code no_square = 32;  ///< a corner is missing, or outside the frame

/// Whether the corners are high and low in turn.
constexpr bool is_saddle(Code code) { return code == 0b0101 || code == 0b1010; }

/// Compares the products of the heights on the two diagonals of a saddle. It is their relative
/// difference where that is small, and positive if the diagonal from the lower left has the larger.
/// The bilinear interpolant joins the corners of that diagonal, which treats both signs alike.
template <class Grid>
double saddle_balance(const Grid& grid, std::size_t x, std::size_t y) {
  if (grid.is_mask()) return 0;
  const auto size = [&](std::size_t i, std::size_t j) { return std::abs(grid.at(x + i, y + j)); };
  const double lower = size(0, 0) / size(1, 0);
  const double upper = size(0, 1) / size(1, 1);
  if (std::isnormal(lower) && std::isnormal(upper)) return (lower - upper) / std::max(lower, upper);
  return (std::log(size(0, 0)) - std::log(size(1, 0))) -
         (std::log(size(0, 1)) - std::log(size(1, 1)));
}

/// Where the diagonals are tied, as in a mask, the square's position picks one of them.
template <class Grid>
Code with_saddle(Code code, const Grid& grid, std::size_t x, std::size_t y) {
  const double balance = saddle_balance(grid, x, y);
  const bool joins_lower_left = balance != 0 ? balance > 0 : scrambled(y << 32 | x) % 2 == 0;
  return joins_lower_left == (code == 0b0101) ? code | high_saddle : code;
}

/// The code without its bit for a saddle. A `Grid` has the members `at`, `side` and `is_mask` of
/// Heights.
template <class Grid>
Code corners_of(const Grid& grid, std::size_t x, std::size_t y) {
  const std::array sides = {grid.side(x, y), grid.side(x + 1, y), grid.side(x + 1, y + 1),
                            grid.side(x, y + 1)};
  if (sides[0] * sides[1] * sides[2] * sides[3] == 0) return no_square;
  return static_cast<Code>((sides[0] + 2 * sides[1] + 4 * sides[2] + 8 * sides[3] + 15) / 2);
}

template <class Grid>
Code code_of(const Grid& grid, std::size_t x, std::size_t y) {
  const Code code = corners_of(grid, x, y);
  return is_saddle(code) ? with_saddle(code, grid, x, y) : code;
}

/// Corners are numbered as the bits of a code. A line that enters with the heading h has the corner
/// h on its right, and the corner h + 3 on its left.
constexpr bool is_high(unsigned code, int corner) { return (code >> corner % 4 & 1) != 0; }
constexpr bool is_entered(Code code, int heading) {
  return is_high(code, heading) && !is_high(code, heading + 3);
}

/// For each code and each heading with which a line enters, the heading with which it leaves.
inline constexpr auto exits = [] {
  std::array<std::array<std::uint8_t, 4>, no_square> table{};
  for (unsigned code = 0; code < no_square; ++code) {
    for (int heading = 0; heading < 4; ++heading) {
      const bool may_turn_right = !is_high(code, heading + 1);
      const bool may_turn_left = is_high(code, heading + 2);
      const bool turns_left = may_turn_left && (!may_turn_right || (code & high_saddle) != 0);
      const int turn = turns_left ? 1 : may_turn_right ? 3 : 0;
      table[code][heading] = static_cast<std::uint8_t>((heading + turn) % 4);
    }
  }
  return table;
}();

/// The point at which the line enters the square, by linear interpolation along that side.
template <class Grid>
Complex entry_point(const Grid& grid, const Place& place) {
  const std::size_t x = place.x + (place.heading == Place::west ? 1 : 0);
  const std::size_t y = place.y + (place.heading == Place::south ? 1 : 0);
  const std::size_t along_x = place.heading % 2;
  const std::size_t along_y = 1 - along_x;
  // A line keeps a little away from the grid's points, where two lines could otherwise meet.
  constexpr double clearance = 1e-6;
  const double ratio = grid.at(x + along_x, y + along_y) / grid.at(x, y);
  const double share = std::clamp(1 / (1 - ratio), clearance, 1 - clearance);
  return {static_cast<double>(x) + share * static_cast<double>(along_x),
          static_cast<double>(y) + share * static_cast<double>(along_y)};
}

/// Calls `visit` with the index of each point beside, above and below a point of a grid.
template <class Visit>
void for_each_neighbour(std::size_t width, std::size_t points, std::size_t index,
                        const Visit& visit) {
  if (index % width > 0) visit(index - 1);
  if (index % width + 1 < width) visit(index + 1);
  if (index >= width) visit(index - width);
  if (index + width < points) visit(index + width);
}

}  // namespace isct::squares
