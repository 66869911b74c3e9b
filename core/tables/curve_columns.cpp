#include "core/tables/curve_columns.h"

#include <algorithm>
#include <optional>

#include "core/support/error.h"
#include "core/tables/column_names.h"
#include "core/tables/formats/curve_list.h"

namespace isct {
namespace {

std::optional<std::size_t> column_called(const Table& table,
                                         std::initializer_list<std::string_view> names) {
  const auto& own = table.outline().names;
  for (const std::string_view name : names) {
    const auto count = std::ranges::count(own, name);
    if (count > 1) {
      table.refuse(0, "the header above names " + std::string(name) +
                          " more than once; choose x and y by their numbers with " +
                          Remedy{"columns"});
    }
    if (count == 1) return std::ranges::find(own, name) - own.begin();
  }
  return std::nullopt;
}

/// The first three columns of numbers that count neither the rows nor the curves.
std::vector<std::size_t> free_number_columns(const Table& table, const CurveColumns& taken) {
  const bool has_header = !table.outline().names.empty();
  std::vector<std::size_t> found;
  for (std::size_t column = 0; column < table.columns() && found.size() < 3; ++column) {
    const std::string name = table.name(column);
    const bool is_index =
        column == 0 && has_header && table.columns() > 2 &&
        (name.empty() || name.starts_with("unnamed") || meaning_of(name) == Meaning::index);
    if (!is_index && !taken.uses(column) && table.content(column) == Table::Content::numbers)
      found.push_back(column);
  }
  return found;
}

[[noreturn]] void refuse_unclear_columns(const Table& table, std::size_t candidates) {
  if (candidates < 2) table.refuse(0, "a curve needs two columns of numbers, x and y");
  constexpr std::size_t smallest_grid = 8;
  const auto is_plain = [](const std::string& name) { return name.empty(); };
  if (std::min(table.rows(), table.columns()) >= smallest_grid &&
      std::ranges::all_of(table.outline().names, is_plain))
    refuse_field(std::to_string(table.rows()) + " by " + std::to_string(table.columns()));
  if (!table.outline().curve_starts.empty()) {
    throw InputError("its points have " + std::to_string(table.columns()) +
                     " values each; choose x and y with " + Remedy{"columns"} +
                     ", by name or by number from 1");
  }
  table.refuse(0, "there are " + std::to_string(table.columns()) +
                      " columns; a header above must name two of them x and y, or " +
                      Remedy{"columns"} + " choose them");
}

void guess_xy(const Table& table, CurveColumns& columns) {
  const auto x = column_called(table, {"x", "re", "real"});
  const auto y = column_called(table, {"y", "im", "imag"});
  if (x && y) {
    columns.xy = {*x, *y};
    return;
  }
  std::vector<std::size_t> xy;
  if (const auto pair = coordinate_columns(table.outline().names)) {
    xy = {(*pair)[0], (*pair)[1]};
  } else {
    xy = free_number_columns(table, columns);
    if (xy.size() != 2) refuse_unclear_columns(table, xy.size());
    if (x == xy[1] || y == xy[0] || names_x_and_y(table.name(xy[1]), table.name(xy[0])))
      std::swap(xy[0], xy[1]);
  }
  columns.xy = xy;
  const bool is_remark = table.outline().names_in_comment && xy[0] < xy[1];  // "# contour 0"
  if (!table.outline().names.empty() && !is_remark)
    columns.notes.push_back("took " + table.label(xy[0]) + " as x and " + table.label(xy[1]) +
                            " as y");
}

void note_unused_columns(const Table& table, CurveColumns& columns) {
  constexpr std::size_t most_listed = 8;
  std::string ignored;
  for (std::size_t column = 0; column < std::min(table.columns(), most_listed); ++column) {
    if (!columns.uses(column)) ignored += (ignored.empty() ? "" : ", ") + table.label(column);
  }
  const bool is_our_own =
      table.outline().names == std::vector<std::string>{"n", "t", "u", "x", "y"};
  if (!ignored.empty() && !is_our_own)
    columns.notes.push_back("ignored " + ignored +
                            (table.columns() > most_listed ? " and more" : ""));
}

}  // namespace

bool CurveColumns::uses(std::size_t column) const {
  return std::ranges::count(xy, column) + std::ranges::count(numbering, column) > 0;
}

CurveColumns choose_curve_columns(const Table& table, std::string_view xy,
                                  std::string_view numbering) {
  CurveColumns columns;
  if (!numbering.empty()) {
    columns.numbering = table.columns_named(numbering);
  } else if (table.columns() > 2) {
    for (const char* name : {"curve", "curve_id", "sample", "sample_id", "id"}) {
      if (const auto column = column_called(table, {name})) columns.numbering.push_back(*column);
    }
  }
  if (xy.empty()) {
    guess_xy(table, columns);
    note_unused_columns(table, columns);
  } else {
    columns.xy = table.columns_named(xy);
    if (columns.xy.size() != 2) throw InputError("choose two columns, x and y");
  }
  for (const std::size_t column : columns.xy) {
    if (std::erase(columns.numbering, column) > 0 && !numbering.empty())
      throw InputError(table.label(column) + " cannot both number the curves and hold x or y");
  }
  if (names_longitude(table.name(columns.xy[0])) || names_longitude(table.name(columns.xy[1]))) {
    columns.notes.emplace_back(
        "a degree of longitude is shorter than one of latitude, which distorts the curve; project "
        "the points onto a plane first");
  }
  return columns;
}

}  // namespace isct
