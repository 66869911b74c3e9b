// Which of a table's columns hold the points of curves, and which number the curves.
#pragma once

#include "core/tables/table.h"

namespace isct {

struct CurveColumns {
  std::vector<std::size_t> xy{};
  /// Rows with the same values in these columns belong to one curve.
  std::vector<std::size_t> numbering{};
  std::vector<std::string> notes{};  ///< what was guessed or ignored

  bool uses(std::size_t column) const;
};

/// `xy` and `numbering` are lists as `Table::columns_named` takes them. Where one is empty, the
/// header and the columns' contents decide. Throws InputError where they leave a doubt.
CurveColumns choose_curve_columns(const Table& table, std::string_view xy,
                                  std::string_view numbering);

}  // namespace isct
