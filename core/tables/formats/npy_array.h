// NumPy's .npy format, as numpy.lib.format documents it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace isct {

/// An array of numbers or booleans. It points into the file's bytes, which must outlive it.
class NpyArray {
 public:
  /// Throws InputError if the file is damaged or holds other things than numbers. Python objects
  /// are never unpickled, since that would run code from the file.
  explicit NpyArray(std::string_view bytes);

  /// Whether a file holds text, dates or a single value, as a remark beside the data would.
  static bool is_remark(std::string_view bytes);

  const std::vector<std::size_t>& shape() const { return shape_; }
  /// For messages: "25 by 36".
  std::string shape_text() const;
  bool is_complex() const { return kind_ == 'c'; }
  bool is_boolean() const { return kind_ == 'b'; }

  /// All values, with the last index running fastest. A complex number gives two.
  std::vector<double> values() const;

 private:
  double number_at(std::size_t index) const;

  std::string_view data_;
  std::vector<std::size_t> shape_;
  std::size_t count_ = 1;  ///< of elements
  bool is_fortran_order_ = false;
  bool is_big_endian_ = false;
  char kind_ = 'f';
  std::size_t number_size_ = 8;  ///< in bytes; a complex element is two numbers
};

}  // namespace isct
