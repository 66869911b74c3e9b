#include "core/tables/formats/curve_list.h"

#include <algorithm>

#include "core/support/error.h"
#include "core/support/limits.h"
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

void refuse_field(const std::string& shape) {
  throw InputError("it looks like a field, with " + shape +
                   " values on a grid, and not like a list of points; trace the field's level "
                   "lines first and save those as columns x and y");
}

}  // namespace isct
