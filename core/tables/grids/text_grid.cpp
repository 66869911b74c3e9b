// A matrix in a text file: one line for each row. Esri's ASCII grid is such a file with a header.
#include <algorithm>
#include <map>
#include <set>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/cells.h"
#include "core/tables/column_names.h"
#include "core/tables/grids/grid_file.h"
#include "core/tables/grids/point_table.h"
#include "core/tables/rows.h"

namespace isct {
namespace {

/// Takes the lines "ncols 400", "nrows 300" and so on from the start, if they are there. They may
/// come in any order. GRASS has other names for the same.
std::map<std::string, double> take_esri_header(std::vector<Line>& lines) {
  const std::map<std::string, std::string> esri_names = {{"cols:", "ncols"},
                                                         {"rows:", "nrows"},
                                                         {"null:", "nodata_value"},
                                                         {"nodata", "nodata_value"}};
  std::map<std::string, double> header;
  auto line = lines.begin();
  for (; line != lines.end(); ++line) {
    const Cells cells = cells_of(line->text, ' ');
    if (cells.size() != 2 || is_value(cells[0])) break;
    const std::string name = in_lower_case(cells[0]);
    header[esri_names.contains(name) ? esri_names.at(name) : name] = number_or_nan(cells[1]);
  }
  if (!header.contains("ncols")) return {};
  lines.erase(lines.begin(), line);
  return header;
}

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
  TextGrid(const SortedLines& lines, const std::map<std::string, double>& esri_header)
      : text_(lines.text), rows_(lines.filled, find_layout(lines)) {
    notes = rows_.layout().notes;
    check_rough_size(lines);
    for (const Line& line : rows_.lines()) columns_ = std::max(columns_, rows_.cells(line).size());
    if (esri_header.empty()) check_not_points(lines);
    check_field_size(columns_, std::min<std::size_t>(row_count(), 2));
    esri_header.empty() ? skip_labels(lines) : apply_esri_header(esri_header);
    find_frames(lines);
    check_field_size(columns_ - first_column_, height_);
  }

  Field read(std::size_t frame) override {
    Field field(columns_ - first_column_, height_);
    for (std::size_t y = 0; y < height_; ++y) {
      std::ranges::replace_copy_if(
          values_in_row(first_row_ + frame * height_ + y), &field.at(0, y),
          [this](double value) { return is_no_data(value, no_data_); }, std::nan(""));
    }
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

  void check_not_points(const SortedLines& lines) {
    const std::vector<std::string>& names = rows_.layout().names;
    const auto has_name = [](const std::string& name) { return !name.empty(); };
    if (const auto xy = coordinate_columns(names))
      refuse_point_table("it has columns " + names[(*xy)[0]] + " and " + names[(*xy)[1]]);
    if (columns_ <= 4 && (row_count() > 16 || std::ranges::any_of(names, has_name)))
      refuse_point_table("it has only " + counted(columns_, "column"));
    const auto row_at = [this](std::size_t row) {
      const Cells cells = rows_.cells(rows_.lines()[row]);
      std::vector<double> values(cells.size());
      std::ranges::transform(cells, values.begin(), number_or_nan);
      return values;
    };
    check_not_point_table(row_count(), columns_, rough_height(lines), row_at, notes);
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

  void apply_esri_header(std::map<std::string, double> header) {
    is_image = true;
    if (header.contains("nodata_value")) no_data_ = header["nodata_value"];
    if (header["ncols"] != static_cast<double>(columns_) ||
        header["nrows"] != static_cast<double>(row_count()))
      throw InputError(
          "its rows and columns are not as many as ncols and nrows say; if its rows run over "
          "several lines, convert it with gdal_translate");
    if (header["dx"] != header["dy"]) {
      notes.push_back("took the cells as square, although they are " + exact_text(header["dx"]) +
                      " by " + exact_text(header["dy"]));
    }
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
      notes.push_back("took line " + std::to_string(rows_.lines()[0].number) +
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
      notes.push_back("took the " + std::to_string(frames) + " blocks of lines as frames");
  }

  std::shared_ptr<const std::string> text_;
  Rows rows_;
  std::size_t columns_ = 0;
  std::size_t first_row_ = 0;
  std::size_t first_column_ = 0;
  std::size_t height_ = 0;
  double no_data_ = std::nan("");
};

}  // namespace

std::unique_ptr<GridFile> open_text_grid(std::string_view bytes) {
  SortedLines lines = read_lines(bytes);
  const std::map<std::string, double> header = take_esri_header(lines.filled);
  return std::make_unique<TextGrid>(lines, header);
}

}  // namespace isct
