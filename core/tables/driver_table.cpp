#include "core/tables/driver_table.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/driver_columns.h"
#include "core/tables/formats/recognition.h"
#include "core/tables/spelled_walk.h"
#include "core/tables/text_table.h"

namespace isct {
namespace {

/// Whether the table is one row of u, or a row of t and a row of u.
bool lies_on_its_side(Table& table, std::string_view wanted) {
  const bool has_header = !table.outline().names.empty() && !table.outline().names_in_comment;
  if (has_header || table.rows() > 2 || table.columns() < table.rows() + 2) return false;
  if (table.rows() == 1) return true;
  if (!wanted.empty()) return std::ranges::max(table.columns_named(wanted)) < 2;
  const std::vector<double> t = table.numbers_in_row(0);
  return std::ranges::adjacent_find(t, std::greater_equal()) == t.end();
}

/// A column's first value and then its increments. A column of increments starts at 0.
std::vector<double> start_and_increments(Table& table, std::size_t column, bool are_increments) {
  std::vector<double> terms = are_increments ? table.numbers(column) : table.differences(column);
  double sum = 0;
  for (std::size_t row = 0; row < terms.size(); ++row) {
    sum += terms[row];
    // The allowance is for the rounding of the sum.
    if (std::abs(sum) <= limits::driver_value * (1 + 1e-13)) continue;
    table.refuse(row, (are_increments ? "the sum up to " : "") +
                          in_quotes(table.text(row, column)) + " is beyond ±1e12");
  }
  if (are_increments) terms.insert(terms.begin(), 0);
  return terms;
}

/// The walk in a column that holds nothing but ±1.
std::optional<DriverTable> walk_in(Table& table, std::size_t column) {
  const auto is_step = [](double value) { return std::abs(value) == 1; };
  std::vector<double> values = table.numbers(column);
  if (table.outline().is_boolean) std::ranges::replace(values, 0.0, -1.0);
  const auto rest = std::span(values).subspan(1);
  if (!std::ranges::all_of(rest, is_step)) return std::nullopt;
  const bool turns = std::ranges::adjacent_find(rest, std::not_equal_to()) != rest.end();
  if (turns && table.outline().names.empty() && table.text(0, column) == "0") {
    table.refuse(0,
                 "the 0 may be a header above the steps of a walk, or the first value of u; "
                 "remove it, or add the header 'u' above it");
  }
  if (!is_step(values[0])) return std::nullopt;
  if (values.size() >= limits::driver_file_rows) refuse_too_many_rows();
  DriverTable walk{DriverTable::Kind::walk};
  walk.steps.reserve(values.size());
  for (const double value : values) walk.steps.push_back({1, value});
  return walk;
}

DriverTable steps_of(Table& table, const DriverColumns& columns, std::vector<std::string>& notes) {
  const bool summed = columns.are_increments;
  const auto t =
      columns.t ? start_and_increments(table, *columns.t, summed) : std::vector<double>();
  const auto u = start_and_increments(table, columns.u, summed);
  if (u.size() > limits::driver_file_rows) refuse_too_many_rows();
  DriverTable driver{columns.t ? DriverTable::Kind::timed : DriverTable::Kind::untimed,
                     columns.t ? t[0] : 0, u[0]};
  driver.steps.reserve(u.size() - 1);
  std::size_t merged = 0;
  for (std::size_t i = 1; i < u.size(); ++i) {
    const Step step{columns.t ? t[i] : 1, u[i]};
    const std::size_t row = summed ? i - 1 : i;
    if (step.dt >= limits::shortest_step) {
      driver.steps.push_back(step);
    } else if (step.dt == 0 && table.outline().is_own_array && !driver.steps.empty()) {
      driver.steps.back().du += step.du;
      ++merged;
    } else if (row > 0 || step != Step{0, 0}) {  // increments may begin with the start, (0, 0)
      table.refuse(row, std::string(step.dt < 0 ? "time goes backwards, " : "time stands still, ") +
                            (summed        ? "with dt "
                             : step.dt < 0 ? "to "
                                           : "at ") +
                            in_quotes(table.text(row, columns.t.value_or(0))));
    }
  }
  if (driver.steps.empty()) table.refuse(0, "a driver needs at least two rows");
  if (summed) notes.emplace_back("summed the increments from 0");
  if (merged > 0) {
    notes.push_back("merged " + grouped_text(merged) +
                    " steps too short for the array's digits (CSV keeps them)");
  }
  return driver;
}

/// In a single column, a blank line is how a spreadsheet saves an empty cell.
void account_for_breaks(const Table& table, std::vector<std::string>& notes) {
  const auto& breaks = table.outline().breaks;
  if (breaks.empty()) return;
  if (table.columns() == 1) {
    Line{breaks[0].line, ""}.refuse("a value is missing; fill the line in, or remove it");
  }
  notes.push_back("skipped the empty " + line_and_more(breaks[0].line, breaks.size()));
}

/// Coin tosses are often saved as 0 and 1, which are valid positions too.
void note_zeros_and_ones(const DriverTable& driver, std::vector<std::string>& notes) {
  if (driver.kind != DriverTable::Kind::untimed) return;
  double u = driver.start_position;
  const auto is_bit = [&] { return u == 0 || u == 1; };
  const auto ends_on_bit = [&](const Step& step) {
    u += step.du;
    return is_bit();
  };
  if (is_bit() && std::ranges::all_of(driver.steps, ends_on_bit)) {
    notes.emplace_back(
        "the values are only 0 and 1, and were read as positions; if they are coin tosses, save "
        "them as -1 and 1");
  }
}

DriverReading driver_in(std::unique_ptr<Table> table, std::string_view wanted) {
  if (const std::size_t lists = table->outline().curve_starts.size(); lists > 1) {
    throw InputError("it holds " + grouped_text(lists) +
                     " separate lists of points, and a driver must be one; if they are curves, "
                     "open the file with isct unzip or isct estimate");
  }
  if (lies_on_its_side(*table, wanted)) table = transposed(*table);
  DriverColumns columns = choose_driver_columns(*table, wanted);
  account_for_breaks(*table, columns.notes);
  auto walk = columns.may_be_steps ? walk_in(*table, columns.u) : std::nullopt;
  DriverReading reading{walk ? std::move(*walk) : steps_of(*table, columns, columns.notes)};
  if (walk && table->outline().is_boolean)
    columns.notes.emplace_back("read true as the step + and false as the step -");
  note_zeros_and_ones(reading.table, columns.notes);
  reading.notes = table->notes();
  reading.notes.insert(reading.notes.end(), columns.notes.begin(), columns.notes.end());
  return reading;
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

DriverReading read_driver(std::string_view bytes, std::string_view columns) {
  auto [table, lines] = read_content(bytes);
  if (table) return driver_in(std::move(table), columns);
  if (auto walk = columns.empty() ? read_spelled_walk(lines) : std::nullopt)
    return std::move(*walk);
  return driver_in(text_table(std::move(lines)), columns);
}

DriverTable read_driver_table(std::string_view bytes) { return read_driver(bytes).table; }

}  // namespace isct
