// The header of NumPy's .npy format, as numpy.lib.format documents it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace isct {

/// How a file stores numbers in binary.
struct NumberFormat {
  char kind = 'f';              ///< as NumPy names it: b, i, u, f or c
  std::size_t number_size = 8;  ///< in bytes; a complex element is two numbers
  bool is_big_endian = false;

  std::size_t element_size() const { return kind == 'c' ? 2 * number_size : number_size; }
  double number(std::string_view data, std::size_t index) const;
};

struct NpyHeader : NumberFormat {
  /// Takes the start of a file. Throws InputError if it is damaged or holds other things than
  /// numbers. Python objects are never unpickled, since that would run code from the file.
  explicit NpyHeader(std::string_view bytes);

  /// Whether a file holds text, dates or a single value, as a remark beside the data would.
  static bool is_remark(std::string_view bytes);

  /// For messages: "25 by 36".
  std::string shape_text() const;

  std::size_t size = 0;  ///< in bytes, up to the data
  std::vector<std::size_t> shape;
  bool is_fortran_order = false;
};

[[noreturn]] void refuse_damaged_array();

}  // namespace isct
