#include "core/tables/layout.h"

#include <algorithm>
#include <span>

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/cells.h"
#include "core/tables/column_names.h"
#include "core/tables/separator.h"

namespace isct {
namespace {

using Names = std::vector<std::string>;

bool is_bracketed(std::string_view cell) { return cell.starts_with('(') || cell.starts_with('['); }

Names names_in(std::string_view line, char separator) {
  Names names;
  for (const std::string_view cell : cells_of(line, separator)) {
    if (separator != ' ' || !is_bracketed(cell)) names.push_back(column_name(cell));
  }
  return names;
}

std::ptrdiff_t known_among(const Names& names) {
  if (std::ranges::any_of(names, is_value)) return 0;
  return std::ranges::count_if(names,
                               [](const auto& n) { return meaning_of(n) != Meaning::unknown; });
}

/// As R writes a row with its name.
bool quotes_first_cell_only(const Line& line) {
  return line.text.starts_with('"') && !trimmed(line.text).ends_with('"');
}

/// A line that may be the header.
struct Heading {
  std::size_t line = 0;
  Names names{};
  std::ptrdiff_t known = -1;  ///< how many of the names mean something; −1 if they do not fit
  bool is_comment = false;
};

class LayoutFinder {
 public:
  explicit LayoutFinder(const SortedLines& lines) : sorted_(lines), lines_(lines.filled) {
    const std::vector<Line> sample = sample_of_rows(lines_);
    layout_.separator = likeliest_separator(sample);
    layout_.columns = usual_width(sample, layout_.separator);
    const auto first = std::ranges::find_if(lines_, [&](const Line& line) {
      return line.number >= sample.front().number || is_row(line);
    });
    layout_.first_row = static_cast<std::size_t>(first - lines_.begin());
  }

  Layout find() {
    if (layout_.separator == ',' && !sorted_.is_list) settle_commas();
    Heading header = best_heading();
    if (header.known <= 0 || header.is_comment) {
      if (Heading numbered = numbered_heading(); numbered.known == 0) header = std::move(numbered);
    }
    if (header.known > 0 && !header.is_comment) {
      start_below(header);
    } else {
      take_faulty_rows(header);
    }
    if (rows().empty()) throw InputError("it has no rows of numbers");
    if (header.known <= 0) pass_row_count();
    if (header.line >= rows().front().number) header = {};
    note_titles(header);
    layout_.columns = header.names.empty() ? layout_.columns : header.names.size();
    layout_.names = std::move(header.names);
    if (layout_.names.empty() && quotes_first_cell_only(lines_.back()))
      layout_.names.resize(layout_.columns);
    layout_.names_in_comment = header.is_comment;
    return layout_;
  }

 private:
  std::span<const Line> rows() const { return lines_.subspan(layout_.first_row); }
  Cells cells(const Line& line) const { return cells_of(line.text, layout_.separator); }

  /// "0,5" is the pair (0, 5) or the number one half. Another row, or the header, must tell.
  void settle_commas() {
    const auto is_parted = [&](const Line& line) { return cells(line).size() > 1; };
    const auto is_pair = [&](const Line& line) {
      const std::string_view text = trimmed(line.text);
      return is_parted(line) &&
             (text.starts_with(',') || !read_plain_number(replaced(text, ",", ".")));
    };
    if (std::ranges::any_of(rows(), is_pair)) return;
    const auto doubtful = std::ranges::find_if(rows(), is_parted);
    if (doubtful == rows().end()) return;
    layout_.columns = 2;
    const Heading pair = best_heading();
    const bool has_comma = layout_.first_row > 0 && is_parted(lines_[layout_.first_row - 1]);
    if (pair.known == 2 || (has_comma && pair.names.size() == 2)) return;
    layout_.columns = 1;
    layout_.separator = no_separator;
    if (best_heading().known > 0) return;
    doubtful->refuse(
        "the comma may part two columns or be a decimal comma; add the header 't,u' or 'u', or for "
        "a curve 'x,y'");
  }

  /// Whether a single column's first step is far larger than the next ones.
  bool begins_with_jump() const {
    const auto step_to = [&](std::size_t row) {
      const auto value = [&](std::size_t at) {
        return read_plain_number(trimmed(rows()[at].text));
      };
      return std::abs(value(row).value_or(0) - value(row - 1).value_or(0));
    };
    double largest = 0;
    for (std::size_t row = 2; row < std::min<std::size_t>(rows().size(), 50); ++row)
      largest = std::max(largest, step_to(row));
    return step_to(1) > 3 * largest;
  }

  /// pandas heads columns that have no names with 0, 1, 2, …
  Heading numbered_heading() {
    if (rows().size() < 3) return {};
    const Cells first = cells(rows()[0]);
    const Cells second = cells(rows()[1]);
    const std::size_t labels = first.size() > 1 && first[0].empty() ? 1 : 0;
    for (std::size_t i = labels; i < first.size(); ++i) {
      if (first[i] != std::to_string(i - labels)) return {};
    }
    // What writes the value zero as 0.0 does not write it as 0 one row above.
    if (second.size() != first.size()) return {};
    if (labels == 0 && first.size() < 3 && second[0] != "0.0") {
      if (first.size() == 2 && layout_.separator == ',')
        layout_.notes.push_back(numbered_row_note(rows()[0].number));
      if (first.size() == 1 && begins_with_jump())
        layout_.notes.push_back("took '0' in line " + std::to_string(rows()[0].number) +
                                " as a value, not as a header");
      return {};
    }
    return {lines_[layout_.first_row++].number, Names(first.size()), 0};
  }

