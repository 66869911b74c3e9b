#pragma once

#include <tiffio.h>

#include <span>

#include "core/tables/formats/byte_source.h"

namespace isct {

/// A file that libtiff has opened. Its messages are kept, and not printed.
class TiffFile {
 public:
  /// Throws InputError.
  explicit TiffFile(SharedBytes bytes);
  TiffFile(const TiffFile&) = delete;
  TiffFile& operator=(const TiffFile&) = delete;

  TIFF* get() const { return tiff_.get(); }

  /// A numeric tag of the present page, or its default.
  template <class T>
  T tag(std::uint32_t number, T otherwise = 0) const {
    TIFFGetField(get(), number, &otherwise);
    return otherwise;
  }
  /// A tag that holds text, whether libtiff knows it or not. It is empty if there is none.
  std::string text_tag(std::uint32_t number) const;
  /// The number of values in a tag that libtiff does not know, or 0 if there is none.
  std::uint32_t count_in(std::uint32_t number) const;

  /// The values of such a tag, if they have this type.
  template <class T>
  std::span<const T> values_in(std::uint32_t number, TIFFDataType type) const {
    std::uint32_t count = count_in(number);
    const T* values = nullptr;
    if (count == 0 || TIFFFieldDataType(TIFFFindField(get(), number, TIFF_ANY)) != type) return {};
    TIFFGetField(get(), number, &count, &values);
    return {values, count};
  }

  bool has_failed() const { return !error_.empty(); }
  /// Throws an InputError with libtiff's reason.
  [[noreturn]] void refuse() const;

 private:
  SharedBytes bytes_;
  std::uint64_t position_ = 0;
  std::string error_;
  std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff_{nullptr, TIFFClose};
};

}  // namespace isct
