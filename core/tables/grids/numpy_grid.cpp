#include <algorithm>

#include "core/support/error.h"
#include "core/support/text.h"
#include "core/tables/formats/npy_header.h"
#include "core/tables/formats/numpy_curves.h"
#include "core/tables/grids/grid_file.h"
#include "core/tables/grids/point_table.h"

namespace isct {
namespace {

constexpr std::size_t longest_npy_header = 1 << 16;

std::vector<std::size_t> sides_longer_than_one(const NpyHeader& header) {
  std::vector<std::size_t> sides = header.shape;
  std::erase(sides, 1);
  return sides;
}

class NpyGrid final : public GridFile {
 public:
  explicit NpyGrid(SharedBytes bytes)
      : bytes_(std::move(bytes)), header_(bytes_->read(0, longest_npy_header)) {
    if (header_.kind == 'c')
      throw InputError("the array is complex; save its real part, its modulus or its argument");
    find_frames(sides_longer_than_one(header_));
    check_field_size(width_, height_);
    const std::uint64_t frame_bytes = width_ * height_ * channels_ * header_.number_size;
    const std::uint64_t data_bytes = bytes_->size() - header_.size;
    if (frames == 0 || data_bytes / frame_bytes < frames) refuse_damaged_array();
    if (data_bytes > frames * frame_bytes)
      throw InputError("more follows the array; save one array to a file");
    check_not_points();
  }

  Field read(std::size_t frame) override {
    const std::size_t count = width_ * height_ * channels_;
    const std::string data = header_.is_fortran_order && frames > 1
                                 ? interleaved_frame(frame)
                                 : bytes_->read(header_.size + frame * count * header_.number_size,
                                                count * header_.number_size);
    Field field(width_, height_);
    for (std::size_t y = 0; y < height_; ++y) {
      for (std::size_t x = 0; x < width_; ++x) {
        const auto channel = [&](std::size_t c) {
          return header_.number(data, header_.is_fortran_order ? (c * width_ + x) * height_ + y
                                                               : (y * width_ + x) * channels_ + c);
        };
        field.at(x, y) = channels_ == 1 ? channel(0)
                         : channels_ == 4 && channel(3) == 0
                             ? std::nan("")
                             : brightness(channel(0), channel(1), channel(2));
      }
    }
    return field;
  }

 private:
  /// NumPy's users put the points into the columns as often as into the rows.
  void check_not_points() {
    if (std::min(width_, height_) > most_point_columns || channels_ > 1) return;
    const Field first = read(0);
    const auto values_from = [&](std::size_t start, std::size_t stride, std::size_t count) {
      std::vector<double> values(count);
      for (std::size_t i = 0; i < count; ++i) values[i] = first.values[start + i * stride];
      return values;
    };
    check_not_point_table(
        height_, width_, height_, [&](std::size_t y) { return values_from(y * width_, 1, width_); },
        notes);
    check_not_point_table(
        width_, height_, 0, [&](std::size_t x) { return values_from(x, width_, height_); }, notes);
  }

  void find_frames(std::vector<std::size_t> sides) {
    const std::string shape = "an array of " + header_.shape_text() + " values";
    if (sides.size() < 2 || sides.size() > 3)
      throw InputError(shape + " is not a field, whose indices are y and x, or frame, y and x");
    const bool ends_in_channels = sides.back() <= 4 && sides[sides.size() - 2] > 16;
    if (ends_in_channels && sides.size() == 3 && sides[2] >= 3 && header_.kind == 'u') {
      channels_ = sides.back();
      sides.pop_back();
      is_image = true;
      notes.emplace_back(colour_note);
    } else if (ends_in_channels) {
      throw InputError(shape + " looks like a list of points or vectors, and not like a field; " +
                       (sides.size() == 3 ? "save one component, such as a[:, :, 0]"
                                          : "open it as curves, or put the values on a grid"));
    }
    if (sides.size() == 3 && sides[2] < std::min(sides[0], sides[1]) &&
        (sides[0] == sides[1] || sides[2] < 16)) {
      notes.push_back("took the first index of " + shape +
                      " as the frame; if the last is, save numpy.moveaxis(a, -1, 0) instead");
    }
    frames = sides.size() == 3 ? sides[0] : 1;
    height_ = sides[sides.size() - 2];
    width_ = sides.back();
  }

