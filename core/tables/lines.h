#pragma once
// Internal. It is installed only because released programs may include it.

// A text file's lines, sorted into those that hold something, comments and blanks.

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace isct {

struct Line {
  std::size_t number;  ///< counted from 1, as an editor does
  std::string_view text;

  /// Throws an InputError that names this line.
  [[noreturn]] void refuse(const std::string& problem) const;
};

struct SortedLines {
  std::vector<Line> filled;           ///< one may run on over line ends, inside quotation marks
  std::vector<Line> comments{};       ///< without their marks #, % or //
  std::vector<std::size_t> blanks{};  ///< the first of each run of lines that hold nothing
  std::vector<std::size_t> joined{};  ///< the filled lines that run on
  bool is_list = false;               ///< the rows stood in brackets, where commas always separate
  std::shared_ptr<const std::string> text{};  ///< what the lines point into, if they own it
};

/// Decodes a text file. Each inner list of `{{0, 1}, {2, 3}}` becomes a line. Throws InputError.
SortedLines read_lines(std::string_view bytes);

/// The lines that hold something, without comments (#, % or //). Stops early if there are too many.
std::vector<Line> filled_lines(std::string_view text);

/// For any table, and for a driver.
[[noreturn]] void refuse_too_large_table();
[[noreturn]] void refuse_too_many_rows();

/// "line 3", or "line 3 and 2 more".
std::string line_and_more(std::size_t first, std::size_t count);

/// The note that these lines, at least one, were skipped above the rows.
std::string skipped_titles(std::span<const Line> titles);

}  // namespace isct
