#include "core/tables/text_table.h"

#include <algorithm>
#include <cmath>

#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/column_names.h"
#include "core/tables/long_decimal.h"
#include "core/tables/rows.h"
#include "core/tables/separator.h"

namespace isct {
namespace {

class TextTable final : public Table {
 public:
  TextTable(SortedLines sorted, const Layout& layout)
      : text_(sorted.text), rows_(std::move(sorted.filled), layout) {
    outline_ = {lines().size(), layout.columns, layout.names, layout.names_in_comment};
    outline_.ends_in_gap =
        rows_.keeps_gaps() && std::ranges::all_of(lines(), [&](const Line& line) {
          return line.text.ends_with(layout.separator) ||
                 trimmed(line.text).ends_with(layout.separator);
        });
    find_breaks(sorted.blanks);
    note_comments(sorted.comments);
    find_inner_comments(sorted.comments);
    if (!sorted.joined.empty()) {
      notes_.push_back("read on past the end of " +
                       line_and_more(sorted.joined[0], sorted.joined.size()) + ", inside quotes");
    }
  }

  Content content(std::size_t column) const override {
    Content found = Content::nothing;
    Cells cells;
    for (const Line& line : lines()) {
      split(cells, line);
      if (is_value(cells[column])) return Content::numbers;
      if (cells[column].empty()) continue;
      found = std::max(found, has_digit(cells[column]) ? Content::labels : Content::words);
    }
    return found;
  }

  std::vector<double> numbers(std::size_t column) override { return read_column(column, false); }
  std::vector<double> numbers_in_row(std::size_t row) override { return read_row(row, false); }
  std::vector<double> numbers_with_gaps(std::size_t column) override {
    return read_column(column, true);
  }
  std::vector<double> numbers_with_gaps_in_row(std::size_t row) override {
    return read_row(row, true);
  }

  std::vector<double> differences(std::size_t column) override {
    constexpr std::size_t longest_double = 25;
    std::vector<double> found;
    found.reserve(rows());
    Cells cells;
    std::string_view cell_before = "0";
    double before = 0;
    for (const Line& line : lines()) {
      split(cells, line);
      const std::string_view cell = cells[column];
      const double value = rows_.value(line, cell);
      const bool is_long = std::max(cell.size(), cell_before.size()) > longest_double;
      const bool is_close = std::abs(value - before) < 1e-3 * std::abs(value);
      found.push_back(is_long && is_close ? long_difference(rows_.number(line, cell),
                                                            rows_.number(line, cell_before))
                                          : value - before);
      cell_before = cell;
      before = value;
    }
    return found;
  }

  std::string text(std::size_t row, std::size_t column) const override {
    const Cells cells = rows_.cells(lines()[row]);
    return column < cells.size() ? std::string(cells[column]) : "";
  }

  std::string place(std::size_t row) const override {
    return "line " + std::to_string(lines()[row].number);
  }

  std::vector<std::string> notes() const override {
    std::vector<std::string> all = rows_.layout().notes;
    all.insert(all.end(), notes_.begin(), notes_.end());
    return all;
  }

 private:
  const std::vector<Line>& lines() const { return rows_.lines(); }

  /// Gives a cell for each column, or refuses the line.
  void split(Cells& cells, const Line& line) const {
    split_into(cells, line.text, rows_.layout().separator);
    if (cells.size() > columns()) {
      line.refuse("there are " + std::to_string(cells.size()) + " values, but the table has " +
                  counted(columns(), "column"));
    }
    if (cells.size() < columns() && !rows_.keeps_gaps()) line.refuse("a value is missing");
    cells.resize(columns());
  }

  /// Appending tables to one file repeats the header above each.
  bool repeats_header(std::string_view cell) const {
    return !begins_like_number(cell) && !outline_.names_in_comment &&
           std::ranges::count(outline_.names, column_name(cell)) > 0 && !column_name(cell).empty();
  }

  double read_cell(const Line& line, std::string_view cell, bool allows_gap) {
    return allows_gap && (is_gap(cell) || repeats_header(cell)) ? std::nan("")
                                                                : rows_.value(line, cell);
  }

  std::vector<double> read_column(std::size_t column, bool allows_gaps) {
    std::vector<double> found;
    found.reserve(rows());
    Cells cells;
    for (const Line& line : lines()) {
      split(cells, line);
      found.push_back(read_cell(line, cells[column], allows_gaps));
    }
    return found;
  }

  std::vector<double> read_row(std::size_t row, bool allows_gaps) {
    std::vector<double> found;
    Cells cells;
    split(cells, lines()[row]);
    for (const std::string_view cell : cells)
      found.push_back(read_cell(lines()[row], cell, allows_gaps));
    return found;
  }

  /// The first row below a line of the file.
  std::size_t row_after(std::size_t line) const {
    return std::ranges::upper_bound(lines(), line, {}, &Line::number) - lines().begin();
  }

  void find_inner_comments(const std::vector<Line>& comments) {
    std::vector<std::size_t>& found = outline_.rows_after_comments;
    for (const Line& comment : comments) {
      const std::size_t row = row_after(comment.number);
      if (row == 0 || row == rows() || (!found.empty() && found.back() == row)) continue;
      if (found.empty()) outline_.inner_comment = comment.number;
      found.push_back(row);
    }
  }

  void find_breaks(const std::vector<std::size_t>& blanks) {
    for (const std::size_t blank : blanks) {
      const std::size_t row = row_after(blank);
      if (row > 0 && row < rows()) outline_.breaks.push_back({row, blank});
    }
    const bool is_double_spaced = rows() > 2 && outline_.breaks.size() == rows() - 1;
    if (is_double_spaced) outline_.breaks = {};
  }

  /// A comment that reads as a row may be one, with a label such as "#1".
  void note_comments(const std::vector<Line>& comments) {
    const auto is_like_row = [&](const Line& line) {
      const Cells cells = rows_.cells(line);
      return cells.size() == columns() && std::ranges::any_of(cells, is_value) && is_row(line);
    };
    const auto first = std::ranges::find_if(comments, is_like_row);
    if (first == comments.end()) return;
    const auto count = static_cast<std::size_t>(std::count_if(first, comments.end(), is_like_row));
    notes_.push_back("skipped the numbers in the comment in " +
                     line_and_more(first->number, count));
  }

  std::shared_ptr<const std::string> text_;
  Rows rows_;
  std::vector<std::string> notes_;
};

}  // namespace

std::unique_ptr<Table> text_table(SortedLines lines) {
  const Layout layout = find_layout(lines);
  return std::make_unique<TextTable>(std::move(lines), layout);
}

}  // namespace isct