  /// In Fortran's order the frame's index runs fastest, so one frame takes a pass through the whole
  /// array. Each pass therefore keeps the next frames too.
  std::string interleaved_frame(std::size_t frame) {
    if (frame >= first_kept_ && frame - first_kept_ < kept_.size())
      return kept_[frame - first_kept_];
    const std::size_t size = header_.number_size;
    const std::size_t cells = width_ * height_;
    std::vector<std::string> kept(std::min(frames - frame, 1 + (128 << 20) / (cells * size)));
    const std::size_t cells_at_once = 1 + (4 << 20) / (frames * size);
    for (std::size_t cell = 0; cell < cells; cell += cells_at_once) {
      const std::string piece =
          bytes_->read(header_.size + cell * frames * size, cells_at_once * frames * size);
      for (std::size_t i = 0; i < kept.size(); ++i) {
        for (std::size_t at = (frame + i) * size; at < piece.size(); at += frames * size)
          kept[i].append(piece, at, size);
      }
    }
    first_kept_ = frame;
    kept_ = std::move(kept);
    return kept_.front();
  }

  SharedBytes bytes_;
  NpyHeader header_;
  std::size_t width_ = 0;
  std::size_t height_ = 0;
  std::size_t channels_ = 1;
  std::size_t first_kept_ = 0;
  std::vector<std::string> kept_;
};

/// Why an array of an archive is no field. It is empty if it is one.
std::string obstacle_to_grid(const SharedBytes& bytes) {
  try {
    const NpyGrid grid(bytes);
    return {};
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string listed_names(const std::vector<std::string>& names) {
  constexpr std::size_t most = 8;
  std::string text;
  for (std::size_t i = 0; i < std::min(most, names.size()); ++i)
    text += (i == 0 ? "" : ", ") + in_quotes(names[i]);
  return text +
         (names.size() > most ? " and " + std::to_string(names.size() - most) + " more" : "");
}

/// The arrays that numpy.savez(file, *frames) writes, one after another.
class ArraySequence final : public GridFile {
 public:
  explicit ArraySequence(std::vector<SharedBytes> members) : members_(std::move(members)) {
    frames = members_.size();
    notes.push_back("took the " + std::to_string(frames) + " unnamed arrays as frames");
  }

  Field read(std::size_t frame) override {
    NpyGrid grid(members_[frame]);
    if (grid.frames > 1)
      throw InputError("its arrays are stacks themselves; choose one with " + Remedy{"array"});
    return grid.read(0);
  }

 private:
  std::vector<SharedBytes> members_;
};

}  // namespace

std::unique_ptr<GridFile> open_npy_grid(const SharedBytes& bytes) {
  return std::make_unique<NpyGrid>(bytes);
}

std::unique_ptr<GridFile> open_npz_grid(const SharedBytes& bytes, std::string_view array) {
  std::vector<std::string> names;
  std::vector<SharedBytes> grids;
  SharedBytes chosen;
  std::string obstacle = "the archive has no NumPy arrays; unpack it first";
  std::uint64_t largest = 0;  // of the arrays that are no fields
  const std::vector<ArchivedFile> files = files_in_zip(bytes);
  for (const ArchivedFile& file : files) {
    if (file.name == "xl/workbook.xml" || file.name == "content.xml")
      throw InputError(
          "it is a spreadsheet, which isct cannot read as a field; save the sheet as CSV");
  }
  for (const auto& [name, member] : arrays_among(files)) {
    if (name == array) chosen = member;
    if (const std::string own = obstacle_to_grid(member); own.empty()) {
      names.push_back(name);
      grids.push_back(member);
    } else if (member->size() > largest) {
      largest = member->size();
      obstacle = "array " + in_quotes(name) + ": " + own;
    }
  }
  // A damaged or oversized field must not be passed over for a smaller array beside it.
  const auto is_larger = [=](const SharedBytes& grid) { return grid->size() > largest; };
  if (!chosen && (names.empty() || (array.empty() && std::ranges::none_of(grids, is_larger))))
    throw InputError(
        obstacle +
        (names.empty() ? "" : "; or use " + Remedy{"array"} + " for " + listed_names(names)));
  if (!chosen && !array.empty())
    throw InputError("it has no array " + in_quotes(array) + "; choose among " +
                     listed_names(names));
  if (!chosen && names.size() == 1) chosen = grids.front();
  const auto is_unnamed = [](const std::string& name) { return name.starts_with("arr_"); };
  if (!chosen && !std::ranges::all_of(names, is_unnamed)) {
    throw SeveralArrays("it has several arrays; choose one with " + Remedy{"array"} + ", among " +
                            listed_names(names),
                        names);
  }
  return chosen ? open_npy_grid(chosen) : std::make_unique<ArraySequence>(std::move(grids));
}

}  // namespace isct
