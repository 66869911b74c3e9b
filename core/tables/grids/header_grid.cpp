#include "core/tables/grids/header_grid.h"

#include <map>

#include "core/fields/point_grid.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/cells.h"

namespace isct {
namespace {

/// The entries have Esri's names.
using GridHeader = std::map<std::string, double>;

/// Takes the lines "ncols 400", "nrows 300" and so on, in any order. GRASS has other names for the
/// same.
GridHeader take_esri_header(std::span<const Line>& lines) {
  const std::map<std::string, std::string> esri_names = {
      {"cols:", "ncols"},         {"rows:", "nrows"},         {"null:", "nodata_value"},
      {"nodata", "nodata_value"}, {"yllcenter", "yllcorner"}, {"xllcenter", "xllcorner"}};
  GridHeader header;
  for (; !lines.empty(); lines = lines.subspan(1)) {
    const Cells cells = cells_of(lines.front().text, ' ');
    if (cells.size() != 2 || is_value(cells[0])) break;
    const std::string name = in_lower_case(cells[0]);
    header[esri_names.contains(name) ? esri_names.at(name) : name] = number_or_nan(cells[1]);
  }
  if (header.contains("north:") && header.contains("ncols")) {
    header["dx"] = (header["east:"] - header["west:"]) / header["ncols"];
    header["dy"] = (header["north:"] - header["south:"]) / header["nrows"];
  }
  return header;
}

/// After "DSAA" come the numbers of columns and rows, and the ranges of x, y and the values.
GridHeader take_surfer_header(std::span<const Line>& lines) {
  constexpr std::size_t header_lines = 5;
  std::vector<double> numbers;
  for (const Line& line : lines.first(std::min(header_lines, lines.size())).subspan(1)) {
    for (const std::string_view cell : cells_of(line.text, ' '))
      numbers.push_back(number_or_nan(cell));
  }
  if (numbers.size() != 8) throw InputError("it is a Surfer grid whose header is damaged");
  lines = lines.subspan(std::min(header_lines, lines.size()));
  return {{"ncols", numbers[0]},
          {"nrows", numbers[1]},
          {"dx", (numbers[3] - numbers[2]) / (numbers[0] - 1)},
          {"dy", (numbers[5] - numbers[4]) / (numbers[1] - 1)},
          {"nodata_value", 1.70141e38}};
}

class HeaderGrid final : public GridFile {
 public:
  HeaderGrid(GridHeader header, std::span<const Line> lines,
             std::shared_ptr<const std::string> text)
      : text_(std::move(text)),
        lines_(lines.begin(), lines.end()),
        width_(side_in(header, "ncols")),
        height_(side_in(header, "nrows")),
        no_data_(header.contains("nodata_value") ? header["nodata_value"] : std::nan("")),
        aspect_(noted_aspect(header["dy"] / header["dx"], notes)) {
    check_field_size(width_, height_);
    // These files do not say their units.
    const double size = header["cellsize"];
    const double latitude = header["yllcorner"] + size * static_cast<double>(height_) / 2;
    if (size > 0 && size < 0.5 && std::abs(latitude) > 8 && std::abs(latitude) < 84 &&
        std::abs(header["xllcorner"]) <= 360) {
      const auto aspect = read_number(text_with_digits(aspect_in_degrees(1, 1, latitude), 3));
      notes.push_back("if its cells are in degrees, use " + Remedy{"aspect", aspect.value_or(1)});
    }
  }

  Field read(std::size_t /*frame*/) override {
    std::vector<double> values;
    Cells cells;
    for (const Line& line : lines_) {
      split_into(cells, line.text, ' ');
      for (const std::string_view cell : cells) {
        const double value = number_or_nan(cell);
        if (std::isnan(value) && !is_missing_value(cell) && !is_gap(cell))
          line.refuse(in_quotes(cell) + " is not a number");
        values.push_back(is_no_data(value, no_data_) ? std::nan("") : value);
      }
    }
    if (values.size() != width_ * height_) {
      throw InputError("it has " + counted(values.size(), "value") + ", but its header gives " +
                       std::to_string(width_) + " columns (ncols) and " + std::to_string(height_) +
                       " rows (nrows)");
    }
    Field field(width_, height_);
    std::ranges::copy(values, field.values.begin());
    field.aspect = aspect_;
    return field;
  }

 private:
  static std::size_t side_in(GridHeader& header, const char* name) {
    return header[name] >= 0 && header[name] < 1e9 ? static_cast<std::size_t>(header[name]) : 0;
  }

  std::shared_ptr<const std::string> text_;
  std::vector<Line> lines_;
  std::size_t width_;
  std::size_t height_;
  double no_data_;
  double aspect_;
};

}  // namespace

GridPointer open_header_grid(const SortedLines& lines) {
  std::span<const Line> rest = lines.filled;
  const bool is_surfers = !rest.empty() && trimmed(rest.front().text) == "DSAA";
  GridHeader header = is_surfers ? take_surfer_header(rest) : take_esri_header(rest);
  if (!header.contains("ncols")) return nullptr;
  GridPointer grid = std::make_unique<HeaderGrid>(std::move(header), rest, lines.text);
  grid->is_image = !is_surfers;
  return grid;
}

}  // namespace isct
