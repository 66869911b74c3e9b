// Percolation's curves towards two targets, which are one curve until it separates them.
#pragma once

#include "ui/views/lattice/lattice_result.h"

namespace isct {

/// Where a target is marked, just outside the rim.
Complex place_of_target(const LatticeSetup& setup, double degrees);

/// The two curves after this many steps, their targets, the point where they part, and a note.
void paint_two_targets(Canvas& canvas, const Style& style, const Pane& pane,
                       const LatticeResult& result, std::size_t steps, double width);

}  // namespace isct
