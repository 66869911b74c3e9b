#pragma once

#include "core/fields/heights.h"

namespace isct {

/// Whether the course of the level lines is chosen by the rules that break ties, or by rounding,
/// and not by the data. The lines of a checkerboard, for example, are a percolation that those
/// rules have made. It is so if ties choose most turns, or if they are what joins the equal tiles
/// of a regular pattern. In a mask of white noise they choose a third of the turns.
bool do_ties_decide_lines(const Heights& heights);

}  // namespace isct
