#include "core/tables/grids/tiff_file.h"

#include <array>
#include <cstdio>
#include <cstring>

#include "core/support/error.h"

namespace isct {

TiffFile::TiffFile(SharedBytes bytes) : bytes_(std::move(bytes)) {
  static const auto self = [](thandle_t handle) { return static_cast<TiffFile*>(handle); };
  const auto read = [](thandle_t handle, void* to, tmsize_t count) -> tmsize_t {
    try {
      const std::string piece = self(handle)->bytes_->read(self(handle)->position_, count);
      std::memcpy(to, piece.data(), piece.size());
      self(handle)->position_ += piece.size();
      return std::ssize(piece);
    } catch (const std::exception&) {
      return -1;  // no exception may pass through C
    }
  };
  const auto seek = [](thandle_t handle, toff_t offset, int from) -> toff_t {
    TiffFile& file = *self(handle);
    return file.position_ = offset + (from == SEEK_CUR   ? file.position_
                                      : from == SEEK_END ? file.bytes_->size()
                                                         : 0);
  };
  const auto keep_error = [](TIFF*, void* handle, const char*, const char* format, va_list values) {
    std::array<char, 160> text{};
    std::vsnprintf(text.data(), text.size(), format, values);
    if (!self(handle)->has_failed()) self(handle)->error_ = text.data();
    return 1;
  };
  const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(
      TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
  TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), 1 << 30);
  TIFFOpenOptionsSetErrorHandlerExtR(options.get(), keep_error, this);
  TIFFOpenOptionsSetWarningHandlerExtR(
      options.get(), [](TIFF*, void*, const char*, const char*, va_list) { return 1; }, nullptr);
  tiff_.reset(TIFFClientOpenExt(
      "TIFF", "rm", this, read, [](thandle_t, void*, tmsize_t) -> tmsize_t { return -1; }, seek,
      [](thandle_t) { return 0; },
      [](thandle_t handle) -> toff_t { return self(handle)->bytes_->size(); }, nullptr, nullptr,
      options.get()));
  if (!tiff_) refuse();
  error_.clear();  // libtiff has got past it
}

std::string TiffFile::text_tag(std::uint32_t number) const {
  const TIFFField* field = TIFFFindField(get(), number, TIFF_ANY);
  if (field == nullptr || TIFFFieldDataType(field) != TIFF_ASCII) return {};
  const char* text = nullptr;
  if (TIFFFieldPassCount(field) == 0)
    return TIFFGetField(get(), number, &text) == 1 && text != nullptr ? text : "";
  std::uint32_t count = 0;  // of a tag that libtiff does not know
  if (TIFFFieldReadCount(field) != TIFF_VARIABLE2 ||
      TIFFGetField(get(), number, &count, &text) != 1 || text == nullptr)
    return {};
  return {text, std::find(text, text + count, '\0')};
}

std::uint32_t TiffFile::count_in(std::uint32_t number) const {
  const TIFFField* field = TIFFFindField(get(), number, TIFF_ANY);
  std::uint32_t count = 0;
  const void* values = nullptr;
  if (field != nullptr && TIFFFieldReadCount(field) == TIFF_VARIABLE2)
    TIFFGetField(get(), number, &count, &values);
  return count;
}

void TiffFile::refuse() const {
  throw InputError("the TIFF file is damaged, cut short, or of a kind that libtiff cannot read" +
                   (has_failed() ? " (" + error_ + ")" : ""));
}

}  // namespace isct
