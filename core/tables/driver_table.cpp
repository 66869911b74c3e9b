#include "core/tables/driver_table.h"

#include <algorithm>
#include <cmath>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/encoding.h"
#include "core/tables/long_decimal.h"
#include "core/tables/rows.h"

namespace isct {
namespace {

/// A line as + and −, if it holds nothing but steps: +, −, R, L, 1, +1 or −1.
std::optional<std::string> steps_in(std::string_view line) {
  constexpr std::string_view gaps = " \t,;\"()[]";
  std::string steps;
  for (std::size_t at = line.find_first_not_of(gaps); at < line.size();) {
    const std::string_view word = line.substr(at, line.find_first_of(gaps, at) - at);
    if (word == "1" || word == "+1" || word == "-1") {
      steps += word == "-1" ? '-' : '+';
    } else if (word.find_first_not_of("+-RLrl") == std::string_view::npos) {
      steps += word;
    } else {
      return std::nullopt;
    }
    at = line.find_first_not_of(gaps, at + word.size());
  }
  return steps;
}

bool is_u(const std::string& name) {
  return name == "u" || name == "u_t" || name == "driver" || name == "w" || name == "value";
}
bool is_t(const std::string& name) { return name == "t" || name == "time" || name == "zeit"; }

/// The walk in a file that, below any titles, holds nothing but steps.
std::optional<DriverTable> read_walk(const std::vector<Line>& lines) {
  const auto is_title = [](const Line& line) {
    const std::string_view start = trimmed(line.text).substr(0, 2);
    return !steps_in(line.text) && !start.empty() &&
           (start.find_first_of("0123456789+-.") == std::string_view::npos || start == "--");
  };
  const auto first = std::ranges::find_if_not(lines, is_title);
  if (first == lines.end()) return std::nullopt;
  const std::string header = first == lines.begin() ? "" : in_lower_case((first - 1)->text);
  if (is_u(std::string(trimmed(header)))) return std::nullopt;
  const bool by_signs = first->text.find_first_of("0123456789") == std::string_view::npos &&
                        first->text.find_first_of("+-") != std::string_view::npos;
  std::string spelled;
  for (auto line = first; line != lines.end(); ++line) {
    const auto steps = steps_in(line->text);
    if (!steps && by_signs && line->text.find_first_of("0123456789") == std::string_view::npos) {
      line->refuse(in_quotes(line->text) + " is not a list of + and - steps");
    }
    if (!steps) return std::nullopt;
    spelled += *steps;
  }
  const Walk walk = Walk::parse(spelled);
  if (walk.size() >= limits::driver_file_rows) refuse_too_many_rows();
  DriverTable table{DriverTable::Kind::walk};
  for (std::size_t i = 0; i < walk.size(); ++i) table.steps.push_back({1, 1.0 * walk[i]});
  return table;
}

struct Columns {
  std::size_t count;
  std::optional<std::size_t> t;
  std::size_t u;
};

Columns find_columns(const Rows& rows) {
  const auto& names = rows.names();
  const Line& first = rows.lines().front();
  const auto named = [&](bool (*matches)(const std::string&)) -> std::optional<std::size_t> {
    if (std::ranges::count_if(names, matches) > 1)
      first.refuse("the header above names t or u twice");
    const auto name = std::ranges::find_if(names, matches);
    if (name == names.end()) return std::nullopt;
    return static_cast<std::size_t>(name - names.begin());
  };
  const auto t = named(is_t);
  const auto u = named(is_u);
  const std::size_t count = std::max(names.size(), rows.cells(first).size());

  if (count == 1 && !t) return {count, std::nullopt, 0};
  if (t && u) return {count, t, *u};
  if (count == 2 && t) return {count, t, 1 - *t};
  if (count == 2 && u) {
    const std::string& other = names[1 - *u];
    const bool is_index = other.empty() || other == "n" || other == "index" || other == "step";
    const auto cells = rows.cells(first);
    const bool is_note =
        cells.size() == 2 && cells[1 - *u].find_first_of("0123456789") == std::string_view::npos;
    return {count, is_index || is_note ? std::nullopt : std::optional(1 - *u), *u};
  }
  if (count == 2) return {count, 0, 1};
  first.refuse(count == 1 ? "there is a column t but no column u"
                          : "there are " + std::to_string(count) +
                                " columns; a header above must name two of them t and u");
}

/// A column's values, taken row by row, and their increments.
class Increments {
 public:
  double advance(const Line& line, std::string text) {
    const double next = read_plain_number(text).value_or(0);
    if (std::abs(next) > limits::driver_value) line.refuse(in_quotes(text) + " is beyond ±1e12");
    constexpr std::size_t longest_double = 25;
    const bool is_long = std::max(text.size(), text_.size()) > longest_double;
    const bool is_close = std::abs(next - value_) < 1e-3 * std::abs(next);
    const double increment = is_long && is_close ? long_difference(text, text_) : next - value_;
    value_ = next;
    text_ = std::move(text);
    return increment;
  }

 private:
  double value_ = 0;
  std::string text_ = "0";
};

DriverTable read_columns(Rows rows) {
  const Columns columns = find_columns(rows);
  DriverTable table{columns.t ? DriverTable::Kind::timed : DriverTable::Kind::untimed};
  Increments t;
  Increments u;
  for (const Line& line : rows.lines()) {
    auto cells = rows.cells(line);
    if (cells.size() > columns.count) {
      line.refuse("there are " + std::to_string(cells.size()) + " values, but the table has " +
                  std::to_string(columns.count) + (columns.count == 1 ? " column" : " columns"));
    }
    if (cells.size() < columns.count && !rows.keeps_gaps()) line.refuse("a value is missing");
    cells.resize(columns.count);
    const Step step{columns.t ? t.advance(line, rows.number(line, cells[*columns.t])) : 1,
                    u.advance(line, rows.number(line, cells[columns.u]))};
    if (&line == &rows.lines().front()) {
      table.start_time = columns.t ? step.dt : 0;
      table.start_position = step.du;
    } else if (step.dt < limits::shortest_step) {
      line.refuse(std::string(step.dt < 0 ? "time goes backwards, to " : "time stands still, at ") +
                  in_quotes(cells[columns.t.value_or(0)]));
    } else {
      table.steps.push_back(step);
    }
  }
  if (table.steps.empty()) rows.lines().front().refuse("a driver needs at least two rows");
  if (rows.lines().size() > limits::driver_file_rows) refuse_too_many_rows();
  return table;
}

}  // namespace

Driver DriverTable::driver(double kappa, double time) const {
  const auto count = static_cast<double>(steps.size());
  if (kind == Kind::walk) {
    std::string spelled;
    for (const Step& step : steps) spelled += step.du > 0 ? '+' : '-';
    return {Walk::parse(spelled), kappa, count / time};
  }
  std::vector<Step> scaled = steps;
  if (kind == Kind::untimed) {
    for (Step& step : scaled) step.dt = time / count;
  }
  return Driver(std::move(scaled), start_time, start_position);
}

DriverTable read_driver_table(std::string_view bytes) {
  const std::string text = with_plain_signs(decoded_text(bytes));
  std::vector<Line> lines = filled_lines(text);
  if (auto walk = read_walk(lines)) return std::move(*walk);
  return read_columns(Rows(std::move(lines)));
}

}  // namespace isct
