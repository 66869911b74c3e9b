#include "core/tables/grids/grid_file.h"

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/tables/formats/compression.h"
#include "core/tables/formats/other_formats.h"
#include "core/tables/npy.h"

namespace isct {
namespace {

std::unique_ptr<GridFile> open_unpacked_grid(const SharedBytes& bytes, std::string_view array) {
  const std::string start = bytes->read(0, 512);
  if (start.empty()) throw InputError("it is empty");
  if (is_gzip(start)) throw InputError("it is compressed twice; unpack it first");
  if (is_zip(start)) return open_npz_grid(bytes, array);
  if (is_npy(start)) return open_npy_grid(bytes);
  if (is_png(start)) return open_png_grid(bytes);
  if (is_tiff(start)) return open_tiff_grid(bytes);
  refuse_other_field_format(start);
  return open_text_grid(bytes->read_all(limits::driver_file_bytes));
}

}  // namespace

bool is_png(std::string_view bytes) { return bytes.starts_with("\x89PNG"); }

bool is_tiff(std::string_view bytes) {
  using namespace std::string_view_literals;
  const std::string_view start = bytes.substr(0, 4);
  return start == "II*\0"sv || start == "MM\0*"sv || start == "II+\0"sv || start == "MM\0+"sv;
}

std::unique_ptr<GridFile> open_grid_file(const SharedBytes& bytes, std::string_view array) {
  constexpr std::size_t most = limits::driver_file_bytes;
  return open_unpacked_grid(is_gzip(bytes->read(0, 2))
                                ? bytes_in_memory(decompressed(bytes->read_all(most), most))
                                : bytes,
                            array);
}

}  // namespace isct
