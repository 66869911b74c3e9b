#include "core/tables/rows.h"

#include <algorithm>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {
namespace {

constexpr char no_separator = '\n';

bool holds(std::string_view text, char c) { return text.find(c) != std::string_view::npos; }

bool is_sheet_error(std::string_view text) {
  return std::ranges::any_of(std::array{"#N/A", "#DIV/", "#VALUE", "#NUM!", "#REF!", "#NAME?"},
                             [=](const char* error) { return text.starts_with(error); });
}

/// Whether a cell holds a number, or what programs write in place of one.
bool is_number(std::string_view cell) {
  const std::string lower = in_lower_case(cell);
  return read_plain_number(replaced(cell, ",", ".")) || lower == "nan" || lower == "inf" ||
         lower == "-inf" || lower == "na" || lower == "n/a" || is_sheet_error(cell);
}

/// Whether a line is a row of the table, if perhaps a faulty one, and not a title or a header.
bool is_row(const Line& line) {
  for (const char separator : {';', '\t', '|', ','}) {
    const auto cells = cells_of(line.text, separator);
    if (cells.size() < 2) continue;
    const auto numbers = static_cast<std::size_t>(std::ranges::count_if(cells, is_number));
    if (numbers >= 2 || is_number(cells[0]) || (numbers == 1 && cells[0].empty())) return true;
  }
  const auto words = cells_of(line.text, ' ');
  return is_number(words[0]) && (words.size() <= 2 || is_number(words[1]));
}

bool is_bracketed(std::string_view cell) { return cell.starts_with('(') || cell.starts_with('['); }

/// Whether a cell under a column's name may be its unit, such as "(s)" or "mm", or a ruled line.
bool is_unit(std::string_view cell) {
  const bool is_short_word =
      cell.size() <= 3 &&
      in_lower_case(cell).find_first_not_of("abcdefghijklmnopqrstuvwxyz") == std::string::npos;
  return is_bracketed(cell) || is_short_word ||
         cell.find_first_not_of("-=_:+ ") == std::string_view::npos;
}

/// "Time (s)" and "U(t)" name the columns "time" and "u".
std::string column_name(std::string_view cell) {
  return in_lower_case(trimmed(cell.substr(0, cell.find_first_of("(["))));
}

}  // namespace

void Line::refuse(const std::string& problem) const {
  throw InputError("line " + std::to_string(number) + ": " + problem);
}

void refuse_too_many_rows() {
  throw InputError("it has more than " + grouped_text(limits::driver_file_rows - 1) + " steps");
}

std::vector<Line> filled_lines(std::string_view text) {
  constexpr std::size_t title_lines = 1000;
  std::vector<Line> lines;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const auto end = static_cast<std::size_t>(
        std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }) - text.begin());
    std::string_view line = text.substr(0, end);
    const std::string_view ending = text.substr(end);
    const std::size_t ending_size = ending.starts_with("\r\r\n") ? 3
                                    : ending.starts_with("\r\n") ? 2
                                                                 : 1;
    text.remove_prefix(std::min(text.size(), end + ending_size));

    const std::string_view start = line.substr(std::min(line.find_first_not_of(" \t\""), end));
    if (!is_sheet_error(start) &&
        (start.starts_with('#') || start.starts_with('%') || start.starts_with("//"))) {
      continue;
    }
    line = line.substr(0, line.find(" # "));
    const bool is_empty_cell = line == R"("")";  // as CSV writers spell one in a single column
    if (!is_empty_cell && line.find_first_not_of(" \t,;|\"") == std::string_view::npos) continue;
    if (lines.size() > limits::driver_file_rows + title_lines) refuse_too_many_rows();
    lines.push_back({number, line});
  }
  return lines;
}

std::vector<std::string_view> cells_of(std::string_view line, char separator) {
  std::vector<std::string_view> cells;
  bool quoted = false;
  std::size_t begin = 0;
  for (std::size_t i = 0; i <= line.size(); ++i) {
    if (i < line.size() && line[i] == '"') quoted = !quoted;
    if (i < line.size() && (quoted || line[i] != separator)) continue;
    std::string_view cell = trimmed(line.substr(begin, i - begin));
    if (cell.size() >= 2 && cell.front() == cell.back() && holds("\"'", cell.front())) {
      cell = trimmed(cell.substr(1, cell.size() - 2));
    }
    if (!cell.empty() || separator != ' ') cells.push_back(cell);
    begin = i + 1;
  }
  while (cells.size() > 1 && cells.back().empty()) cells.pop_back();
  if (cells.empty()) cells.emplace_back();
  return cells;
}

