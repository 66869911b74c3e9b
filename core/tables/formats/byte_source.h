// Bytes that are read piece by piece, so that a file need not fit into memory.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace isct {

class ByteSource {
 public:
  virtual ~ByteSource() = default;
  virtual std::uint64_t size() const = 0;
  /// It gives fewer bytes only at the end. Throws InputError.
  virtual std::string read(std::uint64_t offset, std::size_t count) = 0;

  /// Throws InputError if there are more than `most_bytes`.
  std::string read_all(std::size_t most_bytes);
};

using SharedBytes = std::shared_ptr<ByteSource>;

/// Throws InputError if the file cannot be opened.
SharedBytes bytes_of_file(const std::filesystem::path& path);
SharedBytes bytes_in_memory(std::string bytes);

struct ArchivedFile {
  std::string name;
  SharedBytes bytes;  ///< unpacked as they are read; going back means starting again
};

/// The files of a zip archive. Throws InputError if it is damaged.
std::vector<ArchivedFile> files_in_zip(const SharedBytes& archive);

}  // namespace isct
