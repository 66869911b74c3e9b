// Decides which arrays of a .npz file are the field.
#include <algorithm>
#include <map>
#include <utility>

#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/formats/npy_header.h"
#include "core/tables/formats/numpy_curves.h"
#include "core/tables/grids/grid_file.h"

namespace isct {
namespace {

/// The arrays that numpy.savez(file, *frames) writes, one after another.
class ArraySequence final : public GridFile {
 public:
  ArraySequence(std::vector<SharedBytes> members, FieldReading reading, Preparation preparation)
      : members_(std::move(members)),
        reading_(std::move(reading)),
        preparation_(std::move(preparation)) {
    frames = members_.size();
    contents = open_npy_grid(members_.front(), reading_, preparation_)->contents;
    notes.emplace_back("took the " + std::to_string(frames) + " unnamed arrays as frames");
  }

  Field read(std::size_t frame) override {
    const GridPointer grid = open_npy_grid(members_[frame], reading_, preparation_);
    if (grid->frames > 1)
      throw InputError("its arrays are stacks themselves; choose one with " + Remedy{"array"});
    return grid->read(0);
  }

 private:
  std::vector<SharedBytes> members_;
  FieldReading reading_;
  Preparation preparation_;
};

/// Gives the frames of an array the shape of its cells, and exchanges x and y if x runs down its
/// rows.
class PlacedArray final : public GridFile {
 public:
  PlacedArray(GridPointer array, double aspect, bool is_turned)
      : array_(std::move(array)), is_turned_(is_turned) {
    frames = array_->frames;
    contents = array_->contents;
    notes = array_->notes;
    if (is_turned)
      notes.emplace_back("exchanged the rows and columns, so that x runs along the rows");
    aspect_ = noted_aspect(aspect, notes);
  }

  Field read(std::size_t frame) override {
    Field field = array_->read(frame);
    if (is_turned_) {
      const Field stored = std::exchange(field, Field(field.height, field.width));
      for (std::size_t y = 0; y < field.height; ++y) {
        for (std::size_t x = 0; x < field.width; ++x) field.at(x, y) = stored.at(y, x);
      }
    }
    field.aspect = aspect_;
    return field;
  }

 private:
  GridPointer array_;
  double aspect_;
  bool is_turned_;
};

/// An array of coordinates, with one index or with two.
struct CoordinateArray {
  CoordinateArray(const SharedBytes& bytes, const std::string& name) {
    const NpyHeader header(bytes->read(0, 1 << 16));
    const std::size_t size = header.element_size();
    const auto at = [&](std::size_t index) {
      const std::string data = bytes->read(header.size + index * size, size);
      if (data.size() < size) refuse_damaged_array();
      return header.number(data, 0);
    };
    std::optional<double> found;
    for (std::size_t i = 0; i < header.shape.size() && header.shape.size() <= 2; ++i) {
      const std::size_t length = header.shape[i];
      const bool is_fastest = header.shape.size() == 1 || (i == 0) == header.is_fortran_order;
      const std::size_t stride = is_fastest ? 1 : header.shape[1 - i];
      if (length < 2) continue;
      const double own = (at((length - 1) * stride) - at(0)) / static_cast<double>(length - 1);
      if (own == 0) continue;
      const std::size_t middle = length / 2;
      const bool is_even = std::abs(at(middle * stride) - at(0) -
                                    static_cast<double>(middle) * own) <= 0.45 * std::abs(own);
      found = found || !is_even ? std::nan("") : own;
      points = length;
      if (header.shape.size() == 2) runs_down = i == 0;
    }
    if (!std::isfinite(step = found.value_or(std::nan(""))))
      throw InputError("the array " + in_quotes(name) + " is not a coordinate of a regular grid");
  }

  double step;
  std::size_t points = 0;
  std::optional<bool> runs_down;  ///< from row to row; unknown for one index
};

/// Whether x runs down the rows of a frame. Coordinates with one index show that by their lengths.
bool runs_down_rows(const CoordinateArray& x, const CoordinateArray& y, const Field& frame) {
  if (x.runs_down && x.runs_down == y.runs_down)
    throw InputError("its arrays x and y change along the same index");
  const bool is_turned = x.runs_down.value_or(x.points != frame.width);
  if (x.points != (is_turned ? frame.height : frame.width) ||
      y.points != (is_turned ? frame.width : frame.height)) {
    throw InputError("its arrays x and y give a grid of " + grouped_text(x.points) + " × " +
                     grouped_text(y.points) + " points, but a frame has " +
                     grouped_text(frame.width) + " × " + grouped_text(frame.height) + "; see " +
                     Remedy{"frame-axis"});
  }
  return is_turned;
}

class Archive {
 public:
  Archive(const SharedBytes& bytes, FieldReading reading, Preparation preparation)
      : reading_(std::move(reading)), preparation_(std::move(preparation)) {
    const std::vector<ArchivedFile> files = files_in_zip(bytes);
    for (const ArchivedFile& file : files) {
      if (file.name == "xl/workbook.xml" || file.name == "content.xml")
        throw InputError(
            "it is a spreadsheet, which isct cannot read as a field; save the sheet as CSV");
    }
    for (const auto& [name, member] : arrays_among(files)) {
      members_[name] = member;
      sort_in(name, member);
    }
  }

