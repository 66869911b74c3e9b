#include "core/tables/array_table.h"

#include <cmath>

#include "core/support/numbers.h"
#include "core/support/text.h"

namespace isct {

ArrayTable::ArrayTable(Outline outline, std::vector<double> values, std::string row_word,
                       std::vector<std::string> notes)
    : ArrayTable(
          std::move(outline), std::move(values),
          [word = std::move(row_word)](std::size_t row) {
            return word + " " + std::to_string(row + 1);
          },
          std::move(notes)) {}

ArrayTable::ArrayTable(Outline outline, std::vector<double> values,
                       std::function<std::string(std::size_t row)> place_of,
                       std::vector<std::string> notes)
    : values_(std::move(values)), place_of_(std::move(place_of)), notes_(std::move(notes)) {
  outline_ = std::move(outline);
}

void ArrayTable::set_words(std::size_t column, std::vector<std::string> words) {
  words_[column] = std::move(words);
}

Table::Content ArrayTable::content(std::size_t column) const {
  return words_.contains(column) ? Content::words : Content::numbers;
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

std::vector<double> ArrayTable::numbers_with_gaps(std::size_t column) {
  std::vector<double> found(rows());
  for (std::size_t row = 0; row < rows(); ++row) found[row] = value_or_gap(row, column);
  return found;
}

std::vector<double> ArrayTable::numbers_with_gaps_in_row(std::size_t row) {
  std::vector<double> found(columns());
  for (std::size_t column = 0; column < columns(); ++column)
    found[column] = value_or_gap(row, column);
  return found;
}

std::string ArrayTable::text(std::size_t row, std::size_t column) const {
  const auto words = words_.find(column);
  return words == words_.end() ? exact_text(values_[column * rows() + row]) : words->second[row];
}

std::string ArrayTable::place(std::size_t row) const { return place_of_(row); }

double ArrayTable::value_or_gap(std::size_t row, std::size_t column) const {
  const double value = values_[column * rows() + row];
  return std::isnan(value) && !words_.contains(column) ? value : finite_value(row, column);
}

double ArrayTable::finite_value(std::size_t row, std::size_t column) const {
  const double value = values_[column * rows() + row];
  if (!std::isfinite(value)) refuse(row, in_quotes(text(row, column)) + " is not a finite number");
  return value + 0.0;  // −0 becomes 0
}

}  // namespace isct