  /// Fortran programs often write the number of rows above them.
  void pass_row_count() {
    const Line& line = rows().front();
    if (rows().size() < 4 || trimmed(line.text) != std::to_string(rows().size() - 1)) return;
    if (layout_.columns > 1) {
      ++layout_.first_row;
    } else if (rows().back().text.find('.') != std::string_view::npos) {
      line.refuse("it may count the rows, or be the first value; remove it, or add the header 'u'");
    }
  }

  /// R heads its column of row names with nothing at all.
  bool has_row_names(const Line& header, const Names& names) const {
    if (header.text.starts_with('"') && quotes_first_cell_only(lines_.back())) return true;
    const auto last = read_plain_number(cells(lines_.back())[0]);
    const auto count = static_cast<double>(rows().size());
    const bool is_title = names.size() == 1 && names[0].size() > 2;
    return known_among(names) > 0 && !is_title && (last == count || last == count - 1) &&
           cells(rows().front()).size() == layout_.columns &&
           cells(rows().front())[0] == (last == count ? "1" : "0");
  }

  Heading as_heading(const Line& line, bool is_comment) const {
    Heading best;
    const std::string_view text =
        is_comment ? line.text.substr(line.text.rfind(':') + 1) : line.text;  // "# columns: t u"
    for (const char separator : {layout_.separator, ',', ' '}) {
      Names names = names_in(text, separator);
      if (names.empty()) continue;  // the line holds only units or brackets
      const std::ptrdiff_t known = known_among(names);
      const bool is_all_known = known == std::ssize(names);
      if (separator != layout_.separator && !is_all_known && !is_comment) continue;
      if (names.size() + 1 == layout_.columns && !is_comment && has_row_names(line, names)) {
        names.emplace(names.begin());
      }
      // Rows that do not fit a plain header are at fault, and will be refused.
      const bool is_plain = !is_comment && is_all_known && (known > 1 || names[0].size() == 1);
      const bool may_end_empty = !is_comment && separator != ' ' && known > 0;
      const bool fits = names.size() == layout_.columns || is_plain ||
                        (may_end_empty && names.size() > layout_.columns);
      if (fits && known > best.known) best = {line.number, std::move(names), known, is_comment};
    }
    return best;
  }

  /// The line above the table with the most known names, and of equals the nearest.
  Heading best_heading() const {
    // A title may be a number, and so pass for a row, but not for a full one.
    const auto full = std::ranges::find_if(rows(), [&](const Line& line) {
      return cells(line).size() >= layout_.columns && is_row(line);
    });
    const std::size_t first = rows().front().number;
    Heading best;
    for (const Line& line : sorted_.comments) {
      if (line.number > first) break;
      Heading heading = as_heading(line, true);
      if (heading.known >= best.known && !is_row(line)) best = std::move(heading);
    }
    for (const Line& line : lines_) {
      if (line.number >= (full == rows().end() ? first : full->number)) break;
      Heading heading = as_heading(line, false);
      const bool is_sure = heading.known > 0;
      if (!is_sure && (line.number >= first || std::ranges::any_of(heading.names, is_value)))
        continue;
      if (heading.known >= best.known || (is_sure && best.is_comment)) best = std::move(heading);
    }
    return best.known < 0 ? Heading{} : best;
  }

  /// Whether a line under the header holds units, such as "(s)" or "mm", or is a ruled line.
  bool holds_units(const Line& line) const {
    const Cells own = cells(line);
    return std::ranges::all_of(own, [&](std::string_view cell) {
      if (is_value(cell) || begins_like_number(cell)) return false;
      return own.size() > 1 || is_bracketed(cell) || (!cell.empty() && cell.size() <= 3) ||
             (!cell.empty() && cell.find_first_not_of("-=_:+ ") == std::string_view::npos);
    });
  }

  /// All below a sure header is the table, so that a faulty first row cannot pass for a title.
  void start_below(const Heading& header) {
    const auto below = std::ranges::upper_bound(lines_, header.line, {}, &Line::number);
    layout_.first_row = static_cast<std::size_t>(below - lines_.begin());
    while (!rows().empty() && holds_units(rows().front())) ++layout_.first_row;
  }

  /// With no sure header, a line just above the rows is one of them if it looks at all like one.
  void take_faulty_rows(const Heading& header) {
    const auto is_faulty_number = [](std::string_view cell) {
      const bool is_date_or_words = cell.find_first_of(" :") != std::string_view::npos ||
                                    std::ranges::count(cell, '-') > 1 ||
                                    std::ranges::count(cell, '/') > 1;
      return is_value(cell) || (begins_like_number(cell) && !is_date_or_words);
    };
    for (; layout_.first_row > 0; --layout_.first_row) {
      const Line& line = lines_[layout_.first_row - 1];
      const Cells own = cells(line);
      const bool is_numbering = line.number == header.line && header.names == Names(own.size());
      const bool looks_like_row = layout_.separator == ' '
                                      ? is_faulty_number(own[0])
                                      : std::ranges::any_of(own, is_faulty_number);
      if (is_numbering || own.size() != layout_.columns || !looks_like_row) break;
    }
  }

  void note_titles(const Heading& header) {
    std::vector<Line> skipped;
    for (const Line& line : lines_.first(layout_.first_row)) {
      if (line.number != header.line) {
        skipped.push_back(line);
      } else if (header.known == 0) {
        layout_.notes.push_back("took " + in_quotes(line.text) + " in line " +
                                std::to_string(line.number) + " as the header");
      }
    }
    if (!skipped.empty()) layout_.notes.push_back(skipped_titles(skipped));
  }

  const SortedLines& sorted_;
  std::span<const Line> lines_;
  Layout layout_;
};

}  // namespace

std::string numbered_row_note(std::size_t line) {
  return "took '0,1' in line " + std::to_string(line) + " as values, not as a header";
}

Layout find_layout(const SortedLines& lines) { return LayoutFinder(lines).find(); }

}  // namespace isct
