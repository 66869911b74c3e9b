#include "core/tables/separator.h"

#include <algorithm>
#include <map>

#include "core/support/error.h"
#include "core/tables/cells.h"

namespace isct {
namespace {

/// How many more numbers than other cells a separator gives.
std::ptrdiff_t merit(std::span<const Line> sample, char separator) {
  std::ptrdiff_t sum = 0;
  for (const Line& line : sample) {
    for (const std::string_view cell : cells_of(line.text, separator)) {
      const bool is_clean = !cell.ends_with(',') && cell.find(' ') == std::string_view::npos;
      if (!cell.empty()) sum += is_clean && is_value(cell) ? 1 : -1;
    }
  }
  return sum;
}

/// Whether tabs follow commas, or stand in some rows where spaces do in others.
bool tabs_only_pad(std::span<const Line> sample) {
  return std::ranges::any_of(sample, [](const Line& line) {
    return line.text.find(",\t") != std::string_view::npos ||
           (line.text.find('\t') == std::string_view::npos && cells_of(line.text, ' ').size() > 1);
  });
}

}  // namespace

bool is_row(const Line& line) {
  for (const char separator : {';', '\t', '|', ','}) {
    const Cells cells = cells_of(line.text, separator);
    const auto values = std::ranges::count_if(cells, is_value);
    if (values >= 2 || is_value(cells[0]) || (values == 1 && cells[0].empty())) return true;
  }
  const Cells words = cells_of(line.text, ' ');
  return is_value(words[0]) && (words.size() <= 2 || is_value(words[1]));
}

std::vector<Line> sample_of_rows(std::span<const Line> lines) {
  constexpr std::size_t enough = 100;
  std::vector<Line> rows;
  std::vector<Line> labelled;  // such as "a,0.5", which alone would pass for a title
  for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / enough) {
    if (is_row(lines[i])) rows.push_back(lines[i]);
    if (has_digit(lines[i].text)) labelled.push_back(lines[i]);
  }
  if (!rows.empty()) return rows;
  if (!labelled.empty()) return labelled;
  throw InputError("it has no rows of numbers");
}

char likeliest_separator(std::span<const Line> sample) {
  // These are never part of a number, unlike the comma and the space. But they may be in a remark.
  for (const char separator : {';', '|', '\t'}) {
    const auto parted = std::ranges::count_if(sample, [=](const Line& line) {
      return line.text.find(separator) != std::string_view::npos &&
             std::ranges::any_of(cells_of(line.text, separator), is_value);
    });
    if (2 * parted > std::ssize(sample) && (separator != '\t' || !tabs_only_pad(sample)))
      return separator;
  }
  return merit(sample, ' ') > merit(sample, ',') ? ' ' : ',';
}

std::size_t usual_width(std::span<const Line> sample, char separator) {
  std::map<std::size_t, int> counts;
  std::size_t usual = 0;
  for (const Line& line : sample) {
    const std::size_t width = cells_of(line.text, separator).size();
    const int count = ++counts[width];
    if (count > counts[usual]) usual = width;
  }
  return usual;
}

}  // namespace isct
