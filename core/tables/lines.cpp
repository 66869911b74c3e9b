#include "core/tables/lines.h"

#include <algorithm>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/bracketed_list.h"
#include "core/tables/cells.h"
#include "core/tables/encoding.h"

namespace isct {
namespace {

constexpr std::size_t most_lines = limits::table_rows + 1000;  // with room for titles

std::size_t line_end(std::string_view text, std::size_t from) {
  while (from < text.size() && text[from] != '\n' && text[from] != '\r') ++from;
  return from;
}

/// A line's text up to any comment, and where the line ends.
std::pair<std::string_view, std::size_t> first_record(std::string_view text, std::size_t end) {
  const std::string_view line = text.substr(0, end);
  if (line.find('"') == std::string_view::npos && line.find('#') == std::string_view::npos) {
    return {line, end};
  }
  for (std::size_t i = 0; i < end; ++i) {
    if (text.substr(i).starts_with(" # ")) return {text.substr(0, i), end};
    i = end_of_quotation(text, i);
    if (i > end) end = line_end(text, i);
  }
  return {text.substr(0, end), end};
}

bool is_comment(std::string_view start) {
  return (start.starts_with('#') && !is_missing_value(start)) || start.starts_with('%') ||
         start.starts_with("//");
}

SortedLines sorted_lines(std::string_view text) {
  SortedLines lines;
  lines.filled.reserve(std::min<std::size_t>(std::ranges::count(text, '\n'), most_lines) + 1);
  bool after_blank = false;
  for (std::size_t number = 1; !text.empty(); ++number) {
    std::size_t end = line_end(text, 0);
    const std::string_view line = text.substr(0, end);
    const std::string_view start = line.substr(std::min(line.find_first_not_of(" \t\""), end));
    if (is_comment(start)) {
      const std::size_t words = std::min(start.find_first_not_of("#%/ \t"), start.size());
      if (lines.comments.size() < most_lines)
        lines.comments.push_back({number, start.substr(words)});
    } else {
      const auto [record, record_end] = first_record(text, end);
      const bool is_empty_cell = record == R"("")";  // as CSV writers spell one in a single column
      const bool is_blank =
          !is_empty_cell && record.find_first_not_of(" \t,;|\"") == std::string_view::npos;
      if (!is_blank) lines.filled.push_back({number, record});
      if (is_blank && !after_blank) lines.blanks.push_back(number);
      after_blank = is_blank;
      if (record_end > end) lines.joined.push_back(number);
      number += line_ends_in(text.substr(end, record_end - end));
      end = record_end;
    }
    if (lines.filled.size() > most_lines) refuse_too_large_table();
    const std::string_view ending = text.substr(end);
    end += ending.starts_with("\r\r\n") ? 3 : ending.starts_with("\r\n") ? 2 : 1;
    text.remove_prefix(std::min(text.size(), end));
  }
  return lines;
}

}  // namespace

void Line::refuse(const std::string& problem) const {
  throw InputError("line " + std::to_string(number) + ": " + problem);
}

SortedLines read_lines(std::string_view bytes) {
  auto text = std::make_shared<const std::string>(with_plain_signs(decoded_text(bytes)));
  SortedLines lines = sorted_lines(*text);
  lines.text = std::move(text);
  lines.is_list = unwrap_bracketed_list(lines.filled);
  return lines;
}

std::vector<Line> filled_lines(std::string_view text) { return sorted_lines(text).filled; }

void refuse_too_large_table() {
  throw InputError("it has more than " + grouped_text(limits::table_rows) + " rows");
}

void refuse_too_many_rows() {
  throw InputError("it has more than " + grouped_text(limits::driver_file_rows - 1) + " steps");
}

std::string line_and_more(std::size_t first, std::size_t count) {
  return "line " + std::to_string(first) +
         (count > 1 ? " and " + grouped_text(count - 1) + " more" : "");
}

std::string skipped_titles(std::span<const Line> titles) {
  return "skipped " + in_quotes(titles[0].text) + " in " +
         line_and_more(titles[0].number, titles.size());
}

}  // namespace isct
