// The frames in a user's files: .npy, .npz, a text matrix, a table of points, PNG or TIFF.
// docs/fields.md says how each is read.
#pragma once

#include <filesystem>
#include <memory>
#include <mutex>

#include "core/fields/preparation.h"
#include "core/support/error.h"
#include "core/support/progress.h"

namespace isct {

class GridFile;

/// Says what the data in a file are. Each text is empty if the file is to decide. Columns and
/// channels are named, or counted from 1.
struct FieldReading {
  std::string array{};    ///< of a .npz file
  std::string columns{};  ///< "X,Y,VALUE" in a table of points, or "X,Y"
  std::string
      vorticity{};  ///< "U,V": the field is the vorticity of these columns, arrays or channels
  std::string channel{};
  std::optional<int> frame_axis{};  ///< the index of an array that counts its frames, as in NumPy

  bool operator==(const FieldReading&) const = default;
};

/// What there is to choose from in a file.
struct FieldContents {
  std::vector<std::string> arrays{};
  std::vector<std::string> columns{};
  std::vector<std::string> channels{};
  std::vector<std::size_t> shape{};  ///< of an array
};

/// A file holds several quantities that could be the field, and none was chosen.
struct AmbiguousField : InputError {
  AmbiguousField(const Message& message, FieldContents found)
      : InputError(message), contents(std::move(found)) {}

  FieldContents contents;
};

/// The same for the arrays of an archive.
struct SeveralArrays : AmbiguousField {
  SeveralArrays(const Message& message, std::vector<std::string> found)
      : AmbiguousField(message, {.arrays = found}), names(std::move(found)) {}

  std::vector<std::string> names;
};

/// The frames of some files, in order. One file is open at a time, and a frame is read only when it
/// is asked for. Errors are InputErrors that name the file.
class FieldFiles final : public Frames {
 public:
  /// `array` names the array to take from each .npz file that has several.
  explicit FieldFiles(std::vector<std::filesystem::path> paths, std::string array = {},
                      const Progress& progress = {});
  /// The frames are not prepared. Only a vorticity needs the missing values and the aspect earlier.
  FieldFiles(std::vector<std::filesystem::path> paths, FieldReading reading,
             Preparation preparation, const Progress& progress);
  ~FieldFiles() override;

  std::size_t count() const override { return ends_.back(); }
  /// Infinite values count as missing.
  Field read(std::size_t index) const override;

  const std::filesystem::path& path_of(std::size_t index) const { return paths_[file_of(index)]; }
  /// Whether the first row is meant to be shown at the top.
  bool is_image() const { return is_image_; }
  /// What was skipped or interpreted, each kind once.
  const std::vector<std::string>& notes() const { return notes_; }
  /// The same as data.
  const std::vector<Message>& messages() const { return messages_; }
  const std::vector<std::filesystem::path>& paths() const { return paths_; }
  /// Of the first file.
  const FieldContents& contents() const { return contents_; }

 private:
  std::size_t file_of(std::size_t index) const;
  GridFile& open(std::size_t file) const;

  std::vector<std::filesystem::path> paths_;
  FieldReading reading_;
  Preparation preparation_;
  FieldContents contents_;
  std::vector<std::size_t> ends_;  // the number of frames up to each file's end
  bool is_image_ = false;
  std::vector<Message> messages_;
  std::vector<std::string> notes_;

  mutable std::mutex mutex_;
  mutable std::unique_ptr<GridFile> open_file_;
  mutable std::size_t open_number_ = 0;
};

}  // namespace isct
