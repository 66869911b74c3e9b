#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace isct {

bool is_gzip(std::string_view bytes);
bool is_zip(std::string_view bytes);

[[noreturn]] void refuse_damaged_packing();

/// Throws InputError if there are too many unpacked bytes.
void check_unpacked_size(std::uint64_t size, std::size_t most_bytes);

/// Unpacks a gzip or zlib stream. Throws InputError if it is damaged, or as soon as it has given
/// more than `most_bytes`, so that a small file cannot fill the memory.
std::string decompressed(std::string_view bytes, std::size_t most_bytes);

}  // namespace isct
