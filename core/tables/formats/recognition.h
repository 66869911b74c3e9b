#pragma once

#include "core/tables/lines.h"
#include "core/tables/table.h"

namespace isct {

/// A file is either in a structured format, which gives a table at once, or it is plain text whose
/// layout is still to be found.
struct FileContent {
  std::unique_ptr<Table> table{};  ///< null for plain text
  SortedLines lines{};
};

/// Recognises a file's format by its content, and reads it. Throws InputError.
FileContent read_content(std::string_view bytes);

/// The same for a file of curves, which may be in further formats. `file_name` may be empty.
std::unique_ptr<Table> read_curve_content(std::string_view bytes, std::string_view file_name);

}  // namespace isct
