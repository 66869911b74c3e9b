// A matrix in a text file: one line for each row.
#include <algorithm>
#include <set>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/cells.h"
#include "core/tables/column_names.h"
#include "core/tables/grids/grid_file.h"
#include "core/tables/grids/header_grid.h"
#include "core/tables/grids/point_table.h"
#include "core/tables/rows.h"

namespace isct {
namespace {

/// Whether the values rise or fall in equal steps, as row numbers and coordinates do.
bool is_evenly_spaced(std::span<const double> values) {
  if (values.size() < 5) return false;
  const double step = (values.back() - values.front()) / static_cast<double>(values.size() - 1);
  const auto is_off = [&](double a, double b) {
    return !(std::abs(b - a - step) < 0.02 * std::abs(step));
  };
  return std::ranges::adjacent_find(values, is_off) == values.end();
}

class TextGrid final : public GridFile {
 public:
  explicit TextGrid(const SortedLines& lines)
      : text_(lines.text), rows_(lines.filled, find_layout(lines)) {
    notes.assign(rows_.layout().notes.begin(), rows_.layout().notes.end());
    check_rough_size(lines);
    for (const Line& line : rows_.lines()) columns_ = std::max(columns_, rows_.cells(line).size());
  }

  /// It reads from this object.
  PointColumns as_columns() {
    const auto values = [this](std::size_t column, std::size_t rows, bool is_strict) {
      std::vector<double> all;
      Cells cells;
      for (const Line& line : std::span(rows_.lines()).first(rows)) {
        split_into(cells, line.text, rows_.layout().separator);
        if (cells.size() < columns_ && !rows_.keeps_gaps() && is_strict)
          line.refuse("there are " + std::to_string(cells.size()) +
                      " values, but the longest row has " + std::to_string(columns_));
        all.push_back(column >= cells.size() ? std::nan("")
                      : is_strict            ? value_of(line, cells[column])
                                             : number_or_nan(cells[column]));
      }
      return all;
    };
    std::vector<std::string> names = rows_.layout().names;
    if (!names.empty()) names.resize(columns_);
    return {row_count(), columns_, values, names};
  }

  bool holds_points(const SortedLines& lines) {
    const auto has_name = [](const std::string& name) { return !name.empty(); };
    return (columns_ <= 4 &&
            (row_count() > 16 || std::ranges::any_of(rows_.layout().names, has_name))) ||
           is_point_table(as_columns(), rough_height(lines), notes);
  }

  void take_as_matrix(const SortedLines& lines) {
    check_field_size(columns_, std::min<std::size_t>(row_count(), 2));
    skip_labels(lines);
    find_frames(lines);
    check_field_size(columns_ - first_column_, height_);
  }

  Field read(std::size_t frame) override {
    Field field(columns_ - first_column_, height_);
    for (std::size_t y = 0; y < height_; ++y)
      std::ranges::copy(values_in_row(first_row_ + frame * height_ + y), &field.at(0, y));
    return field;
  }

 private:
  std::size_t row_count() const { return rows_.lines().size(); }

  /// The rows of a frame, labels included, if the blank lines and comments part equal frames.
  std::size_t rough_height(const SortedLines& lines) const {
    const std::size_t blocks = frame_starts(lines).size() + 1;
    return row_count() / blocks;
  }

  /// A file that is far too large is refused before all its lines are split.
  void check_rough_size(const SortedLines& lines) const {
    const std::size_t width = rows_.layout().columns;
    const std::size_t height = rough_height(lines);
    if ((width - 1) * (height - 1) > limits::field_side * limits::field_side)
      check_field_size(width, height);
  }

  double value_of(const Line& line, std::string_view cell) {
    return cell.empty() || is_missing_value(cell) || is_gap(cell) ? std::nan("")
                                                                  : rows_.value(line, cell);
  }

  std::vector<double> values_in_row(std::size_t row) {
    const Line& line = rows_.lines()[row];
    Cells cells = rows_.cells(line);
    // Empty cells at the end of a line still have their separators.
    const auto separators =
        static_cast<std::size_t>(std::ranges::count(line.text, rows_.layout().separator));
    if (cells.size() < columns_ && (!rows_.keeps_gaps() || separators + 1 < columns_)) {
      line.refuse("there are " + std::to_string(cells.size()) +
                  " values, but the longest row has " + std::to_string(columns_));
    }
    cells.resize(columns_);
    std::vector<double> values;
    for (const std::string_view cell : std::span(cells).subspan(first_column_))
      values.push_back(value_of(line, cell));
    return values;
  }

