#include "core/tables/table.h"

#include <algorithm>
#include <numeric>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/array_table.h"
#include "core/tables/cells.h"
#include "core/tables/column_names.h"
#include "core/tables/formats/recognition.h"
#include "core/tables/text_table.h"

namespace isct {

std::string Table::name(std::size_t column) const {
  return column < outline_.names.size() ? outline_.names[column] : "";
}

std::string Table::label(std::size_t column) const {
  return "column " + (name(column).empty() ? std::to_string(column + 1) : in_quotes(name(column)));
}

std::vector<std::size_t> Table::columns_named(std::string_view list) const {
  const auto& names = outline_.names;
  const auto find = [&](std::string_view wanted) -> std::size_t {
    const auto number = read_count(wanted);
    if (number && *number >= 1 && *number <= columns()) return *number - 1;
    const std::string plain = column_name(wanted);
    const auto count = plain.empty() ? 0 : std::ranges::count(names, plain);
    if (count == 1)
      return static_cast<std::size_t>(std::ranges::find(names, plain) - names.begin());
    std::string choices = "give a number from 1 to " + std::to_string(columns());
    std::string known;
    for (const std::string& own : names) {
      if (!own.empty()) known += (known.empty() ? "" : ", ") + own;
    }
    if (count == 0 && !known.empty()) choices += ", or one of " + in_quotes(known);
    throw InputError((count == 0 ? "there is no column " : "several columns are named ") +
                     in_quotes(wanted) + "; " + choices);
  };
  std::vector<std::size_t> found;
  for (const std::string_view wanted : cells_of(list, ',')) {
    found.push_back(find(wanted));
    if (std::ranges::count(found, found.back()) > 1) {
      throw InputError(label(found.back()) + " is chosen twice");
    }
  }
  return found;
}

std::vector<double> Table::differences(std::size_t column) {
  std::vector<double> values = numbers(column);
  std::adjacent_difference(values.begin(), values.end(), values.begin());
  return values;
}

void Table::refuse(std::size_t row, const Message& problem) const {
  throw InputError(Detail{place(row)} + ": " + problem);
}

std::unique_ptr<Table> read_table(std::string_view bytes) {
  FileContent content = read_content(bytes);
  return content.table ? std::move(content.table) : text_table(std::move(content.lines));
}

std::unique_ptr<Table> transposed(Table& table) {
  if (table.columns() > limits::table_rows) refuse_too_large_table();
  std::vector<double> values;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const std::vector<double> numbers = table.numbers_with_gaps_in_row(row);
    values.insert(values.end(), numbers.begin(), numbers.end());
  }
  std::vector<std::string> notes = table.notes();
  notes.emplace_back(table.rows() == 1 ? "read the row as a column" : "read the rows as columns");
  return std::make_unique<ArrayTable>(Table::Outline{.rows = table.columns(),
                                                     .columns = table.rows(),
                                                     .is_boolean = table.outline().is_boolean},
                                      std::move(values), "column", std::move(notes));
}

}  // namespace isct
