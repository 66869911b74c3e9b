#pragma once

#include "ui/sources/path_result.h"

namespace isct {

struct LatticeResult {
  LatticeSetup setup;
  Scenery scenery;
  IndexedPath curve;     ///< on the lattice
  PathPointer unzipped;  ///< its first part, in the half-plane

  std::size_t steps() const { return curve.points().size() - 1; }
  std::size_t steps_at(double cursor) const {
    return static_cast<std::size_t>(cursor * static_cast<double>(steps()) + 1e-6);
  }

  /// How many of the driver's steps belong to the curve's first steps.
  std::size_t driver_steps(std::size_t of_curve) const {
    return std::ranges::upper_bound(unzipped->numbers, of_curve) - unzipped->numbers.begin() - 1;
  }
};

}  // namespace isct