Rows::Rows(std::vector<Line> lines) : lines_(std::move(lines)) {
  const auto first = std::ranges::find_if(lines_, is_row);
  if (first == lines_.end()) {
    throw InputError(
        "it has no rows of numbers; give the columns t and u, a column of u, or + and - steps");
  }
  const std::vector<Line> above(lines_.begin(), first);
  lines_.erase(lines_.begin(), first);
  separator_ = find_separator(above.empty() ? std::nullopt : std::optional(above.back()));
  find_header(above);
}

/// The header is the nearest line above that names a column u, or else the nearest that fits.
void Rows::find_header(const std::vector<Line>& above) {
  const std::size_t columns = cells(lines_.front()).size();
  for (const Line& line : above) {
    const auto own = cells(line);
    std::vector<std::string> names;
    for (const std::string_view cell : own) {
      if (separator_ != ' ' || !is_bracketed(cell)) names.push_back(column_name(cell));
    }
    const bool fits = names.size() == columns;
    if (std::ranges::count(names, "u") > 0 && names.size() >= columns) {
      names_ = names;
      continue;
    }
    // A faulty first row must not pass for a title: reading its numbers refuses it.
    const bool is_below_header = std::ranges::count(names_, "u") > 0;
    const bool looks_like_row =
        &line == &above.back() && fits && separator_ != ' ' && std::ranges::any_of(own, is_number);
    if (is_below_header ? !std::ranges::all_of(own, is_unit) : looks_like_row) {
      for (const std::string_view cell : own) number(line, cell);
    }
    if (fits && !is_below_header) names_ = names;
  }
}

char Rows::find_separator(const std::optional<Line>& header) const {
  const auto splits_a_row = [&](char separator) {
    const std::size_t sample = std::min<std::size_t>(lines_.size(), 50);
    return std::any_of(lines_.begin(), lines_.begin() + sample,
                       [&](const Line& line) { return cells_of(line.text, separator).size() > 1; });
  };
  for (const char separator : {';', '|'}) {
    if (holds(lines_.front().text, separator)) return separator;
  }
  // "0,5 1,5" is two numbers with decimal commas; in "0, 5" the comma separates.
  const auto words = cells_of(replaced(lines_.front().text, "\t", " "), ' ').size();
  const bool comma_ends_word = lines_.front().text.find(", ") != std::string_view::npos ||
                               lines_.front().text.find(",\t") != std::string_view::npos ||
                               lines_.front().text.find(" ,") != std::string_view::npos;
  if (comma_ends_word) return ',';
  if (splits_a_row('\t')) return '\t';
  if (words > 1) return ' ';
  if (!splits_a_row(',')) return ',';

  // "0,5" is the pair (0, 5) or the number one half.
  const auto could_be_one_number = [](const Line& line) {
    return read_plain_number(replaced(trimmed(line.text), ",", ".")).has_value();
  };
  const auto has_comma = [](const Line& line) { return holds(line.text, ','); };
  const auto is_pair = [&](const Line& line) {
    return has_comma(line) && !could_be_one_number(line);
  };
  if (std::ranges::any_of(lines_, is_pair)) return ',';
  if (header && cells_of(header->text, ',').size() == 2) return ',';
  if (header && column_name(header->text) == "u") return no_separator;
  std::ranges::find_if(lines_, has_comma)
      ->refuse("the comma may part t from u or be a decimal comma; add the header 't,u' or 'u'");
}

std::string Rows::number(const Line& line, std::string_view cell) {
  if (cell.empty()) line.refuse("a value is missing");
  std::string plain = replaced(cell, ",", ".");
  if (!read_plain_number(plain)) line.refuse(in_quotes(cell) + " is not a finite number");
  const std::size_t mark = cell.find_first_of(".,");
  if (mark != std::string_view::npos) {
    if (decimal_mark_ != 0 && decimal_mark_ != cell[mark]) {
      line.refuse(in_quotes(cell) + " mixes decimal commas and points with the numbers before it");
    }
    decimal_mark_ = cell[mark];
  }
  return plain;
}

}  // namespace isct
