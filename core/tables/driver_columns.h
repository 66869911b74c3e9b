#pragma once
// Internal. It is installed only because released programs may include it.

// Which of a table's columns hold a driver.

#include <optional>

#include "core/tables/table.h"

namespace isct {

struct DriverColumns {
  std::optional<std::size_t> t;
  std::size_t u = 0;
  bool are_increments = false;       ///< the columns are dt and du
  bool may_be_steps = false;         ///< if they are all ±1: no name says that they are values
  std::vector<std::string> notes{};  ///< what was ignored or guessed
};

/// `wanted` is "T,U" or "U", as `Table::columns_named` takes it. If it is empty the header and the
/// columns' contents decide. Throws InputError where they leave a doubt.
DriverColumns choose_driver_columns(Table& table, std::string_view wanted);

}  // namespace isct
