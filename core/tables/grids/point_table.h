#pragma once

#include <functional>
#include <string>
#include <vector>

namespace isct {

/// A wider matrix is not taken for a table of points.
inline constexpr std::size_t most_point_columns = 64;

/// Throws InputError if a matrix is a table with a row for each point, such as x, y, u and v, and
/// not a field. Such a table is far taller than wide, or has two columns that run through a grid.
/// Where that is in doubt, it adds a note. `row_at` gives the values of one row.
void check_not_point_table(std::size_t rows, std::size_t columns, std::size_t rows_in_frame,
                           const std::function<std::vector<double>(std::size_t)>& row_at,
                           std::vector<std::string>& notes);

/// `evidence` is a clause, such as "it has only 3 columns".
[[noreturn]] void refuse_point_table(const std::string& evidence);

}  // namespace isct
