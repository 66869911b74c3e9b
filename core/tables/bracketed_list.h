#pragma once
// Internal. It is installed only because released programs may include it.

#include <vector>

#include "core/tables/lines.h"

namespace isct {

/// If the lines, below any titles, are a list as Mathematica, Python or MATLAB write one, such as
/// `{{0, 1}, {2, 3}}` or `[0 1; 2 3]`, replaces them by its rows and returns true. The lines must
/// point into one text.
bool unwrap_bracketed_list(std::vector<Line>& lines);

}  // namespace isct
