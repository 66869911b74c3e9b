#include "core/tables/formats/npy_array.h"

#include <algorithm>

#include "core/support/error.h"
#include "core/support/limits.h"

namespace isct {
NpyArray::NpyArray(std::string_view bytes) : header_(bytes), data_(bytes.substr(header_.size)) {
  const std::size_t element_size = header_.element_size();
  if (shape().empty() || shape().size() > 4)
    throw InputError("the array must have one to four dimensions");
  if (std::ranges::count(shape(), 0) > 0) count_ = 0;
  for (const std::size_t side : shape()) {
    count_ *= side;
    if (count_ * element_size > data_.size()) refuse_damaged_array();
  }
  if (data_.size() > count_ * element_size)
    throw InputError("more follows the array; save one array to a file");
  if (data_.size() / header_.number_size > limits::driver_file_bytes / sizeof(double))
    throw InputError("the array is too large; save only the columns that are needed");
}

std::vector<double> NpyArray::values() const {
  const std::size_t parts = is_complex() ? 2 : 1;
  std::vector<double> all(count_ * parts);
  for (std::size_t element = 0; element < count_; ++element) {
    std::size_t stored = element;
    if (header_.is_fortran_order) {
      stored = 0;
      for (std::size_t axis = shape().size(), rest = element; axis-- > 0; rest /= shape()[axis])
        stored = stored * shape()[axis] + rest % shape()[axis];
    }
    for (std::size_t part = 0; part < parts; ++part)
      all[element * parts + part] = header_.number(data_, stored * parts + part);
  }
  return all;
}

}  // namespace isct
