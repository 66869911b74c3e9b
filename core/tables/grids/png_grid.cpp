#include <png.h>

#include <csetjmp>
#include <cstring>
#include <utility>

#include "core/support/error.h"
#include "core/tables/formats/npy_header.h"
#include "core/tables/grids/grid_file.h"

namespace isct {
namespace {

/// Reads the stored values of a PNG, with no correction for gamma. libpng reports an error by a
/// long jump, so the functions that call it hold nothing that needs a destructor.
class PngReader {
 public:
  explicit PngReader(ByteSource& bytes) : bytes_(bytes) {
    if (png_ == nullptr || info_ == nullptr) throw std::bad_alloc();
  }
  ~PngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }
  PngReader(const PngReader&) = delete;
  PngReader& operator=(const PngReader&) = delete;

  void read_header() {
    if (!try_header()) refuse_damaged_png();
    check_field_size(width(), height());
  }

  bool is_coloured() const { return (png_get_color_type(png_, info_) & PNG_COLOR_MASK_COLOR) != 0; }

  double aspect() const {
    const double ratio =
        png_get_pixel_aspect_ratio(png_, info_);  // of the pixels in a metre, y to x
    return ratio > 0 ? 1 / ratio : 1;
  }

  /// A fully transparent pixel is missing.
  Field read_pixels(std::optional<std::size_t> colour) {
    // libpng scales greys of fewer than 8 bits up to 255, which is undone here.
    const unsigned bits = is_coloured() ? 8 : std::min<unsigned>(8, png_get_bit_depth(png_, info_));
    const double scale = 255.0 / ((1U << bits) - 1);
    if (!try_expanding()) refuse_damaged_png();
    const std::size_t row_size = png_get_rowbytes(png_, info_);
    std::string data(row_size * height(), 0);
    std::vector<png_bytep> rows(height());
    for (std::size_t y = 0; y < rows.size(); ++y)
      rows[y] = reinterpret_cast<png_bytep>(&data[y * row_size]);
    if (!try_rows(rows.data())) refuse_damaged_png();

    const std::size_t channels = png_get_channels(png_, info_);
    const NumberFormat format{'u', png_get_bit_depth(png_, info_) / 8U, true};
    Field field(width(), height());
    for (std::size_t i = 0; i < field.values.size(); ++i) {
      const auto channel = [&](std::size_t c) { return format.number(data, i * channels + c); };
      field.values[i] = channels < 3 ? channel(0) / scale
                        : colour     ? channel(*colour)
                                     : brightness(channel(0), channel(1), channel(2));
      if (channels % 2 == 0 && channel(channels - 1) == 0) field.values[i] = std::nan("");
    }
    return field;
  }

 private:
  [[noreturn]] static void refuse_damaged_png() {
    throw InputError("the PNG file is damaged or cut short");
  }

  std::size_t width() const { return png_get_image_width(png_, info_); }
  std::size_t height() const { return png_get_image_height(png_, info_); }

  bool copy_next(png_bytep to, std::size_t count) noexcept {
    try {
      const std::string piece = bytes_.read(std::exchange(position_, position_ + count), count);
      std::ranges::copy(piece, to);
      return piece.size() == count;
    } catch (const std::exception&) {
      return false;
    }
  }

  bool try_header() {
    if (setjmp(png_jmpbuf(png_)) != 0) return false;
    png_set_read_fn(png_, this, [](png_structp png, png_bytep to, std::size_t count) {
      if (!static_cast<PngReader*>(png_get_io_ptr(png))->copy_next(to, count)) png_longjmp(png, 1);
    });
    png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX);  // ours has the better message
    png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);  // such as packed text
    png_read_info(png_, info_);
    return true;
  }

  bool try_expanding() {
    if (setjmp(png_jmpbuf(png_)) != 0) return false;
    png_set_expand(png_);
    png_set_interlace_handling(png_);
    png_read_update_info(png_, info_);
    return true;
  }

  bool try_rows(png_bytepp rows) {
    if (setjmp(png_jmpbuf(png_)) != 0) return false;
    png_read_image(png_, rows);
    return true;
  }

  ByteSource& bytes_;
  std::uint64_t position_ = 0;
  png_structp png_ = png_create_read_struct(
      PNG_LIBPNG_VER_STRING, nullptr, [](png_structp png, png_const_charp) { png_longjmp(png, 1); },
      [](png_structp, png_const_charp) {});
  png_infop info_ = png_create_info_struct(png_);
};

/// The frames that an animated PNG declares, in a chunk before its first pixels. libpng skips it.
std::size_t frames_of_png(ByteSource& bytes) {
  const NumberFormat count{'u', 4, true};
  for (std::uint64_t at = 8;;) {
    const std::string chunk = bytes.read(at, 12);  // its length, its name and its first number
    if (chunk.size() < 12 || chunk.substr(4, 4) == "IDAT") return 1;
    if (chunk.substr(4, 4) == "acTL") return static_cast<std::size_t>(count.number(chunk, 2));
    at += 12 + static_cast<std::uint64_t>(count.number(chunk, 0));
  }
}

class PngGrid final : public GridFile {
 public:
  PngGrid(SharedBytes bytes, const std::string& channel) : bytes_(std::move(bytes)) {
    PngReader reader(*bytes_);
    reader.read_header();
    if (const std::size_t count = frames_of_png(*bytes_); count > 1) {
      throw InputError("it is an animated PNG of " + std::to_string(count) +
                       " frames, which isct cannot read; save each frame as a file of its own, "
                       "and open their folder");
    }
    is_image = true;
    aspect_ = noted_aspect(reader.aspect(), notes);
    if (!reader.is_coloured()) return;
    contents.channels = colour_names;
    if (channel.empty()) notes.emplace_back(colour_note);
    if (!channel.empty()) colour_ = index_of_choice(channel, colour_names, "channel");
  }

  Field read(std::size_t /*frame*/) override {
    PngReader reader(*bytes_);
    reader.read_header();
    Field field = reader.read_pixels(colour_);
    field.aspect = aspect_;
    return field;
  }

 private:
  SharedBytes bytes_;
  std::optional<std::size_t> colour_;
  double aspect_;
};

}  // namespace

GridPointer open_png_grid(const SharedBytes& bytes, const FieldReading& reading) {
  GridPointer grid = std::make_unique<PngGrid>(bytes, reading.channel);
  if (!reading.channel.empty() && grid->contents.channels.empty())
    throw InputError("it is a grey image, which has no channels");
  return grid;
}

}  // namespace isct
