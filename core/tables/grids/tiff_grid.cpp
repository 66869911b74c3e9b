#include <bit>

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/formats/npy_header.h"
#include "core/tables/grids/grid_file.h"
#include "core/tables/grids/tiff_file.h"
#include "core/tables/grids/tiff_stack.h"

namespace isct {
namespace {

void leave_out_where_zero(const Field& mask, Field& field) {
  for (std::size_t i = 0; i < field.values.size(); ++i)
    field.values[i] = mask.values[i] == 0 ? std::nan("") : field.values[i];
}

/// What the pages of one stack have in common.
struct PageForm {
  std::size_t cells() const { return width * height; }

  std::size_t width;
  std::size_t height;
  std::size_t bands;
  std::size_t bits;
  char kind;
  bool is_coloured;

  bool operator==(const PageForm&) const = default;
};

/// The page of a TIFF file that is open. A band is one of the numbers that each pixel has.
class TiffPage {
 public:
  TiffPage(const TiffFile& file, const StackDescription& stack) : file_(file) {
    check_field_size(width_, height_);
    if (model_ == PHOTOMETRIC_YCBCR &&
        file.tag<std::uint16_t>(TIFFTAG_COMPRESSION) == COMPRESSION_JPEG) {
      TIFFSetField(file.get(), TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
      model_ = PHOTOMETRIC_RGB;
    }
    if (model_ > PHOTOMETRIC_MASK || (model_ == PHOTOMETRIC_RGB && bands_ < 3))
      throw InputError("its colours are neither grey nor RGB; convert it to a grey image");
    const auto kind = file.tag<std::uint16_t>(TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT);
    const bool is_whole_bytes = bits_ >= 8 && bits_ <= 64 && std::has_single_bit(bits_);
    if (kind > SAMPLEFORMAT_IEEEFP || (kind == SAMPLEFORMAT_IEEEFP && bits_ < 16) ||
        !(is_whole_bytes || (kind == SAMPLEFORMAT_UINT && bits_ > 0 && bits_ < 16)))
      throw InputError(
          "its pixels are complex or of an unusual size; convert it to 32-bit floating point");
    format_ = {kind == SAMPLEFORMAT_IEEEFP ? 'f'
               : kind == SAMPLEFORMAT_INT  ? 'i'
                                           : 'u',
               bits_ / 8, std::endian::native == std::endian::big};
    std::uint16_t extras = 0;
    const std::uint16_t* meanings = nullptr;
    has_alpha_ = TIFFGetField(file.get(), TIFFTAG_EXTRASAMPLES, &extras, &meanings) == 1 &&
                 extras > 0 && bands_ > 1 && meanings[extras - 1] != EXTRASAMPLE_UNSPECIFIED;
    // tifffile labels any stack of three or four frames as colours.
    if (is_coloured() && are_bands_apart_ && !stack.shape.empty()) {
      model_ = PHOTOMETRIC_MINISBLACK;
      has_alpha_ = false;
    }
  }

  bool is_coloured() const { return model_ == PHOTOMETRIC_RGB; }
  bool has_colour_table() const { return model_ == PHOTOMETRIC_PALETTE; }
  bool is_white_at_zero() const { return model_ == PHOTOMETRIC_MINISWHITE; }
  PageForm form() const { return {width_, height_, bands_, bits_, format_.kind, is_coloured()}; }
  /// Each band of a grey image is a frame.
  std::size_t frames() const { return is_coloured() ? 1 : bands_ - (has_alpha_ ? 1 : 0); }

  Field read(std::size_t frame) const {
    Field field = read_band(frame);
    if (model_ == PHOTOMETRIC_RGB) {
      const Field green = read_band(1);
      const Field blue = read_band(2);
      for (std::size_t i = 0; i < field.values.size(); ++i)
        field.values[i] = brightness(field.values[i], green.values[i], blue.values[i]);
    }
    if (has_alpha_) leave_out_where_zero(read_band(bands_ - 1), field);
    return field;
  }

 private:
  /// GDAL's tag, which other programs have adopted.
  std::optional<double> no_data_value() const {
    const std::string text = in_lower_case(trimmed(file_.text_tag(TIFFTAG_GDAL_NODATA)));
    return text == "nan" ? std::nan("") : read_plain_number(text);
  }

  double number_in(std::string_view row, std::size_t index) const {
    if (bits_ % 8 == 0) return format_.number(row, index);
    unsigned value = 0;
    for (std::size_t bit = index * bits_; bit < (index + 1) * bits_; ++bit)
      value = 2 * value + (static_cast<unsigned char>(row[bit / 8]) >> (7 - bit % 8) & 1U);
    return value;
  }

  /// The image is stored in blocks, which are tiles or strips of whole rows.
  Field read_band(std::size_t band) const {
    TIFF* tiff = file_.get();
    const bool is_tiled = TIFFIsTiled(tiff) != 0;
    const std::size_t across = is_tiled ? file_.tag<std::uint32_t>(TIFFTAG_TILEWIDTH) : width_;
    const std::size_t down = is_tiled ? file_.tag<std::uint32_t>(TIFFTAG_TILELENGTH)
                                      : std::min(height_, file_.tag(TIFFTAG_ROWSPERSTRIP, height_));
    const std::size_t stride = are_bands_apart_ ? 1 : bands_;
    const std::size_t row_size = (across * stride * bits_ + 7) / 8;
    if (across == 0 || down == 0 || row_size > (std::size_t{1} << 30) / down) file_.refuse();
    const auto plane = static_cast<std::uint16_t>(are_bands_apart_ ? band : 0);
    const std::optional<double> no_data = no_data_value();

    Field field(width_, height_);
    Buffer<char> block(row_size * down);
    for (std::size_t top = 0; top < height_; top += down) {
      const std::size_t rows = std::min(down, height_ - top);
      for (std::size_t left = 0; left < width_; left += across) {
        const auto x = static_cast<std::uint32_t>(left);
        const auto y = static_cast<std::uint32_t>(top);
        const std::uint32_t number =
            is_tiled ? TIFFComputeTile(tiff, x, y, 0, plane) : TIFFComputeStrip(tiff, y, plane);
        // GDAL leaves out blocks that hold only the no-data value, or only 0 if there is none.
        const bool is_left_out =
            TIFFGetStrileByteCount(tiff, number) == 0 || TIFFGetStrileOffset(tiff, number) == 0;
        const auto read_block = is_tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip;
        if (is_left_out ? file_.has_failed()
                        : read_block(tiff, number, block.data(), std::ssize(block)) <
                              static_cast<tmsize_t>(rows * row_size))
          file_.refuse();
        for (std::size_t row = 0; row < rows; ++row) {
          for (std::size_t i = 0; i < std::min(across, width_ - left); ++i) {
            const double value = is_left_out
                                     ? no_data.value_or(0)
                                     : number_in({&block[row * row_size], row_size},
                                                 i * stride + (are_bands_apart_ ? 0 : band));
            field.at(left + i, top + row) =
                no_data && is_no_data(value, *no_data) ? std::nan("") : value;
          }
        }
      }
    }
    return field;
  }

  const TiffFile& file_;
  std::uint32_t width_ = file_.tag<std::uint32_t>(TIFFTAG_IMAGEWIDTH);
  std::uint32_t height_ = file_.tag<std::uint32_t>(TIFFTAG_IMAGELENGTH);
  std::size_t bands_ = file_.tag<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL, 1);
  std::size_t bits_ = file_.tag<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1);
  std::uint16_t model_ = file_.tag<std::uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
  bool are_bands_apart_ = file_.tag<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
  NumberFormat format_;
  bool has_alpha_ = false;
};

[[noreturn]] void refuse_stack_without_pages() {
  throw InputError(
      "it is a stack whose frames are not stored as TIFF pages; in Python, use "
      "numpy.save('field.npy', tifffile.imread(FILE)), or in ImageJ, File > Save As > Image "
      "Sequence");
}

class TiffGrid final : public GridFile {
 public:
  explicit TiffGrid(SharedBytes bytes)
      : file_(std::move(bytes)), stack_(file_.text_tag(TIFFTAG_IMAGEDESCRIPTION)) {
    is_image = true;
    if (file_.text_tag(TIFFTAG_GDAL_METADATA).find("role=\"scale\"") != std::string::npos)
      notes.emplace_back("took the stored numbers, without the file's scale and offset");
    do {
      add_page();
    } while (next_page());
    if (places_.empty()) throw InputError("the TIFF file has only previews");
    check_stack_is_whole();
    keep_largest_pages();
    const PageForm& form = places_.front().form;
    if (stack_.channels > (form.is_coloured ? form.bands : 1)) {
      throw InputError("it has " + std::to_string(stack_.channels) +
                       " channels, which are different quantities and not frames of one field; "
                       "save one of them, as Image > Color > Split Channels does in ImageJ");
    }
    frames = places_.size();
  }

