// One file that holds frames of a field, and a reader for each format. All throw InputError.
#pragma once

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
  bool is_image = false;  ///< its first row is meant to be shown at the top
  FieldContents contents{};
  std::vector<Message> notes{};  ///< what was skipped or interpreted, as phrases for the user
};

using GridPointer = std::unique_ptr<GridFile>;

/// Recognises the format by the content. It refuses a choice that the file does not offer.
GridPointer open_grid_file(const SharedBytes& bytes, const FieldReading& reading,
                           const Preparation& preparation = {});

/// These leave a vorticity to `open_grid_file`, unless the file is a table of points.
GridPointer open_npy_grid(const SharedBytes& bytes, const FieldReading& reading,
                          const Preparation& preparation);
GridPointer open_npz_grid(const SharedBytes& bytes, const FieldReading& reading,
                          const Preparation& preparation);
GridPointer open_png_grid(const SharedBytes& bytes, const FieldReading& reading);
GridPointer open_tiff_grid(const SharedBytes& bytes, const FieldReading& reading);
GridPointer open_text_grid(std::string_view bytes, const FieldReading& reading,
                           const Preparation& preparation);

/// The vorticity of two components. The steps are those of x from column to column and of y from
/// row to row. Without them x rises by 1 to the right, and y by the cells' aspect up the picture.
GridPointer open_vorticity(GridPointer u, GridPointer v, const Preparation& preparation,
                           std::optional<std::array<double, 2>> steps = {});

/// The parts of a choice such as "U,V". Throws unless there are from `least` to `most`.
std::vector<std::string> parts_of_choice(const std::string& text, const char* option,
                                         std::size_t least, std::size_t most);

/// The index of the name that is chosen, in any case, or that has this number.
std::size_t index_of_choice(const std::string& choice, const std::vector<std::string>& names,
                            const char* noun);

/// "1", "2" and so on.
std::vector<std::string> numbered_names(std::size_t count);
std::string listed_names(const std::vector<std::string>& names);

/// Notes the shape of the cells unless they are square. An absurd one counts as square.
double noted_aspect(double aspect, std::vector<Message>& notes);

bool is_png(std::string_view bytes);
bool is_tiff(std::string_view bytes);

/// The luma of ITU-R BT.709. A grey keeps its value exactly.
inline double brightness(double red, double green, double blue) {
  return green + 0.2126 * (red - green) + 0.0722 * (blue - green);
}
inline const std::vector<std::string> colour_names = {"red", "green", "blue"};
inline constexpr char colour_note[] =
    "took the colour image by its brightness, which follows the data only if the colours run from "
    "dark to light";

}  // namespace isct
