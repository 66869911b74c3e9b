#include "core/tables/field_files.h"

#include <algorithm>
#include <cmath>

#include "core/tables/grids/grid_file.h"

namespace isct {
namespace {

std::string utf8_of(const std::filesystem::path& path) {
  const std::u8string text = path.u8string();
  std::string plain(text.begin(), text.end());
  std::ranges::replace_if(
      plain, [](unsigned char c) { return c < ' '; }, '?');
  return plain;
}

template <class Read>
auto naming_field_file(const std::filesystem::path& path, const Read& read) {
  const auto named = [&](const InputError& error) {
    return "cannot open '" + utf8_of(path) + "': " + error.message();
  };
  try {
    return read();
  } catch (const SeveralArrays& error) {
    throw SeveralArrays(named(error), error.names);
  } catch (const AmbiguousField& error) {
    throw AmbiguousField(named(error), error.contents);
  } catch (const InputError& error) {
    throw InputError(named(error));
  }
}

}  // namespace

FieldFiles::FieldFiles(std::vector<std::filesystem::path> paths, std::string array,
                       const Progress& progress)
    : FieldFiles(std::move(paths), {.array = std::move(array)}, {}, progress) {}

FieldFiles::FieldFiles(std::vector<std::filesystem::path> paths, FieldReading reading,
                       Preparation preparation, const Progress& progress)
    : paths_(std::move(paths)), reading_(std::move(reading)), preparation_(std::move(preparation)) {
  if (paths_.empty()) throw InputError("a field needs at least one file");
  std::vector<Message> noted;
  for (std::size_t i = 0; i < paths_.size(); ++i) {
    progress.advance(static_cast<double>(i) / static_cast<double>(paths_.size()));
    const GridFile& file = *naming_field_file(paths_[i], [&] { return &open(i); });
    ends_.push_back((i == 0 ? 0 : ends_.back()) + file.frames);
    if (i == 0) std::tie(is_image_, contents_) = std::tie(file.is_image, file.contents);
    for (const Message& note : file.notes) {
      constexpr std::size_t most_notes = 8;
      if (noted.size() == most_notes || std::ranges::count(noted, note) > 0) continue;
      noted.push_back(note);
      messages_.push_back(Detail{utf8_of(paths_[i].filename())} + ": " + note);
    }
  }
  notes_ = texts_of(messages_);
}

FieldFiles::~FieldFiles() = default;

std::size_t FieldFiles::file_of(std::size_t index) const {
  if (index >= count()) throw InputError("there are only " + std::to_string(count()) + " frames");
  return std::ranges::upper_bound(ends_, index) - ends_.begin();
}

GridFile& FieldFiles::open(std::size_t file) const {
  if (!open_file_ || open_number_ != file) {
    open_file_.reset();
    open_file_ = open_grid_file(bytes_of_file(paths_[file]), reading_, preparation_);
    open_number_ = file;
  }
  return *open_file_;
}

Field FieldFiles::read(std::size_t index) const {
  const std::size_t file = file_of(index);
  const std::size_t first = file == 0 ? 0 : ends_[file - 1];
  const std::scoped_lock lock(mutex_);
  Field field = naming_field_file(paths_[file], [&] {
    if (open(file).frames != ends_[file] - first)
      throw InputError("it has changed since it was opened; open it again");
    return open(file).read(index - first);
  });
  for (double& value : field.values) value = std::isinf(value) ? std::nan("") : value;
  return field;
}

}  // namespace isct
