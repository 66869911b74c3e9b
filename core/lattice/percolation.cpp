#include "core/lattice/percolation.h"

#include <numbers>

#include "core/support/random.h"

namespace isct {
namespace {

/// The common neighbour of two neighbours that lies ahead of one who passes between them.
Hexagon hexagon_ahead(Hexagon left, Hexagon right) {
  const std::int64_t columns = right.column - left.column;
  const std::int64_t rows = right.row - left.row;
  return {left.column - rows, left.row + columns + rows};  // their difference, turned by 60°
}

}  // namespace

Complex Hexagon::centre() const {
  return {static_cast<double>(2 * column + row + 1) / 2,
          static_cast<double>(row) * std::numbers::sqrt3 / 2};
}

bool Percolation::has_left_colour(Hexagon cell) const {
  if (cell.row == 0) return cell.column < 0;
  const RandomWords words = random_words(
      seed, RandomUse::percolation,
      {static_cast<std::uint64_t>(cell.column), static_cast<std::uint64_t>(cell.row), sample, 0});
  return static_cast<double>(words[0] >> 11) * 0x1p-53 < p;
}

Polyline Percolation::explored(double radius, const Progress& progress) const {
  Polyline corners = {0};
  Hexagon left{-1, 0};
  Hexagon right{0, 0};
  while (squared_length(corners.back()) < radius * radius) {
    if (corners.size() % 4096 == 0) progress.throw_if_cancelled();
    const Hexagon ahead = hexagon_ahead(left, right);
    corners.push_back((left.centre() + right.centre() + ahead.centre()) / 3.0);
    (has_left_colour(ahead) ? left : right) = ahead;
  }
  return corners;
}

}  // namespace isct
