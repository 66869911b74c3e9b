#pragma once

#include "core/fields/field.h"
#include "core/tables/formats/npy_header.h"
#include "core/tables/grids/tiff_file.h"
#include "core/tables/grids/tiff_stack.h"

namespace isct {

/// Makes those values of a field missing at which a mask of the same size is 0.
void leave_out_where_zero(const Field& mask, Field& field);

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
  /// Throws InputError if its pixels cannot be read.
  TiffPage(const TiffFile& file, const StackDescription& stack);

  bool is_coloured() const { return model_ == PHOTOMETRIC_RGB; }
  bool has_colour_table() const { return model_ == PHOTOMETRIC_PALETTE; }
  bool is_white_at_zero() const { return model_ == PHOTOMETRIC_MINISWHITE; }
  PageForm form() const { return {width_, height_, bands_, bits_, format_.kind, is_coloured()}; }
  /// Each band of a grey image is a frame.
  std::size_t frames() const { return is_coloured() ? 1 : bands_ - (has_alpha_ ? 1 : 0); }

  /// With `is_one_band`, a colour image gives the colour with that number.
  Field read(std::size_t frame, bool is_one_band = false) const;
  /// A cell's height over its width, by GeoTIFF's tags or by the resolution.
  double aspect() const;

 private:
  /// GDAL's tag, which other programs have adopted.
  std::optional<double> no_data_value() const;
  double number_in(std::string_view row, std::size_t index) const;
  /// The image is stored in blocks, which are tiles or strips of whole rows.
  Field read_band(std::size_t band) const;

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

}  // namespace isct
