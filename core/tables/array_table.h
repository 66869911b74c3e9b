#pragma once

#include "core/tables/table.h"

namespace isct {

/// A table of numbers in memory.
class ArrayTable final : public Table {
 public:
  /// The values come column after column. `row_word` is what the file's author would call a row.
  ArrayTable(Outline outline, std::vector<double> values, std::string row_word,
             std::vector<std::string> notes);

  Content content(std::size_t) const override { return Content::numbers; }
  std::vector<double> numbers(std::size_t column) override;
  std::vector<double> numbers_in_row(std::size_t row) override;
  std::string text(std::size_t row, std::size_t column) const override;
  std::string place(std::size_t row) const override;
  std::vector<std::string> notes() const override { return notes_; }

 private:
  double finite_value(std::size_t row, std::size_t column) const;

  std::vector<double> values_;
  std::string row_word_;
  std::vector<std::string> notes_;
};

}  // namespace isct
