#include "core/tables/formats/byte_source.h"

#include <zip.h>

#include <cstring>
#include <fstream>

#include "core/support/error.h"
#include "core/tables/formats/compression.h"

namespace isct {
namespace {

std::size_t available(const ByteSource& source, std::uint64_t offset, std::size_t count) {
  return std::min<std::uint64_t>(count, source.size() - std::min(offset, source.size()));
}

class FileBytes final : public ByteSource {
 public:
  explicit FileBytes(const std::filesystem::path& path) {
    std::error_code error;
    size_ = std::filesystem::file_size(path, error);
    if (error) {
      throw InputError(std::filesystem::exists(path, error)
                           ? "it is not a regular file; a field cannot be read from a pipe"
                           : "there is no such file");
    }
    file_.open(path, std::ios::binary);
    if (!file_) throw InputError("it cannot be read; check its permissions");
  }

  std::uint64_t size() const override { return size_; }
  std::string read(std::uint64_t offset, std::size_t count) override {
    std::string bytes(available(*this, offset, count), 0);
    file_.clear();
    if (!bytes.empty() &&
        !file_.seekg(static_cast<std::streamoff>(offset)).read(bytes.data(), std::ssize(bytes)))
      throw InputError("it could not be read, or has changed since it was opened");
    return bytes;
  }

 private:
  std::ifstream file_;
  std::uint64_t size_;
};

class MemoryBytes final : public ByteSource {
 public:
  explicit MemoryBytes(std::string bytes) : bytes_(std::move(bytes)) {}

  std::uint64_t size() const override { return bytes_.size(); }
  std::string read(std::uint64_t offset, std::size_t count) override {
    return bytes_.substr(std::min(offset, size()), count);
  }

 private:
  std::string bytes_;
};

/// An open archive, which libzip reads through a ByteSource.
class OpenZip {
 public:
  explicit OpenZip(SharedBytes bytes) : bytes_(std::move(bytes)) {
    zip_error_init(&error_);
    zip_source_t* source = zip_source_function_create(answer, this, nullptr);
    if (source == nullptr) throw std::bad_alloc();
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (archive_) return;  // which now owns the source
    zip_source_free(source);
    refuse_damaged_packing();
  }

  zip_t* get() const { return archive_.get(); }

 private:
  static zip_int64_t answer(void* self, void* data, zip_uint64_t length, zip_source_cmd_t command) {
    try {
      return static_cast<OpenZip*>(self)->carry_out(command, data, length);
    } catch (const std::exception&) {
      return -1;  // no exception may pass through C
    }
  }

  zip_int64_t carry_out(zip_source_cmd_t command, void* data, zip_uint64_t length) {
    if (command == ZIP_SOURCE_READ) {
      const std::string piece = bytes_->read(position_, length);
      std::memcpy(data, piece.data(), piece.size());
      position_ += piece.size();
      return std::ssize(piece);
    }
    if (command == ZIP_SOURCE_STAT) {
      auto* facts = static_cast<zip_stat_t*>(data);
      zip_stat_init(facts);
      facts->size = bytes_->size();
      facts->valid = ZIP_STAT_SIZE;
      return sizeof(zip_stat_t);
    }
    if (command == ZIP_SOURCE_SEEK) {
      const zip_int64_t place =
          zip_source_seek_compute_offset(position_, bytes_->size(), data, length, &error_);
      if (place >= 0) position_ = place;
      return place < 0 ? -1 : 0;
    }
    if (command == ZIP_SOURCE_OPEN) position_ = 0;
    if (command == ZIP_SOURCE_TELL) return static_cast<zip_int64_t>(position_);
    if (command == ZIP_SOURCE_ERROR) return zip_error_to_data(&error_, data, length);
    return command == ZIP_SOURCE_SUPPORTS ? ZIP_SOURCE_SUPPORTS_SEEKABLE : 0;
  }

  SharedBytes bytes_;
  std::uint64_t position_ = 0;
  zip_error_t error_{};
  std::unique_ptr<zip_t, decltype(&zip_discard)> archive_{nullptr, zip_discard};
};

class ZippedBytes final : public ByteSource {
 public:
  ZippedBytes(std::shared_ptr<OpenZip> archive, const zip_stat_t& facts)
      : archive_(std::move(archive)), index_(facts.index), size_(facts.size) {}

  std::uint64_t size() const override { return size_; }
  std::string read(std::uint64_t offset, std::size_t count) override {
    if (!file_ || offset < position_) {
      file_.reset(zip_fopen_index(archive_->get(), index_, 0));
      if (!file_) refuse_damaged_packing();
      position_ = 0;
    }
    while (position_ < std::min(offset, size_))
      unpack(std::min<std::uint64_t>(offset - position_, 1 << 20));
    std::string bytes = unpack(available(*this, offset, count));
    // libzip compares the checksum when it is asked to read past the end.
    if (char beyond = 0; position_ == size_ && zip_fread(file_.get(), &beyond, 1) != 0) fail();
    return bytes;
  }

 private:
  std::string unpack(std::size_t count) {
    std::string bytes(count, 0);
    if (zip_fread(file_.get(), bytes.data(), count) != std::ssize(bytes)) fail();
    position_ += count;
    return bytes;
  }

  [[noreturn]] void fail() {
    file_.reset();
    refuse_damaged_packing();
  }

  std::shared_ptr<OpenZip> archive_;
  zip_uint64_t index_;
  std::uint64_t size_;
  std::uint64_t position_ = 0;
  std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file_{nullptr, zip_fclose};
};

}  // namespace

std::string ByteSource::read_all(std::size_t most_bytes) {
  if (size() > most_bytes)
    throw InputError("it is larger than " + std::to_string(most_bytes >> 20) + " MB");
  return read(0, size());
}

SharedBytes bytes_of_file(const std::filesystem::path& path) {
  return std::make_shared<FileBytes>(path);
}

SharedBytes bytes_in_memory(std::string bytes) {
  return std::make_shared<MemoryBytes>(std::move(bytes));
}

std::vector<ArchivedFile> files_in_zip(const SharedBytes& archive) {
  const auto zip = std::make_shared<OpenZip>(archive);
  std::vector<ArchivedFile> files;
  for (zip_int64_t i = 0; i < zip_get_num_entries(zip->get(), 0); ++i) {
    zip_stat_t facts;
    if (zip_stat_index(zip->get(), i, 0, &facts) != 0) refuse_damaged_packing();
    files.push_back({facts.name, std::make_shared<ZippedBytes>(zip, facts)});
  }
  return files;
}

}  // namespace isct
