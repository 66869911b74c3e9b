// From a grid of labels to polygons.
#pragma once
// Internal. It is installed only because released programs may include it.

#include <cstdint>
#include <vector>

#include "core/paths/thinning.h"

namespace isct {

/// Square cells with a label each, row by row from the bottom. Label 0 is the background, which the
/// outermost cells must have.
struct LabelGrid {
  Complex corner;
  double cell;
  std::ptrdiff_t columns;
  std::vector<std::uint8_t> labels;
};

/// Adds to `regions[label − 1]` polygons whose even-odd fill is that label's cells. Corners are cut
/// off, so that stairs become slopes; neighbouring regions still neither overlap nor leave a gap.
void trace_regions(const LabelGrid& grid, std::vector<std::vector<Polyline>>& regions);

}  // namespace isct
