#include "core/tables/npy.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <span>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/array_table.h"
#include "core/tables/cells.h"
#include "core/tables/lines.h"

namespace isct {
namespace {

[[noreturn]] void refuse_damaged_array() { throw InputError("the array is damaged or cut short"); }

std::uint64_t bits_of(std::string_view bytes, bool big_endian) {
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    bits = bits << 8 | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  }
  return bits;
}

double from_half_precision(std::uint64_t bits) {
  const auto exponent = static_cast<int>(bits >> 10 & 31);
  const auto fraction = static_cast<double>(bits & 1023);
  const double sign = bits >> 15 == 0 ? 1 : -1;
  if (exponent == 31) return fraction == 0 ? sign * HUGE_VAL : std::nan("");
  return sign * std::ldexp(exponent == 0 ? 2 * fraction : 1024 + fraction, exponent - 25);
}

/// A dtype such as '<f8'.
struct NumberType {
  explicit NumberType(std::string_view description) {
    if (description.starts_with('['))
      throw InputError("the array has named fields; save them side by side, with column_stack");
    const Cells known = cells_of("f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8 c8 c16", ' ');
    if (description.empty() || std::ranges::count(known, description.substr(1)) == 0) {
      throw InputError("the array's type is not a plain number; save it with astype(float)");
    }
    big_endian = description[0] == '>';
    kind = description[1];
    parts = kind == 'c' ? 2 : 1;
    size = read_count(description.substr(2)).value_or(0) / parts;
  }

  double read(std::string_view data, std::size_t index) const {
    const std::uint64_t bits = bits_of(data.substr(index * size, size), big_endian);
    const std::size_t unused = 64 - 8 * size;
    if (kind == 'u') return static_cast<double>(bits);
    if (kind == 'i')
      return static_cast<double>(static_cast<std::int64_t>(bits << unused) >> unused);
    if (size == 2) return from_half_precision(bits);
    if (size == 4)
      return static_cast<double>(std::bit_cast<float>(static_cast<std::uint32_t>(bits)));
    return std::bit_cast<double>(bits);
  }

  bool big_endian;
  char kind;
  std::size_t parts;  ///< two for a complex number
  std::size_t size;   ///< of a part, in bytes
};

/// What follows a key in the header, which is a Python dictionary.
std::string_view entry(std::string_view header, std::string_view key) {
  const std::size_t colon = header.find(':', header.find(key));
  if (colon == std::string_view::npos) refuse_damaged_array();
  return trimmed(header.substr(colon + 1));
}

std::pair<std::size_t, std::size_t> rows_and_columns(std::string_view shape) {
  if (!shape.starts_with('(')) refuse_damaged_array();
  const Cells sides = cells_of(shape.substr(1, shape.find(')') - 1), ',');
  if (sides.size() > 2 || sides[0].empty()) {
    throw InputError("the array must have one or two dimensions");
  }
  const auto length = [](std::string_view side) {
    const auto count = read_count(side.substr(0, side.find('L')));  // Python 2 writes 5L
    if (!count) refuse_damaged_array();
    if (*count == 0) throw InputError("the array is empty");
    if (*count > limits::table_rows) refuse_too_large_table();
    return static_cast<std::size_t>(*count);
  };
  return {length(sides[0]), sides.size() == 2 ? length(sides[1]) : 1};
}

/// Whether five columns are n, t, u, x, y: n counts from 0, t never falls, and y starts at 0.
bool is_own_path(std::span<const double> values, std::size_t rows) {
  const auto n = values.first(rows);
  return n[0] == 0 && values[4 * rows] == 0 && std::ranges::is_sorted(values.subspan(rows, rows)) &&
         std::ranges::adjacent_find(
             n, [](double a, double b) { return b <= a || b != std::floor(b); }) == n.end();
}

}  // namespace

bool is_npy(std::string_view bytes) { return bytes.starts_with("\x93NUMPY"); }

std::unique_ptr<Table> read_npy(std::string_view bytes) {
  if (bytes.size() < 12) refuse_damaged_array();
  const std::size_t start = bytes[6] == 1 ? 10 : 12;  // later versions allow a longer header
  const std::size_t length = bits_of(bytes.substr(8, start - 8), false);
  if (length > bytes.size() - start) refuse_damaged_array();
  const std::string_view header = bytes.substr(start, length);
  const std::string_view data = bytes.substr(start + length);

  const NumberType type(cells_of(entry(header, "descr"), ',')[0]);
  const bool by_columns = entry(header, "fortran_order").starts_with("True");
  const auto [rows, width] = rows_and_columns(entry(header, "shape"));
  const std::size_t columns = width * type.parts;
  if (data.size() < rows * columns * type.size) refuse_damaged_array();
  if (data.size() > rows * columns * type.size) {
    throw InputError("more follows the array; save one array to a file");
  }
  if (rows * columns > limits::driver_file_bytes / sizeof(double)) {
    throw InputError("the array is too large; save only the columns that are needed");
  }

  std::vector<double> values(rows * columns);
  for (std::size_t column = 0; column < columns; ++column) {
    const std::size_t own = column / type.parts;
    for (std::size_t row = 0; row < rows; ++row) {
      const std::size_t element = by_columns ? own * rows + row : row * width + own;
      values[column * rows + row] = type.read(data, element * type.parts + column % type.parts);
    }
  }
  Table::Outline outline{rows, columns};
  outline.is_own_array = columns == 5 && is_own_path(values, rows);
  outline.is_complex = type.parts == 2;
  std::vector<std::string> notes;
  if (outline.is_own_array) {
    outline.names = {"n", "t", "u", "x", "y"};
    notes.emplace_back("took the five columns as n, t, u, x, y");
  }
  if (type.parts == 2) notes.emplace_back("read real and imaginary parts as two columns");
  return std::make_unique<ArrayTable>(std::move(outline), std::move(values), "row",
                                      std::move(notes));
}

}  // namespace isct
