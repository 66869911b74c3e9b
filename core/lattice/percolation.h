// The interface of site percolation on the triangular lattice.
#pragma once

#include <cstdint>

#include "core/paths/thinning.h"
#include "core/support/progress.h"

namespace isct {

/// A hexagon of the upper half-plane. Neighbours' centres are 1 apart, and row 0 lies on the axis.
struct Hexagon {
  std::int64_t column;
  std::int64_t row;

  Complex centre() const;
};

/// One colouring. Row 0 has the left colour left of the origin, and the other colour right of it.
struct Percolation {
  std::uint64_t seed = 1;
  std::uint64_t sample = 0;
  double p = 0.5;  ///< the chance of the left colour

  /// A hash of the seed, the sample and the cell, so the half-plane needs no memory.
  bool has_left_colour(Hexagon cell) const;

  /// The hexagons' corners along the curve that keeps the left colour on its left, from 0 to the
  /// first corner at least `radius` away.
  Polyline explored(double radius, const Progress& progress = {}) const;
};

}  // namespace isct
