#pragma once

// Finds the table in a text file as people save them: its header, its separator and its numbers.

#include <optional>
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

/// The lines that hold something, without comments (#, % or //). Stops early if there are too many.
std::vector<Line> filled_lines(std::string_view text);

[[noreturn]] void refuse_too_many_rows();

/// A line's cells, without quotes or padding. A space stands for any run of spaces; a line feed for
/// no separator at all. Empty cells at the end are dropped.
std::vector<std::string_view> cells_of(std::string_view line, char separator);

/// The rows of numbers among some lines, and the header above them.
class Rows {
 public:
  /// Throws InputError if there are none, or if their commas could be read in two ways.
  explicit Rows(std::vector<Line> lines);

  const std::vector<Line>& lines() const { return lines_; }
  std::vector<std::string_view> cells(const Line& line) const {
    return cells_of(line.text, separator_);
  }

  /// Whether an empty cell keeps its place, which it cannot between spaces.
  bool keeps_gaps() const { return separator_ != ' '; }

  /// The columns' names in lower case and without units, or nothing if there is no header.
  const std::vector<std::string>& names() const { return names_; }

  /// A cell as a number in C's notation. Throws InputError if it is none, or if its decimal mark is
  /// not the one of the cells before it.
  std::string number(const Line& line, std::string_view cell);

 private:
  void find_header(const std::vector<Line>& above);
  char find_separator(const std::optional<Line>& header) const;

  std::vector<Line> lines_;
  std::vector<std::string> names_;
  char separator_ = ',';
  char decimal_mark_ = 0;
};

}  // namespace isct
