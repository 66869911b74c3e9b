// The frames in a user's files: .npy, .npz, a text matrix, PNG or TIFF. docs/fields.md says how
// each is read.
#pragma once

#include <filesystem>
#include <memory>
#include <mutex>

#include "core/fields/field.h"
#include "core/support/error.h"
#include "core/support/progress.h"

namespace isct {

class GridFile;

/// An archive holds several arrays that could be the field, and none was named.
struct SeveralArrays : InputError {
  SeveralArrays(const Message& message, std::vector<std::string> found)
      : InputError(message), names(std::move(found)) {}

  std::vector<std::string> names;
};

/// The frames of some files, in order. One file is open at a time, and a frame is read only when it
/// is asked for. Errors are InputErrors that name the file.
class FieldFiles final : public Frames {
 public:
  /// `array` names the array to take from each .npz file that has several.
  explicit FieldFiles(std::vector<std::filesystem::path> paths, std::string array = {},
                      const Progress& progress = {});
  ~FieldFiles() override;

  std::size_t count() const override { return ends_.back(); }
  /// Infinite values count as missing.
  Field read(std::size_t index) const override;

  const std::filesystem::path& path_of(std::size_t index) const { return paths_[file_of(index)]; }
  /// Whether the first row is meant to be shown at the top.
  bool is_image() const { return is_image_; }
  /// What was skipped or interpreted, each kind once.
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  std::size_t file_of(std::size_t index) const;
  GridFile& open(std::size_t file) const;

  std::vector<std::filesystem::path> paths_;
  std::string array_;
  std::vector<std::size_t> ends_;  // the number of frames up to each file's end
  bool is_image_ = false;
  std::vector<std::string> notes_;

  mutable std::mutex mutex_;
  mutable std::unique_ptr<GridFile> open_file_;
  mutable std::size_t open_number_ = 0;
};

}  // namespace isct
