#pragma once

#include "core/tables/formats/npy_header.h"

namespace isct {

/// A NumPy array of numbers or booleans. It points into the file's bytes, which must outlive it.
class NpyArray {
 public:
  /// Throws InputError if the file is damaged or holds other things than numbers.
  explicit NpyArray(std::string_view bytes);

  const std::vector<std::size_t>& shape() const { return header_.shape; }
  std::string shape_text() const { return header_.shape_text(); }
  bool is_complex() const { return header_.kind == 'c'; }
  bool is_boolean() const { return header_.kind == 'b'; }

  /// All values, with the last index running fastest. A complex number gives two.
  std::vector<double> values() const;

 private:
  NpyHeader header_;
  std::string_view data_;
  std::size_t count_ = 1;  ///< of elements
};

}  // namespace isct
