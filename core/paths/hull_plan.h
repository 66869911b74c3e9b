// The grids on which a hull is taken.
#pragma once
// Internal. It is installed only because released programs may include it.

#include <cstdint>
#include <optional>
#include <vector>

#include "core/support/geometry.h"

namespace isct {

/// A rectangle of the square cells that tile the plane from the origin.
struct CellBlock {
  double cell = 0;
  std::int64_t left = 0;
  std::int64_t bottom = 0;
  std::int64_t right = 0;
  std::int64_t top = 0;

  std::int64_t columns() const { return right - left; }
  std::int64_t rows() const { return top - bottom; }
  bool empty() const { return columns() <= 0 || rows() <= 0; }
  bool holds(std::int64_t x, std::int64_t y) const {
    return x >= left && x < right && y >= bottom && y < top;
  }
  Box box() const;
  /// Those of its cells that meet a box.
  CellBlock within(const Box& box) const;

  bool operator==(const CellBlock&) const = default;
};

struct HullPlan {
  /// Each grid lies in the next, whose cells are this many times as wide.
  static constexpr int coarsening = 4;

  double resolution = 0;  ///< the disc's diameter on the finest grid
  int radius = 2;         ///< the disc's, in the cells of any grid
  /// The finest first. The last holds the whole curve. None if there is nothing to see.
  std::vector<CellBlock> grids{};

  bool operator==(const HullPlan&) const = default;
};

/// How many of the disc's diameters span a view. Tuned: a cell is then about as wide as the curve's
/// line, which hides its edges.
inline constexpr double usual_discs_across = 160;

/// The grids for a view of a curve with these bounds, or else for all of it. The resolution is a
/// round number near the view's width over `discs_across`, or near `least_resolution` if that is
/// more. Views that differ little mostly get the same plan.
HullPlan plan_hull(const Box& bounds, const std::optional<Box>& view, double least_resolution = 0,
                   double discs_across = usual_discs_across);

}  // namespace isct
