#include "core/tables/spelled_walk.h"

#include <algorithm>

#include "core/support/limits.h"
#include "core/support/text.h"
#include "core/tables/cells.h"
#include "core/tables/column_names.h"

namespace isct {
namespace {

/// A line as + and −, if it holds nothing but steps: +, −, R, L, 1, +1, −1, true or false.
std::optional<std::string> steps_in(std::string_view line) {
  constexpr std::string_view gaps = " \t\r\n,;\"'()[]{}";
  std::string steps;
  for (std::size_t at = line.find_first_not_of(gaps); at < line.size();) {
    const std::string_view word = line.substr(at, line.find_first_of(gaps, at) - at);
    if (word == "1" || word == "+1" || word == "-1") {
      steps += word == "-1" ? '-' : '+';
    } else if (const std::string lower = in_lower_case(word); lower == "true" || lower == "false") {
      steps += lower == "true" ? '+' : '-';
    } else if (word.find_first_not_of("+-RLrl") == std::string_view::npos) {
      steps += word;
    } else {
      return std::nullopt;
    }
    at = line.find_first_not_of(gaps, at + word.size());
  }
  return steps;
}

bool is_walk_title(const Line& line) {
  const std::string_view start = trimmed(line.text).substr(0, 2);
  return !steps_in(line.text) && !start.empty() && !is_value(cells_of(line.text, ',')[0]) &&
         (start.find_first_of("0123456789+-.") == std::string_view::npos || start == "--");
}

/// Whether a title is the header of a table, whose ±1 are values.
bool heads_values(const Line& line) {
  const Cells names =
      cells_of(line.text, line.text.find(',') == std::string_view::npos ? ' ' : ',');
  const Meaning last = meaning_of(column_name(names.back()));
  return last == Meaning::u || (last == Meaning::driver && names.size() == 1);
}

}  // namespace

std::optional<DriverReading> read_spelled_walk(const SortedLines& lines) {
  const auto first = std::ranges::find_if_not(lines.filled, is_walk_title);
  const std::span titles(lines.filled.begin(), first);
  const std::span body(first, lines.filled.end());
  if (body.empty()) return std::nullopt;
  const bool in_numbers = has_digit(body.back().text);
  const auto is_one_step = [](const Line& line) {
    return !has_digit(line.text) || in_plain_notation(cells_of(line.text, no_separator)[0]);
  };
  if (in_numbers && !titles.empty() && heads_values(titles.back())) return std::nullopt;

  const bool by_signs =
      !has_digit(first->text) && first->text.find_first_of("+-") != std::string_view::npos;
  std::string spelled;
  for (const Line& line : body) {
    const auto steps = steps_in(line.text);
    if (!steps && by_signs && !in_numbers && !has_digit(line.text)) {
      line.refuse(in_quotes(line.text) + " is not a list of + and - steps");
    }
    if (!steps) return std::nullopt;
    spelled += *steps;
  }
  if (spelled.empty() ||
      (in_numbers && body.size() > 1 && std::ranges::all_of(body, is_one_step))) {
    return std::nullopt;
  }
  const Walk walk = Walk::parse(spelled);
  if (walk.size() >= limits::driver_file_rows) refuse_too_many_rows();
  DriverReading reading{{DriverTable::Kind::walk}};
  for (std::size_t i = 0; i < walk.size(); ++i) reading.table.steps.push_back({1, 1.0 * walk[i]});
  if (!titles.empty()) reading.notes.push_back(skipped_titles(titles));
  return reading;
}

}  // namespace isct
