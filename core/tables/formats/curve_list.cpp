#include "core/tables/formats/curve_list.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/array_table.h"
#include "core/tables/lines.h"

namespace isct {

void CurveList::begin_curve(std::size_t width, const std::vector<std::string>& names) {
  if (!starts_.empty() && starts_.back() == rows_) starts_.pop_back();  // that curve had no points
  if (empty()) {
    names_ = names;
    columns_.resize(width);
    words_.resize(width);
  } else if (width != columns_.size() || names != names_) {
    throw InputError("curve " + std::to_string(starts_.size() + 1) +
                     " has other columns than the first curve; save only x and y for each");
  }
  starts_.push_back(rows_);
}

void CurveList::add_point(std::span<const double> values, std::size_t line) {
  if (values.size() != columns_.size()) {
    throw InputError((line > 0 ? "line " + std::to_string(line)
                               : "curve " + std::to_string(starts_.size()) + ", point " +
                                     std::to_string(rows_ - starts_.back() + 1)) +
                     ": there are " + std::to_string(values.size()) +
                     " values, but the first point has " + std::to_string(columns_.size()));
  }
  if (++rows_ > limits::table_rows) refuse_too_large_table();
  if (rows_ * values.size() > 4 * limits::table_rows)
    throw InputError("it has too many values; save only the columns that are needed");
  for (std::size_t column = 0; column < values.size(); ++column)
    columns_[column].push_back(values[column]);
  if (line > 0) lines_.push_back(line);
}

void CurveList::set_word(std::size_t column, std::string word) {
  words_[column].resize(rows_);
  words_[column].back() = std::move(word);
}

void CurveList::add_paired_rows(const std::vector<std::vector<double>>& x,
                                const std::vector<std::vector<double>>& y) {
  const auto length = [](const std::vector<double>& row) { return row.size(); };
  if (x.empty() || !std::ranges::equal(x, y, {}, length, length))
    throw InputError("its lists of x and of y differ in length");
  const std::size_t width = x[0].size();
  const bool is_matrix = std::ranges::count(x, width, length) == std::ssize(x);
  const auto is_constant = [](const auto& list) {
    return list.size() > 1 && std::ranges::adjacent_find(list, std::not_equal_to()) == list.end();
  };
  // NumPy's meshgrid repeats one row in x and has constant rows in y, or the other way round.
  if ((is_constant(x) && is_constant(y[0])) || (is_constant(y) && is_constant(x[0])))
    refuse_field(std::to_string(x.size()) + " by " + std::to_string(width));
  double along_rows = 0;
  double down_columns = 0;
  for (std::size_t i = 1; is_matrix && i < x.size(); ++i) {
    for (std::size_t j = 1; j < width; ++j) {
      const double along = std::hypot(x[i][j] - x[i][j - 1], y[i][j] - y[i][j - 1]);
      const double down = std::hypot(x[i][j] - x[i - 1][j], y[i][j] - y[i - 1][j]);
      if (!std::isfinite(along + down)) continue;
      along_rows += along;
      down_columns += down;
    }
  }
  const bool by_columns = 2 * down_columns < along_rows;
  if (by_columns) note("took each column of x and y as a curve");
  for (std::size_t curve = 0; curve < (by_columns ? width : x.size()); ++curve) {
    begin_curve(2, {"x", "y"});
    for (std::size_t n = 0; n < (by_columns ? x.size() : x[curve].size()); ++n)
      add_point(by_columns ? std::array{x[n][curve], y[n][curve]}
                           : std::array{x[curve][n], y[curve][n]});
  }
}

bool CurveList::ignores(std::string_view name, std::size_t points) {
  constexpr std::size_t corners_of_closed_box = 5;
  constexpr std::array words = {"box",    "bounds", "extent", "lim",    "range",    "domain",
                                "corner", "origin", "affine", "matrix", "transform"};
  const std::string lower = in_lower_case(name);
  const auto is_in_name = [&](const char* word) { return lower.find(word) != std::string::npos; };
  if (points > corners_of_closed_box || std::ranges::none_of(words, is_in_name)) return false;
  const std::string remark = "ignored " + in_quotes(name);
  if (notes_.size() < words.size() && std::ranges::count(notes_, remark) == 0) note(remark);
  return true;
}

std::unique_ptr<Table> CurveList::table_of_map(std::size_t skipped_points) && {
  const auto is_within = [this](std::size_t column, double limit) {
    return std::ranges::none_of(columns_[column], [=](double x) { return std::abs(x) > limit; });
  };
  if (skipped_points > 0) note("skipped " + grouped_text(skipped_points) + " geometries of points");
  if (!empty() && is_within(0, 360) && is_within(1, 90)) {
    note(
        "took the coordinates as plane x and y; if they are longitude and latitude, project them "
        "first, since a degree of longitude is shorter");
  }
  return std::move(*this).table();
}

std::unique_ptr<Table> CurveList::table() && {
  if (empty() || columns_.empty()) throw InputError("it holds no list of points");
  if (starts_.back() == rows_) starts_.pop_back();
  std::vector<double> values;
  values.reserve(rows_ * columns_.size());
  for (const std::vector<double>& column : columns_)
    values.insert(values.end(), column.begin(), column.end());

  auto place_of = [starts = starts_, lines = std::move(lines_)](std::size_t row) {
    if (!lines.empty()) return "line " + std::to_string(lines[row]);
    const auto next = std::ranges::upper_bound(starts, row);
    const std::string point = "point " + std::to_string(row - *(next - 1) + 1);
    return starts.size() == 1 ? point
                              : point + " of curve " + std::to_string(next - starts.begin());
  };
  auto table = std::make_unique<ArrayTable>(
      Table::Outline{
          .rows = rows_, .columns = columns_.size(), .names = names_, .curve_starts = starts_},
      std::move(values), std::move(place_of), std::move(notes_));
  for (std::size_t column = 0; column < words_.size(); ++column) {
    if (words_[column].empty()) continue;
    words_[column].resize(rows_);
    table->set_words(column, std::move(words_[column]));
  }
  return table;
}

std::string curved_geometry_problem(std::string_view type) {
  return "isct cannot read the geometry " + in_quotes(type) +
         ", which may have arcs; convert it to lines, as ogr2ogr -nlt CONVERT_TO_LINEAR does";
}

void refuse_field(const std::string& shape) {
  throw InputError("it looks like a field, with " + shape +
                   " values on a grid, and not like a list of points; open it as a field (" +
                   Remedy{"field"} + ")");
}

}  // namespace isct
