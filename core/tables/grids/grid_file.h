// One file that holds frames of a field, and a reader for each format. All throw InputError.
#pragma once

#include <limits>

#include "core/tables/field_files.h"
#include "core/tables/formats/byte_source.h"

namespace isct {

/// Only one thread at a time may use it.
class GridFile {
 public:
  virtual ~GridFile() = default;
  /// Infinite values are left as they are.
  virtual Field read(std::size_t frame) = 0;

  std::size_t frames = 1;
  bool is_image = false;             ///< its first row is meant to be shown at the top
  std::vector<std::string> notes{};  ///< what was skipped or interpreted, as phrases for the user
};

/// Recognises the format by the content. `array` names an array of a .npz file, or is empty.
std::unique_ptr<GridFile> open_grid_file(const SharedBytes& bytes, std::string_view array);

std::unique_ptr<GridFile> open_npy_grid(const SharedBytes& bytes);
std::unique_ptr<GridFile> open_npz_grid(const SharedBytes& bytes, std::string_view array);
std::unique_ptr<GridFile> open_png_grid(const SharedBytes& bytes);
std::unique_ptr<GridFile> open_tiff_grid(const SharedBytes& bytes);
std::unique_ptr<GridFile> open_text_grid(std::string_view bytes);

bool is_png(std::string_view bytes);
bool is_tiff(std::string_view bytes);

/// Whether a value is the one that a file declares to mean "no data". One of the two may have been
/// rounded to single precision. Marks near the largest such number are often cut to a few digits.
inline bool is_no_data(double value, double mark) {
  constexpr double huge = 1e36;
  if (std::abs(mark) > huge) return value * std::copysign(1, mark) > huge;
  return std::abs(value - mark) <= std::numeric_limits<float>::epsilon() * std::abs(mark);
}

/// The luma of ITU-R BT.709. A grey keeps its value exactly.
inline double brightness(double red, double green, double blue) {
  return green + 0.2126 * (red - green) + 0.0722 * (blue - green);
}
inline constexpr char colour_note[] =
    "took the colour image by its brightness, which follows the data only if the colours run from "
    "dark to light";

}  // namespace isct
