#pragma once
// Internal. It is installed only because released programs may include it.

// Finds the table among a file's lines: its separator, its header and its first row.

#include <string>
#include <vector>

#include "core/tables/lines.h"

namespace isct {

struct Layout {
  char separator = ',';
  std::size_t columns = 0;
  std::size_t first_row = 0;         ///< among the filled lines
  std::vector<std::string> names{};  ///< one for each column, or none
  bool names_in_comment = false;
  std::vector<std::string> notes{};  ///< what was skipped or interpreted
};

/// Throws InputError if there are no rows, or if their commas could be read in two ways.
Layout find_layout(const SortedLines& lines);

/// The note that a first row "0,1", which may be pandas' header, was taken as values.
std::string numbered_row_note(std::size_t line);

}  // namespace isct
