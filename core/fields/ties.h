#pragma once

#include "core/fields/heights.h"

namespace isct {

/// Whether most turns of the level lines are chosen by the rules that break ties, and not by the
/// data. On a checkerboard all are, and its lines are a percolation that those rules have made. In
/// a mask of white noise a third are.
bool do_ties_decide_lines(const Heights& heights);

}  // namespace isct
