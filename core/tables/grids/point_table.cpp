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
    if (std::isnan(x[i]) || std::isnan(y[i]) || !points.emplace(x[i], y[i]).second) break;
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
                           const std::function<double(std::size_t, std::size_t)>& value) {
  constexpr std::size_t narrow = 16;
  if (columns < narrow && rows_in_frame > narrow * (columns <= 4 ? 1 : columns)) {
    refuse_point_table("it has only " + counted(columns, "column"));
  }
  if (columns > most_point_columns || rows <= 2 * columns) return;
  // The coordinates may follow a row's number and a time.
  std::vector<std::vector<double>> leading(std::min<std::size_t>(columns, 4));
  for (std::size_t row = 0; row < std::min<std::size_t>(rows, 1 << 16); ++row) {
    for (std::size_t i = 0; i < leading.size(); ++i) leading[i].push_back(value(row, i));
  }
  for (std::size_t i = 1; i < leading.size(); ++i) {
    if (run_through_grid(leading[i - 1], leading[i])) {
      refuse_point_table("two of its columns or rows run through the points of a grid");
    }
  }
}

void refuse_point_table(const std::string& evidence) {
  throw InputError(evidence +
                   ", so it looks like a list of points, and not like a field; write one quantity "
                   "with a row for each row of the grid, or open it as curves");
}

}  // namespace isct
