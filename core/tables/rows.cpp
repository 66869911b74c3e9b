#include "core/tables/rows.h"

#include <algorithm>

#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {

Rows::Rows(std::vector<Line> lines) {
  SortedLines sorted{std::move(lines)};
  Layout layout = find_layout(sorted);
  *this = Rows(std::move(sorted.filled), std::move(layout));
}

Rows::Rows(std::vector<Line> lines, Layout layout)
    : lines_(std::move(lines)), layout_(std::move(layout)) {
  lines_.erase(lines_.begin(), lines_.begin() + static_cast<std::ptrdiff_t>(layout_.first_row));
}

std::string Rows::number(const Line& line, std::string_view cell) {
  if (cell.empty()) line.refuse("a value is missing");
  const char mark = decimal_mark_of(cell);
  if (may_be_thousands(cell) && parts_thousands(line, cell)) return without_groups(cell, mark);
  auto plain = in_plain_notation(cell);
  if (!plain) line.refuse(in_quotes(cell) + " is not a finite number");
  if (mark != 0) {
    if (decimal_mark_ != 0 && decimal_mark_ != mark) {
      line.refuse(in_quotes(cell) + " mixes decimal commas and points with the numbers before it");
    }
    decimal_mark_ = mark;
  }
  return std::move(*plain);
}

double Rows::value(const Line& line, std::string_view cell) {
  // Nearly every cell is in C's notation, and needs no copy.
  if (cell.find('.') == std::string_view::npos ||
      (decimal_mark_ == '.' && !may_be_thousands(cell))) {
    if (const auto plain = read_plain_number(cell)) return *plain;
  }
  return read_plain_number(number(line, cell)).value_or(0);
}

/// "1,000" is one or a thousand. The table's other numbers tell, or else its separator may.
bool Rows::parts_thousands(const Line& line, std::string_view cell) {
  const char mark = decimal_mark_of(cell);
  if (mark == '.' && (layout_.separator == ',' || layout_.separator == ' ') &&
      decimal_mark_ != ',') {
    return false;
  }
  const auto [answer, is_new] = parts_thousands_.try_emplace(mark, false);
  if (!is_new || shows_decimal_mark(mark)) return answer->second;

  answer->second = shows_decimal_mark(mark == ',' ? '.' : ',');
  const std::string whole = without_groups(cell, mark);
  const std::string fraction = exact_text(read_number(cell).value_or(0));
  const bool is_customary = mark == ',' ? layout_.separator == ';' : layout_.separator != ';';
  if (!answer->second && is_customary) return false;
  if (!answer->second && mark == ',') {
    line.refuse(in_quotes(cell) + " may be " + whole + " or " + fraction +
                "; save the numbers with decimal points and no thousands separators");
  }
  layout_.notes.push_back("read " + in_quotes(cell) + " in line " + std::to_string(line.number) +
                          " as " + (answer->second ? whole : fraction));
  return answer->second;
}

/// Whether some number in the table can only be read with this decimal mark.
bool Rows::shows_decimal_mark(char mark) const {
  const auto shows = [=](std::string_view cell) {
    const char own = decimal_mark_of(cell);
    const bool has_groups =
        own == 0 && cell.find(mark == ',' ? '.' : ',') != std::string_view::npos;
    return (has_groups || (own == mark && !may_be_thousands(cell))) && in_plain_notation(cell);
  };
  return std::ranges::any_of(
      lines_, [&](const Line& line) { return std::ranges::any_of(cells(line), shows); });
}

}  // namespace isct
