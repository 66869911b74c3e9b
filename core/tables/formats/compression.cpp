#include "core/tables/formats/compression.h"

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <memory>

#include "core/support/error.h"

namespace isct {

void check_unpacked_size(std::uint64_t size, std::size_t most_bytes) {
  if (size > most_bytes)
    throw InputError("it is larger than " + std::to_string(most_bytes >> 20) + " MB when unpacked");
}

void refuse_damaged_packing() { throw InputError("its compressed data are damaged or cut short"); }

bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

bool is_zip(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

std::string decompressed(std::string_view bytes, std::size_t most_bytes) {
  check_unpacked_size(bytes.size(), most_bytes);
  constexpr int either_header = MAX_WBITS + 32;
  z_stream stream{};
  if (inflateInit2(&stream, either_header) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> cleanup(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());

  std::string unpacked;
  std::array<char, 1 << 16> piece;
  for (;;) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = piece.size();
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) refuse_damaged_packing();
    unpacked.append(piece.data(), piece.size() - stream.avail_out);
    check_unpacked_size(unpacked.size(), most_bytes);
    if (status != Z_STREAM_END) continue;
    // Appending to a gzip file starts a further stream.
    if (!is_gzip(bytes.substr(bytes.size() - stream.avail_in))) return unpacked;
    inflateReset(&stream);
  }
}

}  // namespace isct
