// From a table's columns to curves.
#pragma once

#include <cstdint>

#include "core/paths/thinning.h"
#include "core/tables/table.h"

namespace isct {

/// The curves of one file. A column `curve`, `id` or `sample` numbers them, or blank lines part
/// them.
class CurveTable {
 public:
  /// `wanted` may choose "X,Y", by name or by number from 1. Throws InputError.
  CurveTable(std::shared_ptr<Table> table, std::string_view wanted);

  std::size_t size() const { return rows_.size(); }
  Polyline points(std::size_t curve) const;
  /// Where a curve's point is in the file.
  std::string place(std::size_t curve, std::size_t point) const {
    return table_->place(rows_[curve][point]);
  }

  /// The columns of x and y, from 0.
  const std::vector<std::size_t>& columns() const { return columns_; }
  /// What was skipped, ignored or interpreted, for the user.
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  void choose_columns(const std::vector<std::size_t>& numbering);
  bool part_by(const std::vector<std::size_t>& numbering);
  void part_at_breaks();
  void part_at_returns();
  void doubt_that_it_is_one(bool are_columns_guessed);

  std::shared_ptr<Table> table_;
  std::vector<std::size_t> columns_;
  std::vector<double> x_;
  std::vector<double> y_;
  std::vector<std::vector<std::uint32_t>> rows_;
  std::vector<std::string> notes_;
};

/// A file's table, with a row of x above a row of y turned into columns. Throws InputError.
std::shared_ptr<Table> read_curve_table(std::string_view bytes);

/// What a table's header and width allow it to be.
bool may_hold_curves(const Table& table);
bool may_hold_driver(const Table& table);

}  // namespace isct
