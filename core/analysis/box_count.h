#pragma once
// Internal. It is installed only because released programs may include it.

#include <cstdint>
#include <span>
#include <vector>

#include "core/support/geometry.h"

namespace isct {

/// The box [column, column + 1) × [row, row + 1), in units of the side. Since boxes are half-open,
/// every point is in exactly one, and a segment along an edge counts once.
struct Cell {
  std::int64_t column;
  std::int64_t row;

  auto operator<=>(const Cell&) const = default;
};

/// The boxes of one side that the segments of a polyline meet, each once. Throws InputError if the
/// polyline's bounds hold more than a few thousand million of them.
std::vector<Cell> boxes_met(std::span<const Complex> points, double side);

/// How many boxes the polyline meets for the sides `largest_side`·2⁻ᵏ, k = 0 … `finest`.
std::vector<std::size_t> count_boxes(std::span<const Complex> points, double largest_side,
                                     std::size_t finest);

}  // namespace isct