  Field read(std::size_t frame) override {
    const FramePlace& place = places_[frame];
    Field field = page_at(place.page).read(place.band);
    if (place.mask == 0) return field;
    const Field mask = page_at(place.mask).read(0);
    if (mask.width != field.width || mask.height != field.height) file_.refuse();
    leave_out_where_zero(mask, field);
    return field;
  }

 private:
  /// Pages are known by their offsets in the file.
  struct FramePlace {
    std::uint64_t page;
    std::size_t band;
    PageForm form;
    std::uint64_t mask = 0;
  };

  TiffPage page_at(std::uint64_t offset) const {
    if (TIFFSetSubDirectory(file_.get(), offset) != 1) file_.refuse();
    return {file_, stack_};
  }

  /// Previews and masks are stored as further pages. A mask belongs to the page before it.
  void add_page() {
    const auto kind = file_.tag<std::uint32_t>(TIFFTAG_SUBFILETYPE);
    if ((kind & FILETYPE_REDUCEDIMAGE) != 0) return;
    const std::uint64_t offset = TIFFCurrentDirOffset(file_.get());
    if ((kind & FILETYPE_MASK) != 0) {
      for (FramePlace& place : places_)
        place.mask = place.page == places_.back().page ? offset : place.mask;
      return;
    }
    constexpr std::uint32_t planes_of_metamorph = 33629;
    if (file_.tag<std::uint32_t>(TIFFTAG_IMAGEDEPTH) > 1 || file_.count_in(planes_of_metamorph) > 1)
      refuse_stack_without_pages();
    const TiffPage page(file_, stack_);
    stored_values_ += static_cast<double>(page.form().cells() * page.form().bands);
    for (std::size_t band = 0; band < page.frames(); ++band)
      places_.push_back({offset, band, page.form()});
  }

