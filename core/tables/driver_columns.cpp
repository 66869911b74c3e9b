#include "core/tables/driver_columns.h"

#include <algorithm>
#include <cmath>

#include "core/support/error.h"
#include "core/tables/column_names.h"

namespace isct {
namespace {

/// The column with the first of these meanings that any has.
std::optional<std::size_t> column_meaning(const Table& table,
                                          std::initializer_list<Meaning> wanted) {
  const auto& names = table.outline().names;
  for (const Meaning meaning : wanted) {
    const auto count = std::ranges::count(names, meaning, meaning_of);
    if (count > 1) table.refuse(0, "the header above names t or u twice");
    if (count == 1) {
      return static_cast<std::size_t>(std::ranges::find(names, meaning, meaning_of) -
                                      names.begin());
    }
  }
  return std::nullopt;
}

bool is_unnamed(const Table& table, std::size_t column) {
  const std::string name = table.name(column);
  return column == 0 && !table.outline().names.empty() &&
         (name.empty() || name.starts_with("unnamed"));
}

/// Whether a column only counts the rows. With uneven steps it could be the time too.
bool counts_rows(Table& table, std::size_t column, bool has_time) {
  if (table.content(column) != Table::Content::numbers) return true;
  const std::vector<double> steps = table.differences(column);
  if (!std::ranges::all_of(steps, [](double step) { return step == std::floor(step); }))
    return false;
  const auto uneven = std::adjacent_find(steps.begin() + 1, steps.end(), std::not_equal_to());
  if (uneven == steps.end() || has_time) return true;
  table.refuse(
      static_cast<std::size_t>(uneven - steps.begin()) + 1,
      table.label(column) +
          " counts unevenly, so it may be the time; name it t in the header, or remove it");
}

bool holds_steps(Table& table, std::size_t column) {
  return table.content(column) == Table::Content::numbers &&
         std::ranges::all_of(table.numbers(column), [](double u) { return std::abs(u) == 1; });
}

/// The columns, besides those named t and u, that could hold one of the two.
std::vector<std::size_t> unclaimed_columns(Table& table, std::optional<std::size_t> t,
                                           std::optional<std::size_t> u) {
  constexpr std::size_t more_than_needed = 4;
  std::vector<std::size_t> left;
  for (std::size_t column = 0; column < table.columns() && left.size() < more_than_needed;
       ++column) {
    if (column != t && column != u && table.content(column) >= Table::Content::labels) {
      left.push_back(column);
    }
  }
  // An index gives way only while another column is left for u.
  if (!left.empty() && (u || left.size() > 1)) {
    const bool is_named_index = meaning_of(table.name(left[0])) == Meaning::index &&
                                (u || t || left.size() > 2 || holds_steps(table, left[1]));
    if ((is_unnamed(table, left[0]) || is_named_index) &&
        counts_rows(table, left[0], t || left.size() > (u ? 1U : 2U))) {
      left.erase(left.begin());
    }
  }
  return left;
}

DriverColumns guessed_columns(Table& table) {
  using enum Meaning;
  auto t_column = column_meaning(table, {t, time, dt});
  auto u_column = column_meaning(table, {u, driver, xi, du});
  const auto means = [&](auto column, Meaning m) {
    return column && meaning_of(table.name(*column)) == m;
  };
  if (means(t_column, dt) && !means(u_column, du)) {
    if (const auto increments = column_meaning(table, {du})) u_column = increments;
  }
  if (t_column && u_column) return {t_column, *u_column};
  // "# driver data" is a remark, and does not put u first.
  if (table.outline().names_in_comment && means(u_column, driver)) u_column.reset();

  const std::vector<std::size_t> left = unclaimed_columns(table, t_column, u_column);
  const std::size_t count = left.size() + (t_column || u_column ? 1 : 0);
  if (count > 2) {
    table.refuse(0, "there are " + std::to_string(table.columns()) +
                        " columns; a header above must name two of them t and u, or " +
                        Remedy{"columns"} + " choose them");
  }
  if (left.empty() && u_column) return {std::nullopt, *u_column};
  if (left.empty()) {
    table.refuse(0, t_column ? "there is a column t but no column u" : "there are no numbers");
  }
  if (count == 1) {
    const bool is_first_of_two = left[0] + 1 < table.columns()
                                     ? table.content(left[0] + 1) == Table::Content::nothing
                                     : table.outline().ends_in_gap;
    if (is_first_of_two) {
      table.refuse(
          0, "a value is missing after the separator; if the one column is u, add the header 'u'");
    }
    return {std::nullopt, left[0]};
  }
  const std::size_t time_column = t_column.value_or(left.front());
  DriverColumns columns{time_column, u_column.value_or(left.back())};
  if (!table.outline().names.empty() && !table.outline().names_in_comment) {
    columns.notes.push_back("took " + table.label(time_column) + " as t and " +
                            table.label(columns.u) + " as u");
  }
  return columns;
}

void note_ignored_columns(const Table& table, DriverColumns& columns) {
  // The other three follow from t and u.
  if (table.outline().names == std::vector<std::string>{"n", "t", "u", "x", "y"}) return;
  constexpr std::size_t most_listed = 4;
  std::string list;
  std::size_t count = 0;
  for (std::size_t column = 0; column < table.columns(); ++column) {
    if (column == columns.t || column == columns.u || ++count > most_listed) continue;
    list += (count > 1 ? ", " : "") +
            (is_unnamed(table, column) ? "the index in column 1" : table.label(column));
  }
  if (count > most_listed) list += " and " + std::to_string(count - most_listed) + " more";
  if (count > 0) columns.notes.push_back("ignored " + list);
}

}  // namespace

DriverColumns choose_driver_columns(Table& table, std::string_view wanted) {
  DriverColumns columns;
  if (wanted.empty()) {
    columns = guessed_columns(table);
    note_ignored_columns(table, columns);
    if (table.outline().names_in_comment && columns.t > columns.u) {
      columns.notes.emplace_back("took u before t, as the comment above the rows says");
    }
  } else {
    const std::vector<std::size_t> named = table.columns_named(wanted);
    if (named.size() > 2) throw InputError("choose two columns, t and u, or one, u");
    columns.u = named.back();
    if (named.size() == 2) columns.t = named.front();
    if (is_unnamed(table, named.front()) && !table.name(1).empty())
      columns.notes.emplace_back("column 1 holds the row names, and was chosen");
  }

  const Meaning u = meaning_of(table.name(columns.u));
  const bool is_remark = table.outline().names_in_comment && u == Meaning::driver;
  columns.are_increments = u == Meaning::du;
  columns.may_be_steps = !columns.t && u != Meaning::u && (u != Meaning::driver || is_remark);
  if (columns.t && (meaning_of(table.name(*columns.t)) == Meaning::dt) != columns.are_increments) {
    table.refuse(0, "only one of " + table.label(*columns.t) + " and " + table.label(columns.u) +
                        " is an increment; give the columns t and u, or dt and du");
  }
  return columns;
}

}  // namespace isct
