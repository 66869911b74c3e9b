#pragma once
// Internal. It is installed only because released programs may include it.

// The rows of a text file as people save them, and the numbers in their cells.

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/tables/cells.h"
#include "core/tables/layout.h"
#include "core/tables/lines.h"

namespace isct {

/// The rows of numbers among some lines, and the header above them.
class Rows {
 public:
  /// Throws InputError if there are none, or if their commas could be read in two ways.
  explicit Rows(std::vector<Line> lines);

  /// Takes the filled lines that the layout was found for.
  Rows(std::vector<Line> lines, Layout layout);

  const std::vector<Line>& lines() const { return lines_; }
  std::vector<std::string_view> cells(const Line& line) const {
    return cells_of(line.text, layout_.separator);
  }

  /// Whether an empty cell keeps its place, which it cannot between spaces.
  bool keeps_gaps() const { return layout_.separator != ' '; }

  /// The columns' names in lower case and without units, or nothing if there is no header.
  const std::vector<std::string>& names() const { return layout_.names; }

  /// Its notes grow as numbers are read.
  const Layout& layout() const { return layout_; }

  /// A cell as a number in C's notation. Throws InputError if it is none, if it could be read in
  /// two ways, or if its decimal mark is not the one of the cells before it.
  std::string number(const Line& line, std::string_view cell);

  /// The same as a double.
  double value(const Line& line, std::string_view cell);

 private:
  bool parts_thousands(const Line& line, std::string_view cell);
  bool shows_decimal_mark(char mark) const;

  std::vector<Line> lines_;
  Layout layout_;
  char decimal_mark_ = 0;
  std::map<char, bool> parts_thousands_;  ///< for each mark that the question has come up for
};

}  // namespace isct
