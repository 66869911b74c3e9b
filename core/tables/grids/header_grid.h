// The text grids of Esri, GRASS and Surfer. Their headers give their sizes, so a row may run over
// any number of lines.
#pragma once

#include "core/tables/grids/grid_file.h"
#include "core/tables/lines.h"

namespace isct {

/// Null unless the lines start with such a header.
GridPointer open_header_grid(const SortedLines& lines);

}  // namespace isct
