#include "core/tables/grids/point_table.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <vector>

#include "core/support/error.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// Whether the pairs (x, y) visit most points of a grid, in any order, before they visit one again.
bool run_through_grid(const std::vector<double>& x, const std::vector<double>& y) {
  std::set<double> columns;
  std::set<double> rows;
  std::set<std::pair<double, double>> points;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (!points.emplace(x[i], y[i]).second) break;
    columns.insert(x[i]);
    rows.insert(y[i]);
  }
  // A field of small whole numbers may do that for a few rows by chance.
  return points.size() >= std::clamp<std::size_t>(x.size(), 25, 64) &&
         std::min(columns.size(), rows.size()) > 2 &&
         2 * columns.size() * rows.size() <= 3 * points.size();
}

}  // namespace

void check_not_point_table(std::size_t rows, std::size_t columns, std::size_t rows_in_frame,
                           const std::function<std::vector<double>(std::size_t)>& row_at,
                           std::vector<std::string>& notes) {
  if (columns > most_point_columns || rows <= 2 * columns) return;
  constexpr std::size_t narrow = 16;
  const bool is_tall = rows_in_frame > narrow * (columns <= 4 ? 1 : columns);
  if (is_tall && columns < narrow) refuse_point_table("it has only " + counted(columns, "column"));
  std::vector<std::vector<double>> all(columns);
  for (std::size_t row = 0; row < std::min<std::size_t>(rows, 1 << 16); ++row) {
    const std::vector<double> values = row_at(row);
    for (std::size_t i = 0; i < columns; ++i)
      all[i].push_back(i < values.size() ? values[i] : std::nan(""));
  }
  // A coordinate of a grid has each of its values in several rows.
  std::erase_if(all, [](const std::vector<double>& column) {
    return std::ranges::any_of(column, [](double value) { return std::isnan(value); }) ||
           2 * std::set(column.begin(), column.end()).size() > column.size();
  });
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (run_through_grid(all[j], all[i]))
        refuse_point_table("two of its columns or rows run through the points of a grid");
    }
  }
  if (is_tall) {
    notes.push_back("took it as a field only " + counted(columns, "cell") +
                    " wide; if each row is a point instead, put one quantity on a grid first");
  }
}

void refuse_point_table(const std::string& evidence) {
  throw InputError(evidence +
                   ", so it looks like a list of points, and not like a field; write one quantity "
                   "with a row for each row of the grid, or open it as curves");
}

}  // namespace isct
