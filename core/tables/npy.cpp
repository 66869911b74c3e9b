#include "core/tables/npy.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/support/error.h"
#include "core/tables/array_table.h"
#include "core/tables/formats/numpy_curves.h"

namespace isct {
namespace {

/// Whether five columns are n, t, u, x, y: n counts from 0, t never falls, and y starts at 0.
bool is_own_path(std::span<const double> values, std::size_t rows) {
  const auto n = values.first(rows);
  return n[0] == 0 && values[4 * rows] == 0 && std::ranges::is_sorted(values.subspan(rows, rows)) &&
         std::ranges::adjacent_find(
             n, [](double a, double b) { return b <= a || b != std::floor(b); }) == n.end();
}

std::unique_ptr<Table> table_of_matrix(const NpyArray& array) {
  const std::vector<double> by_rows = array.values();
  const std::size_t rows = array.shape()[0];
  const std::size_t columns = by_rows.size() / rows;
  std::vector<double> values(by_rows.size());
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t column = 0; column < columns; ++column)
      values[column * rows + row] = by_rows[row * columns + column];
  }
  Table::Outline outline{rows, columns};
  outline.is_own_array = columns == 5 && is_own_path(values, rows);
  outline.is_complex = array.is_complex();
  outline.is_boolean = array.is_boolean();
  std::vector<std::string> notes;
  if (outline.is_own_array) {
    outline.names = {"n", "t", "u", "x", "y"};
    notes.emplace_back("took the five columns as n, t, u, x, y");
  }
  if (array.is_complex()) notes.emplace_back("read real and imaginary parts as two columns");
  return std::make_unique<ArrayTable>(std::move(outline), std::move(values), "row",
                                      std::move(notes));
}

}  // namespace

bool is_npy(std::string_view bytes) { return bytes.starts_with("\x93NUMPY"); }

std::unique_ptr<Table> read_npy(std::string_view bytes) {
  const NpyArray array(bytes);
  if (std::ranges::count(array.shape(), 0) > 0) throw InputError("the array is empty");
  return array.shape().size() <= 2 ? table_of_matrix(array) : read_npy_curves(bytes);
}

std::unique_ptr<Table> read_npy_curves(std::string_view bytes) {
  CurveList curves;
  add_curves_of_array(NpyArray(bytes), curves);
  return std::move(curves).table();
}

}  // namespace isct
