#include "core/tables/grids/grid_file.h"

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/tables/formats/compression.h"
#include "core/tables/formats/other_formats.h"
#include "core/tables/npy.h"

namespace isct {
namespace {

GridPointer open_unpacked_grid(const SharedBytes& bytes, const FieldReading& reading,
                               const Preparation& preparation) {
  const std::string start = bytes->read(0, 512);
  if (start.empty()) throw InputError("it is empty");
  if (is_gzip(start)) throw InputError("it is compressed twice; unpack it first");
  if (is_zip(start)) return open_npz_grid(bytes, reading, preparation);
  if (is_npy(start)) return open_npy_grid(bytes, reading, preparation);
  if (is_png(start) || is_tiff(start)) {
    const auto open_image = [&](const FieldReading& chosen) {
      return (is_png(start) ? open_png_grid : open_tiff_grid)(bytes, chosen);
    };
    if (reading.vorticity.empty()) return open_image(reading);
    const auto parts = parts_of_choice(reading.vorticity, "vorticity", 2, 2);
    return open_vorticity(open_image({.channel = parts[0]}), open_image({.channel = parts[1]}),
                          preparation);
  }
  refuse_other_field_format(start);
  return open_text_grid(bytes->read_all(limits::driver_file_bytes), reading, preparation);
}

void check_choices(const FieldReading& reading, const FieldContents& contents) {
  const auto refuse_if = [](bool is_in_vain, const char* option, const char* reason) {
    if (is_in_vain) throw InputError(Remedy{option} + " cannot be used, since " + reason);
  };
  refuse_if(!reading.channel.empty() && contents.channels.empty(), "channel", "it has no channels");
  refuse_if(reading.frame_axis && contents.shape.empty(), "frame-axis",
            "it is not a NumPy array of frames");
  refuse_if(!reading.columns.empty() && contents.columns.empty() && contents.arrays.empty(),
            "columns", "it is not a table of points");
}

}  // namespace

bool is_png(std::string_view bytes) { return bytes.starts_with("\x89PNG"); }

bool is_tiff(std::string_view bytes) {
  using namespace std::string_view_literals;
  const std::string_view start = bytes.substr(0, 4);
  return start == "II*\0"sv || start == "MM\0*"sv || start == "II+\0"sv || start == "MM\0+"sv;
}

GridPointer open_grid_file(const SharedBytes& bytes, const FieldReading& reading,
                           const Preparation& preparation) {
  constexpr std::size_t most = limits::driver_file_bytes;
  GridPointer file = open_unpacked_grid(
      is_gzip(bytes->read(0, 2)) ? bytes_in_memory(decompressed(bytes->read_all(most), most))
                                 : bytes,
      reading, preparation);
  check_choices(reading, file->contents);
  return file;
}

}  // namespace isct
