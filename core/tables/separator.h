#pragma once
// Internal. It is installed only because released programs may include it.

// What parts a table's columns. Rows from all over the file decide; reading then checks every row.

#include <span>
#include <vector>

#include "core/tables/lines.h"

namespace isct {

/// Whether a line is a row of the table, if perhaps a faulty one, and not a title or a header.
bool is_row(const Line& line);

/// Some rows from all over the file. Throws InputError if there are none.
std::vector<Line> sample_of_rows(std::span<const Line> lines);

/// The separator that makes the most sense of these rows, as `cells_of` takes it.
char likeliest_separator(std::span<const Line> sample);

/// The commonest number of cells in a row.
std::size_t usual_width(std::span<const Line> sample, char separator);

}  // namespace isct