  void check_stack_is_whole() const {
    const PageForm& first = places_.front().form;
    if (stack_.images > places_.size() ||
        stack_.values_with_pages_of(first.width, first.height) > stored_values_)
      refuse_stack_without_pages();
  }

  /// Smaller pages are thumbnails, or the same image at a coarser scale.
  void keep_largest_pages() {
    const auto cells = [](const FramePlace& place) { return place.form.cells(); };
    const FramePlace largest = std::ranges::max(places_, {}, cells);
    const std::size_t smaller = std::erase_if(
        places_, [&](const FramePlace& place) { return cells(place) < cells(largest); });
    if (smaller > 0) {
      notes.emplace_back("left out " + std::to_string(smaller) +
                         (smaller == 1 ? " image" : " images") + " smaller than " +
                         std::to_string(largest.form.width) + " × " +
                         std::to_string(largest.form.height) + " cells, such as a thumbnail");
    }
    if (std::ranges::count(places_, largest.form, &FramePlace::form) < std::ssize(places_)) {
      throw InputError(
          "its pages differ in shape or in their type of pixel, so they are not frames of one "
          "field; save the pages that you want as files of their own");
    }
    note_how_read(page_at(largest.page));
  }

  void note_how_read(const TiffPage& page) {
    if (page.is_coloured()) notes.emplace_back(colour_note);
    if (page.has_colour_table())
      notes.emplace_back("took the stored numbers, and not the colours that its table gives them");
    if (page.frames() > 1) notes.emplace_back("took each band of the image as a frame");
    if (page.is_white_at_zero())
      notes.emplace_back(
          "took the stored numbers, although the file shows 0 as white and high values as dark");
    if (file_.tag<std::uint16_t>(TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT) != ORIENTATION_TOPLEFT) {
      notes.emplace_back(
          "took the rows and columns as they are stored, although the file's Orientation tag "
          "turns or mirrors the image");
    }
  }

  /// A file that was cut short must not pass for one with fewer pages.
  bool next_page() {
    if (TIFFLastDirectory(file_.get()) != 0) return false;
    if (TIFFReadDirectory(file_.get()) != 1) file_.refuse();
    return true;
  }

  TiffFile file_;
  StackDescription stack_;
  std::vector<FramePlace> places_;
  double stored_values_ = 0;
};

}  // namespace

std::unique_ptr<GridFile> open_tiff_grid(const SharedBytes& bytes) {
  return std::make_unique<TiffGrid>(bytes);
}

}  // namespace isct
