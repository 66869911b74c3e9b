// A table with a row for each point of a grid, such as x, y, u and v.
#pragma once

#include <functional>

#include "core/tables/grids/grid_file.h"

namespace isct {

/// A wider matrix is not taken for a table of points.
inline constexpr std::size_t most_point_columns = 64;

/// A matrix that may be such a table.
struct PointColumns {
  std::size_t rows;
  std::size_t count;
  /// The values of one column in the first rows. A word is refused if `is_strict`, or else gives
  /// NaN.
  std::function<std::vector<double>(std::size_t column, std::size_t rows, bool is_strict)> values;
  std::vector<std::string> names{};  ///< one for each column, or none
};

/// Whether a matrix is a table of points and not a field. Such a table names its coordinates, or is
/// far taller than wide, or has two columns that run through a grid. Where that is in doubt, it
/// adds a note.
bool is_point_table(const PointColumns& table, std::size_t rows_in_frame,
                    std::vector<Message>& notes);

/// It keeps the columns that it needs. `notes` become the file's.
GridPointer open_point_table(const PointColumns& table, const FieldReading& reading,
                             const Preparation& preparation, std::vector<Message> notes = {});

}  // namespace isct