  GridPointer open() const {
    const bool is_of_arrays = reading_.array.empty() && !reading_.vorticity.empty() &&
                              names_.size() > 1 && !is_sequence();
    GridPointer file = is_of_arrays ? open_velocity() : open_one();
    if (names_.size() > 1) file->contents.arrays = names_;
    return file;
  }

 private:
  void sort_in(const std::string& name, const SharedBytes& member) {
    try {
      open_npy_grid(member, {}, {});
    } catch (const AmbiguousField&) {
      // It is a field once the user has chosen.
    } catch (const InputError& error) {
      if (member->size() <= largest_other_) return;
      largest_other_ = member->size();
      obstacle_ = "array " + in_quotes(name) + ": " + error.message();
      return;
    }
    names_.push_back(name);
  }

  bool is_sequence() const {
    return std::ranges::all_of(names_,
                               [](const std::string& name) { return name.starts_with("arr_"); });
  }

  const SharedBytes& member(const std::string& name) const {
    if (!members_.contains(name))
      throw InputError("it has no array " + in_quotes(name) + "; choose among " +
                       listed_names(names_));
    return members_.at(name);
  }

  /// The names of the arrays of coordinates, if there are both.
  std::vector<std::string> own_axes() const {
    for (const auto& [x, y] : {std::pair("x", "y"), {"X", "Y"}}) {
      if (members_.contains(x) && members_.contains(y)) return {x, y};
    }
    return {};
  }

  /// It keeps its rows and columns, and takes its cells' shape from the coordinates if they fit.
  GridPointer open_array(const std::string& name) const {
    GridPointer file = open_npy_grid(member(name), reading_, preparation_);
    const std::vector<std::string> axes = own_axes();
    if (axes.empty()) return file;
    const Field first = file->read(0);
    double aspect = 1;
    try {
      const CoordinateArray x(member(axes[0]), axes[0]);
      const CoordinateArray y(member(axes[1]), axes[1]);
      aspect = std::abs(runs_down_rows(x, y, first) ? x.step / y.step : y.step / x.step);
    } catch (const InputError& error) {
      file->notes.push_back("took the cells as square, since " + error.message());
    }
    return std::make_unique<PlacedArray>(std::move(file), aspect, false);
  }

  GridPointer open_one() const {
    if (!reading_.array.empty() && !names_.empty()) return open_array(reading_.array);
    // A damaged or oversized field must not be passed over for a smaller array beside it.
    const auto is_larger = [&](const std::string& name) {
      return member(name)->size() > largest_other_;
    };
    if (std::ranges::none_of(names_, is_larger)) {
      throw InputError(
          obstacle_ +
          (names_.empty() ? "" : "; or use " + Remedy{"array"} + " for " + listed_names(names_)));
    }
    if (names_.size() == 1) return open_array(names_.front());
    if (!is_sequence()) {
      throw SeveralArrays("it has several arrays; choose one with " + Remedy{"array"} +
                              ", or two with " + Remedy{"vorticity"} + ", among " +
                              listed_names(names_),
                          names_);
    }
    std::vector<SharedBytes> grids;
    for (const std::string& name : names_) grids.push_back(member(name));
    return std::make_unique<ArraySequence>(std::move(grids), reading_, preparation_);
  }

  /// The arrays x and y give the steps, if there are any.
  GridPointer open_velocity() const {
    const auto parts = parts_of_choice(reading_.vorticity, "vorticity", 2, 2);
    const auto component = [&](std::size_t i) {
      return open_npy_grid(member(parts[i]),
                           {.channel = reading_.channel, .frame_axis = reading_.frame_axis}, {});
    };
    const std::vector<std::string> axes =
        reading_.columns.empty() ? own_axes() : parts_of_choice(reading_.columns, "columns", 2, 2);
    if (axes.empty()) return open_vorticity(component(0), component(1), preparation_);
    const CoordinateArray x(member(axes[0]), axes[0]);
    const CoordinateArray y(member(axes[1]), axes[1]);
    const bool is_turned = runs_down_rows(x, y, component(0)->read(0));
    const auto placed = [&](std::size_t i) {
      return std::make_unique<PlacedArray>(component(i), std::abs(y.step / x.step), is_turned);
    };
    GridPointer file =
        open_vorticity(placed(0), placed(1), preparation_, std::array{x.step, y.step});
    if (!x.runs_down && x.points == y.points)
      file->notes.emplace_back(
          "took the last index of the square arrays as x; if it is y, transpose them");
    return file;
  }

  FieldReading reading_;
  Preparation preparation_;
  std::map<std::string, SharedBytes> members_;
  std::vector<std::string> names_;  // of the arrays that could be fields
  Message obstacle_ = "the archive has no NumPy arrays; unpack it first";
  std::uint64_t largest_other_ = 0;
};

}  // namespace

GridPointer open_npz_grid(const SharedBytes& bytes, const FieldReading& reading,
                          const Preparation& preparation) {
  return Archive(bytes, reading, preparation).open();
}

}  // namespace isct
