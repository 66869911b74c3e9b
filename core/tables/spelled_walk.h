#pragma once
// Internal. It is installed only because released programs may include it.

#include <optional>

#include "core/tables/driver_table.h"
#include "core/tables/lines.h"

namespace isct {

/// The walk in a file that, below any titles, holds nothing but + and −, R and L, or lines of 1 and
/// −1. A single column of numbers is left to the table reader. Throws InputError.
std::optional<DriverReading> read_spelled_walk(const SortedLines& lines);

}  // namespace isct
