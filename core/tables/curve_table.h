// From a table's columns to curves.
#pragma once

#include <cstdint>
#include <optional>

#include "core/paths/thinning.h"
#include "core/tables/table.h"

namespace isct {

/// What a user may say about the curves of a table. Columns go by name or by number from 1.
struct CurveSelection {
  std::string columns{};          ///< "X,Y", or empty to decide from the table
  std::string curve_column{};     ///< the columns that number the curves, or empty likewise
  std::optional<double> split{};  ///< a new curve starts after each longer side
};

/// The curves of one file. docs/curves.md lists what separates them.
class CurveTable {
 public:
  /// `wanted` may choose "X,Y", by name or by number from 1. Both throw InputError.
  CurveTable(std::shared_ptr<Table> table, std::string_view wanted);
  static CurveTable selected(std::shared_ptr<Table> table, const CurveSelection& selection);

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
  CurveTable(const CurveSelection& selection, std::shared_ptr<Table> table);

  std::shared_ptr<Table> table_;
  std::vector<std::size_t> columns_;
  Polyline points_;  ///< one for each row of the table
  std::vector<std::vector<std::uint32_t>> rows_;
  std::vector<std::string> notes_;
};

/// A file's table, with a row of x above a row of y turned into columns. The file's name settles a
/// format that its content leaves open. Both throw InputError.
std::shared_ptr<Table> read_curve_table(std::string_view bytes);
std::shared_ptr<Table> read_curve_table(std::string_view bytes, std::string_view file_name);

/// What a table's header and width allow it to be.
bool may_hold_curves(const Table& table);
bool may_hold_driver(const Table& table);

}  // namespace isct
