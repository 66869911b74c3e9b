#include "core/tables/bracketed_list.h"

#include <algorithm>
#include <optional>

#include "core/support/limits.h"
#include "core/support/text.h"
#include "core/tables/cells.h"

namespace isct {
namespace {

bool opens_list(const Line& line) {
  const std::size_t inside = line.text.find_first_not_of("{[( \t");
  return line.text.substr(0, inside).find_first_of("{[(") != std::string_view::npos &&
         (inside == std::string_view::npos || begins_like_number(line.text.substr(inside)));
}

/// Without a comma before it, a line end may end a row (MATLAB) or merely wrap one (NumPy).
bool has_doubtful_line_end(std::string_view row) {
  for (std::size_t at = row.find('\n'); at != std::string_view::npos; at = row.find('\n', at + 1)) {
    if (!trimmed(row.substr(0, at)).ends_with(',')) return true;
  }
  return false;
}

std::optional<std::vector<Line>> rows_of_list(std::string_view text, std::size_t number) {
  constexpr std::string_view marks = "{[()]};";
  std::vector<Line> rows;
  int depth = 0;
  bool in_row = false;
  for (std::size_t at = 0; (at = text.find_first_of(marks)) != std::string_view::npos;) {
    const std::string_view piece = text.substr(0, at);
    const bool opens = marks.find(text[at]) < 3;
    if (piece.find_first_not_of(" \t\r\n,") != std::string_view::npos) {
      const std::string_view row = trimmed(piece);
      if (!in_row || opens || has_doubtful_line_end(row)) return std::nullopt;
      if (rows.size() > limits::table_rows) refuse_too_large_table();
      rows.push_back({number + line_ends_in({piece.data(), row.data()}), row});
    }
    if (text[at] != ';') {
      in_row = opens;
      depth += opens ? 1 : -1;
    }
    if (depth < 0 || depth > 2) return std::nullopt;
    number += line_ends_in(piece);
    text.remove_prefix(at + 1);
  }
  if (depth != 0 || text.find_first_not_of(" \t,") != std::string_view::npos) return std::nullopt;
  return rows;
}

}  // namespace

bool unwrap_bracketed_list(std::vector<Line>& lines) {
  const auto first = std::ranges::find_if(
      lines, [](const Line& line) { return opens_list(line) || begins_like_number(line.text); });
  if (first == lines.end() || !opens_list(*first)) return false;
  const std::string_view last = lines.back().text;
  const auto rows = rows_of_list({first->text.data(), last.data() + last.size()}, first->number);
  if (!rows) return false;
  lines.erase(first, lines.end());
  lines.insert(lines.end(), rows->begin(), rows->end());
  return true;
}

}  // namespace isct
