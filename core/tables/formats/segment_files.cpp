#include "core/tables/formats/segment_files.h"

#include <algorithm>
#include <cmath>

#include "core/support/geometry.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/cells.h"
#include "core/tables/formats/curve_list.h"

namespace isct {
namespace {

/// The numbers at the start of a line, up to the first word that is not one.
std::vector<double> leading_numbers(const Line& line) {
  const bool has_commas = line.text.find(',') != std::string_view::npos;
  std::vector<double> numbers;
  for (const std::string_view cell : cells_of(line.text, has_commas ? ',' : ' ')) {
    const double number = number_or_nan(cell);
    if (std::isnan(number) || cell.find(' ') != std::string_view::npos) break;
    numbers.push_back(number);
  }
  return numbers;
}

/// Whether a header's count is a whole number, and that many rows follow.
bool is_point_count(double count, std::size_t rows_left) {
  return count >= 1 && count == std::floor(count) && count <= static_cast<double>(rows_left);
}

/// A curve on a lattice can have points that pass for headers by chance. Such a point lies one
/// ordinary step from the next, while a true header, read as a point, lies anywhere.
bool stands_apart(Complex header, std::span<const Complex> points) {
  double longest = 0;
  for (std::size_t n = 1; n < points.size(); ++n)
    longest = std::max(longest, std::abs(points[n] - points[n - 1]));
  return points.size() > 2 && std::abs(header - points[0]) > 2 * longest;
}

/// Whether a line can be the header of a BLN curve: the count, and perhaps a flag of 0 or 1.
bool is_bln_header(const std::vector<double>& numbers, std::size_t rows_left) {
  return !numbers.empty() && is_point_count(numbers[0], rows_left) &&
         (numbers.size() == 1 || numbers[1] == 0 || numbers[1] == 1);
}

}  // namespace

std::unique_ptr<Table> read_gmt_segments(const SortedLines& lines) {
  const auto is_header = [](const Line& line) { return line.text.starts_with('>'); };
  if (std::ranges::none_of(lines.filled, is_header)) return nullptr;
  CurveList curves;
  bool begins_curve = true;
  std::vector<std::string> names;
  for (const Line& line : lines.filled) {
    if (is_header(line)) {
      begins_curve = true;
      continue;
    }
    const std::vector<double> numbers = leading_numbers(line);
    if (numbers.size() < 2) return nullptr;
    if (names.empty()) {
      names = {"x", "y"};
      names.resize(numbers.size());
    }
    if (std::exchange(begins_curve, false)) curves.begin_curve(names.size(), names);
    curves.add_point(numbers, line.number);
  }
  return curves.empty() ? nullptr : std::move(curves).table();
}

std::unique_ptr<Table> read_bln(const SortedLines& lines, bool is_certain) {
  const auto give_up = [&](const Line& line, const std::string& problem) {
    if (is_certain) line.refuse(problem);
    return nullptr;
  };
  const std::vector<Line>& all = lines.filled;
  CurveList curves;
  std::size_t headers = 0;
  std::size_t clear_headers = 0;
  for (std::size_t at = 0; at < all.size(); ++headers) {
    const std::vector<double> header = leading_numbers(all[at]);
    if (!is_bln_header(header, all.size() - at - 1)) {
      return give_up(all[at],
                     "a BLN file must have the number of the next curve's points here, "
                     "and that many lines must follow");
    }
    const std::size_t end = ++at + static_cast<std::size_t>(header[0]);
    // A single count above a whole table is left to the table reader, which keeps all columns.
    if (!is_certain && header.size() == 1 && at == 1 && end == all.size()) return nullptr;
    curves.begin_curve(2, {"x", "y"});
    std::vector<Complex> points;
    for (; at < end; ++at) {
      const std::vector<double> numbers = leading_numbers(all[at]);
      if (numbers.size() < 2 || numbers.size() > (is_certain ? 3U : 2U))
        return give_up(all[at], "a point of a BLN file must be x, y and perhaps a height");
      curves.add_point(std::span(numbers).first(2), all[at].number);
      points.emplace_back(numbers[0], numbers[1]);
    }
    if (header.size() == 1 || stands_apart({header[0], header[1]}, points)) ++clear_headers;
  }
  if (is_certain) return std::move(curves).table();
  if (2 * clear_headers <= headers) return nullptr;
  curves.note("took line " + std::to_string(all[0].number) +
              (headers > 1 ? " and those like it" : "") +
              " to count the points below, as in a BLN file");
  return std::move(curves).table();
}

std::unique_ptr<Table> read_contour_matrix(Table& table) {
  const std::size_t rows = table.rows();
  if (table.columns() != 2 || !table.outline().curve_starts.empty()) return nullptr;
  std::vector<std::size_t> headers;
  for (std::size_t row = 0; row < rows;) {
    const double count = read_number(table.text(row, 1)).value_or(0);
    if (!is_point_count(count, rows - row - 1)) return nullptr;
    headers.push_back(row);
    row += 1 + static_cast<std::size_t>(count);
  }
  const std::vector<double> x = table.numbers_with_gaps(0);
  const std::vector<double> y = table.numbers_with_gaps(1);
  CurveList curves;
  std::size_t clear_headers = 0;
  for (std::size_t i = 0; i < headers.size(); ++i) {
    const std::size_t header = headers[i];
    curves.begin_curve(2, {"x", "y"});
    std::vector<Complex> points;
    for (std::size_t row = header + 1; row < (i + 1 < headers.size() ? headers[i + 1] : rows);
         ++row) {
      curves.add_point(std::array{x[row], y[row]});
      points.emplace_back(x[row], y[row]);
    }
    if (stands_apart({x[header], y[header]}, points)) ++clear_headers;
  }
  if (2 * clear_headers <= headers.size()) return nullptr;
  curves.note("read it as MATLAB's contour matrix, with a level and a count before each curve");
  return std::move(curves).table();
}

}  // namespace isct