  /// Without its first cell, which may be the corner of a table with labels. Words give NaN.
  std::vector<double> numbers_in_column(std::size_t column) const {
    std::vector<double> values;
    for (const Line& line : std::span(rows_.lines()).subspan(1)) {
      const Cells cells = rows_.cells(line);
      values.push_back(
          read_number(column < cells.size() ? cells[column] : "").value_or(std::nan("")));
    }
    return values;
  }

  /// pandas and R number the rows and the columns, and other programs give their coordinates.
  void skip_labels(const SortedLines& lines) {
    const auto starts_with_word = [this](const Line& line) {
      const Cells cells = rows_.cells(line);
      return !cells.empty() && !cells[0].empty() && !is_value(cells[0]) &&
             !begins_like_number(cells[0]);
    };
    const std::size_t first = rows_.layout().first_row;
    const Cells header = first > 0 ? rows_.cells(lines.filled[first - 1]) : Cells();
    // R's write.table leaves the corner out altogether.
    const bool has_empty_corner =
        (header.size() == columns_ && header[0].empty()) ||
        (header.size() + 1 == columns_ && is_evenly_spaced(numbers_in_column(0)));
    if (has_empty_corner ||
        std::ranges::all_of(std::span(rows_.lines()).subspan(1), starts_with_word) ||
        (is_evenly_spaced(numbers_in_column(0)) && !is_evenly_spaced(numbers_in_column(1)))) {
      first_column_ = 1;
      notes.emplace_back("took the first column as the rows' labels");
    }
    if (is_evenly_spaced(values_in_row(0)) && !is_evenly_spaced(values_in_row(1))) {
      first_row_ = 1;
      notes.emplace_back("took line " + std::to_string(rows_.lines()[0].number) +
                         " as the columns' labels");
    }
  }

  /// The rows below a blank line or a comment, counted from the first row.
  std::set<std::size_t> frame_starts(const SortedLines& lines) const {
    std::set<std::size_t> starts;
    const auto part_at = [&](std::size_t line) {
      const auto row = static_cast<std::size_t>(
          std::ranges::upper_bound(rows_.lines(), line, {}, &Line::number) - rows_.lines().begin());
      if (row > first_row_ && row < row_count()) starts.insert(row - first_row_);
    };
    std::ranges::for_each(lines.blanks, part_at);
    std::ranges::for_each(lines.comments, part_at, &Line::number);
    if (starts.size() + 1 == row_count() - first_row_) starts.clear();  // it is double-spaced
    return starts;
  }

  /// Blank lines or comments part frames of equal height.
  void find_frames(const SortedLines& lines) {
    const std::set<std::size_t> starts = frame_starts(lines);
    const std::size_t rows = row_count() - first_row_;
    frames = starts.size() + 1;
    height_ = rows / frames;
    for (std::size_t expected = 0; const std::size_t start : starts) {
      if (start == (expected += height_) && rows % frames == 0) continue;
      rows_.lines()[first_row_ + start].refuse(
          "the blank line or comment above it would start a new frame, but the frames would differ "
          "in height");
    }
    if (frames > 1)
      notes.emplace_back("took the " + std::to_string(frames) + " blocks of lines as frames");
  }

  std::shared_ptr<const std::string> text_;
  Rows rows_;
  std::size_t columns_ = 0;
  std::size_t first_row_ = 0;
  std::size_t first_column_ = 0;
  std::size_t height_ = 0;
};

}  // namespace

GridPointer open_text_grid(std::string_view bytes, const FieldReading& reading,
                           const Preparation& preparation) {
  const SortedLines lines = read_lines(bytes);
  if (GridPointer grid = open_header_grid(lines)) {
    if (!reading.vorticity.empty()) throw InputError("it holds one quantity, and no velocity");
    return grid;
  }
  auto grid = std::make_unique<TextGrid>(lines);
  if (!reading.columns.empty() || !reading.vorticity.empty() || grid->holds_points(lines))
    return open_point_table(grid->as_columns(), reading, preparation, grid->notes);
  grid->take_as_matrix(lines);
  return grid;
}

}  // namespace isct
