#pragma once

// From a file's bytes to named columns, whatever they stand for.

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/message.h"

namespace isct {

/// Rows and columns count from 0. A column's numbers are read only when they are asked for, so the
/// other columns may hold anything.
class Table {
 public:
  enum class Content { nothing, words, labels, numbers };  ///< labels have digits: dates, "run 1"

  /// Blank lines between two rows.
  struct Break {
    std::size_t row;   ///< the one after them
    std::size_t line;  ///< the first of them
  };

  struct Outline {
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::vector<std::string> names{};  ///< in lower case and without units; none if no header
    bool names_in_comment = false;     ///< so they could be mere words
    bool ends_in_gap = false;          ///< every row ends in a separator, with nothing after it
    bool is_own_array = false;         ///< isct's .npy, whose times have only a double's digits
    std::vector<Break> breaks{};
    bool is_complex = false;        ///< each number of an array is two columns
    std::size_t inner_comment = 0;  ///< the line of the first comment between two rows, or 0
    /// The rows that follow a comment line, from the second row on.
    std::vector<std::size_t> rows_after_comments{};
    /// The first row of each curve, if the file's format says where curves begin. Otherwise empty.
    std::vector<std::size_t> curve_starts{};
    bool is_boolean = false;  ///< the file holds true and false, which are read as 1 and 0
  };

  virtual ~Table() = default;

  const Outline& outline() const { return outline_; }
  std::size_t rows() const { return outline_.rows; }
  std::size_t columns() const { return outline_.columns; }

  /// Empty for a column that has none.
  std::string name(std::size_t column) const;

  /// For messages: "column 2", or "column 'u'".
  std::string label(std::size_t column) const;

  /// The columns in a list such as "time,3", by name or by number from 1. Throws InputError.
  std::vector<std::size_t> columns_named(std::string_view list) const;

  /// The last kind in `Content` that any cell of the column is of.
  virtual Content content(std::size_t column) const = 0;

  /// These three throw an InputError that names the first cell with no finite number.
  virtual std::vector<double> numbers(std::size_t column) = 0;
  virtual std::vector<double> numbers_in_row(std::size_t row) = 0;
  /// The first number, and then each less the one before, using all the digits that the file has.
  virtual std::vector<double> differences(std::size_t column);
  /// As `numbers`, but an empty cell, NaN, NA, None or a repeated header gives NaN, not an error.
  virtual std::vector<double> numbers_with_gaps(std::size_t column) { return numbers(column); }
  virtual std::vector<double> numbers_with_gaps_in_row(std::size_t row) {
    return numbers_in_row(row);
  }

  /// A cell as the file has it.
  virtual std::string text(std::size_t row, std::size_t column) const = 0;

  /// Where a row is in the file: "line 7", or in an array "row 7".
  virtual std::string place(std::size_t row) const = 0;

  /// What has been skipped or interpreted so far, each as a phrase for the user.
  virtual std::vector<std::string> notes() const = 0;

  /// Throws an InputError that names a row's place.
  [[noreturn]] void refuse(std::size_t row, const Message& problem) const;

 protected:
  Outline outline_;
};

/// Reads a file in any of the formats of docs/curves.md. The table keeps no reference to the
/// bytes. Throws InputError.
std::unique_ptr<Table> read_table(std::string_view bytes);

/// The table with its rows as columns.
std::unique_ptr<Table> transposed(Table& table);

}  // namespace isct
