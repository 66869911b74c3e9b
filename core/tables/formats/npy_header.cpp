#include "core/tables/formats/npy_header.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/cells.h"
#include "core/tables/lines.h"

namespace isct {
namespace {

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

/// The header, which is a Python dictionary.
struct NpyParts {
  explicit NpyParts(std::string_view bytes) {
    if (bytes.size() < 12 || !bytes.starts_with("\x93NUMPY")) refuse_damaged_array();
    const std::size_t start = bytes[6] == 1 ? 10 : 12;  // later versions allow a longer header
    const std::size_t length = bits_of(bytes.substr(8, start - 8), false);
    if (length > bytes.size() - start) refuse_damaged_array();
    header = bytes.substr(start, length);
    size = start + length;
  }

  /// What follows a key in the header.
  std::string_view entry(std::string_view key) const {
    const std::size_t colon = header.find(':', header.find(key));
    if (colon == std::string_view::npos) refuse_damaged_array();
    return trimmed(header.substr(colon + 1));
  }

  /// The dtype, such as "<f8".
  std::string_view type() const { return cells_of(entry("descr"), ',')[0]; }

  std::vector<std::size_t> shape() const {
    const std::string_view tuple = entry("shape");
    if (!tuple.starts_with('(')) refuse_damaged_array();
    const Cells sides = cells_of(tuple.substr(1, tuple.find(')') - 1), ',');
    std::vector<std::size_t> lengths;
    if (sides.size() == 1 && sides[0].empty()) return lengths;
    for (const std::string_view side : sides) {
      const auto length = read_count(side.substr(0, side.find('L')));  // Python 2 writes 5L
      if (!length) refuse_damaged_array();
      if (*length > limits::table_rows) refuse_too_large_table();
      lengths.push_back(*length);
    }
    return lengths;
  }

  std::string_view header;
  std::size_t size;  ///< in bytes, up to the data
};

void check_number_type(std::string_view type) {
  if (type.starts_with('['))
    throw InputError("the array has named fields; save them side by side, with column_stack");
  if (type.starts_with("|O")) {
    throw InputError(
        "it is a NumPy array of Python objects, such as curves of different lengths, which cannot "
        "be read safely; save the curves with numpy.savez('curves.npz', *curves)");
  }
  const Cells known = cells_of("b1 f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8 c8 c16", ' ');
  if (type.empty() || std::ranges::count(known, type.substr(1)) == 0) {
    throw InputError(std::string("the array's type is not a plain number; save it with ") +
                     (type.find('c') == 1 ? "astype(complex)" : "astype(float)"));
  }
}

}  // namespace

void refuse_damaged_array() { throw InputError("the array is damaged or cut short"); }

NpyHeader::NpyHeader(std::string_view bytes) {
  const NpyParts parts(bytes);
  const std::string_view type = parts.type();
  check_number_type(type);
  size = parts.size;
  shape = parts.shape();
  is_fortran_order = parts.entry("fortran_order").starts_with("True");
  is_big_endian = type[0] == '>';
  kind = type[1];
  number_size = read_count(type.substr(2)).value_or(0) / (kind == 'c' ? 2 : 1);
}

bool NpyHeader::is_remark(std::string_view bytes) {
  const NpyParts parts(bytes);
  return parts.shape().empty() || parts.type().find_first_of("USMm") == 1;
}

std::string NpyHeader::shape_text() const {
  std::string text;
  for (const std::size_t side : shape) text += (text.empty() ? "" : " by ") + std::to_string(side);
  return text;
}

double NumberFormat::number(std::string_view data, std::size_t index) const {
  const std::uint64_t bits = bits_of(data.substr(index * number_size, number_size), is_big_endian);
  const std::size_t unused = 64 - 8 * number_size;
  if (kind == 'b') return bits == 0 ? 0 : 1;
  if (kind == 'u') return static_cast<double>(bits);
  if (kind == 'i') return static_cast<double>(static_cast<std::int64_t>(bits << unused) >> unused);
  if (number_size == 2) return from_half_precision(bits);
  if (number_size == 4)
    return static_cast<double>(std::bit_cast<float>(static_cast<std::uint32_t>(bits)));
  return std::bit_cast<double>(bits);
}

}  // namespace isct
