#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <numbers>

#include "core/paths/thinning.h"

namespace isct {

/// A hexagon of the upper half-plane. Neighbours' centres are 1 apart, and row 0 lies on the axis.
struct Hexagon {
  std::int64_t column;
  std::int64_t row;

  static constexpr double row_height = std::numbers::sqrt3 / 2;

  static Hexagon nearest(Complex z) {
    // It is in one of two rows, in each of which it is the nearest along x.
    const auto in_row = [&](double r) {
      return Hexagon{static_cast<std::int64_t>(std::floor(z.real() - r / 2)),
                     static_cast<std::int64_t>(r)};
    };
    const double below = std::floor(z.imag() / row_height);
    const Hexagon lower = in_row(below);
    const Hexagon upper = in_row(below + 1);
    return squared_length(z - lower.centre()) <= squared_length(z - upper.centre()) ? lower : upper;
  }

  Complex centre() const {
    return {static_cast<double>(2 * column + row + 1) / 2, static_cast<double>(row) * row_height};
  }

  Hexagon operator+(Hexagon offset) const { return {column + offset.column, row + offset.row}; }
  auto operator<=>(const Hexagon&) const = default;
};

/// The offsets to a hexagon's neighbours, anticlockwise from the right.
inline constexpr std::array<Hexagon, 6> hexagon_neighbours = {
    {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}}};

/// The corners along the curve from 0 that keeps the left colour on its left. `is_left(cell, step)`
/// gives the colour of each hexagon ahead, and `is_end(corner, left, right)` ends the curve.
template <class IsLeft, class IsEnd>
Polyline explore_hexagons(const IsLeft& is_left, const IsEnd& is_end) {
  Polyline corners = {0};
  Hexagon left{-1, 0};
  Hexagon right{0, 0};
  while (!is_end(corners.back(), left, right)) {
    // Their difference, turned by 60°.
    const Hexagon ahead =
        left + Hexagon{left.row - right.row, right.column - left.column + right.row - left.row};
    corners.push_back((left.centre() + right.centre() + ahead.centre()) / 3.0);
    (is_left(ahead, corners.size() - 1) ? left : right) = ahead;
  }
  return corners;
}

}  // namespace isct
