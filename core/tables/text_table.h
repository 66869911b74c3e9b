#pragma once
// Internal. It is installed only because released programs may include it.

#include "core/tables/lines.h"
#include "core/tables/table.h"

namespace isct {

/// The table among a text file's lines. Throws InputError.
std::unique_ptr<Table> text_table(SortedLines lines);

}  // namespace isct
