#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace isct {

bool is_gzip(std::string_view bytes);
bool is_zip(std::string_view bytes);

[[noreturn]] void refuse_damaged_packing();

/// Unpacks a gzip or zlib stream. Throws InputError if it is damaged, or as soon as it has given
/// more than `most_bytes`, so that a small file cannot fill the memory.
std::string decompressed(std::string_view bytes, std::size_t most_bytes);

struct ZipMember {
  std::string name;
  std::string bytes{};
};

/// The files of a zip archive, in its order. Only those whose name `is_wanted` are unpacked.
/// Throws InputError if the archive is damaged, or those together have more than `most_bytes`.
std::vector<ZipMember> zip_members(std::string_view bytes,
                                   const std::function<bool(std::string_view name)>& is_wanted,
                                   std::size_t most_bytes);

}  // namespace isct
