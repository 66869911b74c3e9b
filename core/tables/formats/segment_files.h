// Formats that put a header before each curve of a plain table.
#pragma once

#include "core/tables/lines.h"
#include "core/tables/table.h"

namespace isct {

/// GMT's multiple-segment format, in which a line that begins with ">" starts a curve. Null if the
/// lines are not of that form.
std::unique_ptr<Table> read_gmt_segments(const SortedLines& lines);

/// Surfer's BLN format, in which each curve follows a line with its number of points and perhaps a
/// flag and a name. Null if the lines are not of that form. If `is_certain`, because the file's
/// name says so, it throws InputError instead.
std::unique_ptr<Table> read_bln(const SortedLines& lines, bool is_certain);

/// The contour matrix of MATLAB and Octave, as a table of two columns, in which each curve follows
/// a row with its level and its number of points. Null if the table is not of that form.
std::unique_ptr<Table> read_contour_matrix(Table& table);

}  // namespace isct
