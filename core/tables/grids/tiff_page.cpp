#include "core/tables/grids/tiff_page.h"

#include <bit>

#include "core/fields/point_grid.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/grids/grid_file.h"

namespace isct {

void leave_out_where_zero(const Field& mask, Field& field) {
  for (std::size_t i = 0; i < field.values.size(); ++i)
    field.values[i] = mask.values[i] == 0 ? std::nan("") : field.values[i];
}

TiffPage::TiffPage(const TiffFile& file, const StackDescription& stack) : file_(file) {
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

double TiffPage::aspect() const {
  constexpr std::uint32_t pixel_scale = 33550;
  constexpr std::uint32_t tie_points = 33922;
  constexpr std::uint32_t geo_keys = 34735;
  const auto scale = file_.values_in<double>(pixel_scale, TIFF_DOUBLE);
  if (scale.size() < 2) {
    return static_cast<double>(file_.tag<float>(TIFFTAG_XRESOLUTION, 1)) /
           file_.tag<float>(TIFFTAG_YRESOLUTION, 1);
  }
  // Each key is four numbers. The key 1024 has the value 2 for longitudes and latitudes.
  const auto keys = file_.values_in<std::uint16_t>(geo_keys, TIFF_SHORT);
  const auto tie = file_.values_in<double>(tie_points, TIFF_DOUBLE);
  for (std::size_t at = 4; at + 4 <= keys.size() && tie.size() >= 6; at += 4) {
    if (keys[at] == 1024 && keys[at + 3] == 2)
      return aspect_in_degrees(scale[0], scale[1], tie[4] - (height_ / 2.0 - tie[1]) * scale[1]);
  }
  return std::abs(scale[1] / scale[0]);
}

Field TiffPage::read(std::size_t frame, bool is_one_band) const {
  Field field = read_band(frame);
  if (model_ == PHOTOMETRIC_RGB && !is_one_band) {
    const Field green = read_band(1);
    const Field blue = read_band(2);
    for (std::size_t i = 0; i < field.values.size(); ++i)
      field.values[i] = brightness(field.values[i], green.values[i], blue.values[i]);
  }
  if (has_alpha_) leave_out_where_zero(read_band(bands_ - 1), field);
  return field;
}

std::optional<double> TiffPage::no_data_value() const {
  const std::string text = in_lower_case(trimmed(file_.text_tag(TIFFTAG_GDAL_NODATA)));
  return text == "nan" ? std::nan("") : read_plain_number(text);
}

double TiffPage::number_in(std::string_view row, std::size_t index) const {
  if (bits_ % 8 == 0) return format_.number(row, index);
  unsigned value = 0;
  for (std::size_t bit = index * bits_; bit < (index + 1) * bits_; ++bit)
    value = 2 * value + (static_cast<unsigned char>(row[bit / 8]) >> (7 - bit % 8) & 1U);
  return value;
}

Field TiffPage::read_band(std::size_t band) const {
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
          const double value = is_left_out ? no_data.value_or(0)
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

}  // namespace isct
