#include "core/tables/formats/compression.h"

#define ZLIB_CONST
#include <zip.h>
#include <zlib.h>

#include <array>
#include <memory>

#include "core/support/error.h"

namespace isct {
namespace {

void check_unpacked_size(std::size_t size, std::size_t most_bytes) {
  if (size > most_bytes)
    throw InputError("it is larger than " + std::to_string(most_bytes >> 20) + " MB when unpacked");
}

using ZipArchive = std::unique_ptr<zip_t, decltype(&zip_discard)>;

ZipArchive open_zip(std::string_view bytes) {
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  if (source == nullptr) throw std::bad_alloc();
  ZipArchive archive(zip_open_from_source(source, ZIP_RDONLY, nullptr), zip_discard);
  if (archive) return archive;  // which now owns the source
  zip_source_free(source);
  refuse_damaged_packing();
}

}  // namespace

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

std::vector<ZipMember> zip_members(std::string_view bytes,
                                   const std::function<bool(std::string_view name)>& is_wanted,
                                   std::size_t most_bytes) {
  const ZipArchive archive = open_zip(bytes);
  std::vector<ZipMember> members;
  std::size_t total = 0;
  std::array<char, 1 << 16> piece;
  for (zip_int64_t i = 0; i < zip_get_num_entries(archive.get(), 0); ++i) {
    const char* name = zip_get_name(archive.get(), i, 0);
    if (name == nullptr) refuse_damaged_packing();
    ZipMember& member = members.emplace_back(ZipMember{name});
    if (!is_wanted(member.name)) continue;
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(archive.get(), i, 0), zip_fclose);
    if (!file) refuse_damaged_packing();
    // The size that the archive states may be false, so the bytes are counted as they come.
    while (const zip_int64_t count = zip_fread(file.get(), piece.data(), piece.size())) {
      if (count < 0) refuse_damaged_packing();
      check_unpacked_size(total += static_cast<std::size_t>(count), most_bytes);
      member.bytes.append(piece.data(), static_cast<std::size_t>(count));
    }
  }
  return members;
}

}  // namespace isct
