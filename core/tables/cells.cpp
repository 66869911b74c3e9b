#include "core/tables/cells.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {
namespace {

constexpr std::string_view decimal_digits = "0123456789";

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }
bool may_border_cell(char c) { return is_blank(c) || c == ',' || c == ';' || c == '|'; }

std::string_view unpadded(std::string_view cell) {
  while (!cell.empty() && is_blank(cell.front())) cell.remove_prefix(1);
  while (!cell.empty() && is_blank(cell.back())) cell.remove_suffix(1);
  return cell;
}

std::string_view unquoted(std::string_view cell) {
  const bool is_quoted =
      cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\'');
  return is_quoted ? unpadded(cell.substr(1, cell.size() - 2)) : cell;
}

std::string with_plain_exponent(std::string number) {
  const std::size_t precision = number.find('`');  // Mathematica's 1.5`20.*^-3
  if (precision != std::string::npos) {
    number.erase(precision, number.find_first_not_of("`.0123456789", precision) - precision);
  }
  number = replaced(number, "*^", "e");
  std::ranges::replace_if(
      number, [](char c) { return c == 'D' || c == 'd'; }, 'e');
  // Fortran drops the letter before an exponent of three digits: 0.1-100.
  const std::size_t sign = number.find_first_not_of(".0123456789", 1);
  if (sign != std::string::npos && sign + 4 == number.size() && number.find('.') < sign &&
      (number[sign] == '-' || number[sign] == '+')) {
    number.insert(sign, "e");
  }
  return number;
}

}  // namespace

std::size_t end_of_quotation(std::string_view text, std::size_t at) {
  if (text[at] != '"' || (at > 0 && !may_border_cell(text[at - 1]))) return at;
  for (std::size_t end = at; (end = text.find('"', end + 1)) != std::string_view::npos;) {
    if (end + 1 == text.size() || may_border_cell(text[end + 1])) return end;
    if (text[end + 1] == '"') {
      ++end;
    } else if (text[end - 1] != '\\') {  // R escapes a quotation mark where CSV doubles it
      break;
    }
  }
  return at;
}

std::size_t line_ends_in(std::string_view text) {
  const auto feeds = std::ranges::count(text, '\n');
  return static_cast<std::size_t>(feeds > 0 ? feeds : std::ranges::count(text, '\r'));
}

void split_into(Cells& cells, std::string_view line, char separator) {
  cells.clear();
  const auto parts = [=](char c) { return separator == ' ' ? is_blank(c) : c == separator; };
  for (std::size_t begin = 0, end = 0; begin <= line.size(); begin = ++end) {
    for (; end < line.size() && !parts(line[end]); ++end) {
      if (line[end] == '"') end = end_of_quotation(line, end);
    }
    const std::string_view cell = unpadded(line.substr(begin, end - begin));
    if (!cell.empty() || separator != ' ') cells.push_back(unquoted(cell));
    if (cells.size() > limits::line_values)
      throw InputError("a line has more than " + grouped_text(limits::line_values) + " values");
  }
  while (cells.size() > 1 && cells.back().empty()) cells.pop_back();
  if (cells.empty()) cells.emplace_back();
}

Cells cells_of(std::string_view line, char separator) {
  Cells cells;
  split_into(cells, line, separator);
  return cells;
}

char decimal_mark_of(std::string_view number) {
  const std::size_t point = number.find('.');
  const std::size_t comma = number.find(',');
  if (comma == std::string_view::npos) {
    return point != std::string_view::npos && point == number.rfind('.') ? '.' : '\0';
  }
  if (point != std::string_view::npos) return point > comma ? '.' : ',';
  return comma == number.rfind(',') ? ',' : '\0';
}

std::optional<std::string> in_plain_notation(std::string_view cell) {
  if (!begins_like_number(cell)) return std::nullopt;
  std::string number(cell);
  const char mark = decimal_mark_of(cell);
  if (mark == ',') number[number.find(',')] = '.';
  if (read_plain_number(number)) return number;

  number = replaced(cell, "’", "'");
  for (const char separator : {' ', '\'', ',', '.'}) {
    if (separator != mark) number = without_groups(number, separator);
  }
  if (mark == ',') std::ranges::replace(number, ',', '.');
  number = with_plain_exponent(number);
  if (read_plain_number(number)) return number;
  if (number.find_first_not_of("-/0123456789") != std::string::npos) return std::nullopt;
  const auto fraction = read_number(number);
  return fraction ? std::optional(exact_text(*fraction)) : std::nullopt;
}

double number_or_nan(std::string_view cell) {
  return read_plain_number(in_plain_notation(cell).value_or("")).value_or(std::nan(""));
}

bool may_be_thousands(std::string_view number) {
  if (number.starts_with('-') || number.starts_with('+')) number.remove_prefix(1);
  if (number.size() < 5 || number.size() > 7 || number[0] == '0') return false;
  const std::size_t mark = number.size() - 4;
  return (number[mark] == '.' || number[mark] == ',') &&
         number.find_first_not_of(decimal_digits) == mark &&
         number.find_last_not_of(decimal_digits) == mark;
}

bool is_missing_value(std::string_view cell) {
  constexpr std::array words = {"nan",     "inf",           "infinity",
                                "na",      "n/a",           "<na>",
                                "none",    "null",          "nil",
                                "missing", "nothing",       "undefined",
                                "?",       "indeterminate", "complexinfinity",
                                "*"};
  constexpr std::array beginnings = {"#n/a",  "#div/",  "#value", "#num!",
                                     "#ref!", "#name?", "#null!", "missing["};
  const std::string lower =
      in_lower_case(cell.substr(cell.starts_with('-') || cell.starts_with('+') ? 1 : 0));
  return std::ranges::count(words, lower) > 0 ||
         std::ranges::any_of(beginnings, [&](const char* b) { return lower.starts_with(b); });
}

bool is_gap(std::string_view cell) {
  if (begins_like_number(cell)) return false;
  constexpr std::array words = {"", "nan", "-nan", "na", "<na>", "#n/a", "none", "null", "missing"};
  return std::ranges::count(words, in_lower_case(cell)) > 0;
}

bool is_value(std::string_view cell) { return in_plain_notation(cell) || is_missing_value(cell); }

bool begins_like_number(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t+-.,");
  return first != std::string_view::npos && has_digit(text.substr(first, 1));
}

bool has_digit(std::string_view text) {
  return std::ranges::any_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

}  // namespace isct
