#pragma once
// Internal. It is installed only because released programs may include it.

#include <functional>
#include <map>

#include "core/tables/table.h"

namespace isct {

/// A table of numbers in memory.
class ArrayTable final : public Table {
 public:
  /// The values come column after column. `row_word` is what the file's author would call a row.
  ArrayTable(Outline outline, std::vector<double> values, std::string row_word,
             std::vector<std::string> notes);

  /// The same with a function that says where a row is in the file.
  ArrayTable(Outline outline, std::vector<double> values,
             std::function<std::string(std::size_t row)> place_of, std::vector<std::string> notes);

  /// Makes a column one of text, with an entry for each row. Its values must be NaN.
  void set_words(std::size_t column, std::vector<std::string> words);

  Content content(std::size_t column) const override;
  std::vector<double> numbers(std::size_t column) override;
  std::vector<double> numbers_in_row(std::size_t row) override;
  std::vector<double> numbers_with_gaps(std::size_t column) override;
  std::vector<double> numbers_with_gaps_in_row(std::size_t row) override;
  std::string text(std::size_t row, std::size_t column) const override;
  std::string place(std::size_t row) const override;
  std::vector<std::string> notes() const override { return notes_; }

 private:
  double finite_value(std::size_t row, std::size_t column) const;
  double value_or_gap(std::size_t row, std::size_t column) const;

  std::vector<double> values_;
  std::map<std::size_t, std::vector<std::string>> words_;
  std::function<std::string(std::size_t)> place_of_;
  std::vector<std::string> notes_;
};

}  // namespace isct
