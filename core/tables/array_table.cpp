#include "core/tables/array_table.h"

#include <cmath>

#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {

ArrayTable::ArrayTable(Outline outline, std::vector<double> values, std::string row_word,
                       std::vector<std::string> notes)
    : values_(std::move(values)), row_word_(std::move(row_word)), notes_(std::move(notes)) {
  outline_ = std::move(outline);
}

std::vector<double> ArrayTable::numbers(std::size_t column) {
  std::vector<double> found(rows());
  for (std::size_t row = 0; row < rows(); ++row) found[row] = finite_value(row, column);
  return found;
}

std::vector<double> ArrayTable::numbers_in_row(std::size_t row) {
  std::vector<double> found(columns());
  for (std::size_t column = 0; column < columns(); ++column)
    found[column] = finite_value(row, column);
  return found;
}

std::string ArrayTable::text(std::size_t row, std::size_t column) const {
  return exact_text(values_[column * rows() + row]);
}

std::string ArrayTable::place(std::size_t row) const {
  return row_word_ + " " + std::to_string(row + 1);
}

double ArrayTable::finite_value(std::size_t row, std::size_t column) const {
  const double value = values_[column * rows() + row];
  if (!std::isfinite(value)) refuse(row, in_quotes(text(row, column)) + " is not a finite number");
  return value + 0.0;  // −0 becomes 0
}

}  // namespace isct
