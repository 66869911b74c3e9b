// Decides what the indices of a .npy file stand for.
#include <algorithm>

#include "core/support/error.h"
#include "core/tables/grids/array_frames.h"
#include "core/tables/grids/point_table.h"

namespace isct {
namespace {

NpyHeader checked_header(const SharedBytes& bytes) {
  constexpr std::size_t longest_npy_header = 1 << 16;
  NpyHeader header(bytes->read(0, longest_npy_header));
  if (header.kind == 'c')
    throw InputError("the array is complex; save its real part, its modulus or its argument");
  return header;
}

/// Throws InputError unless the file holds the array that its header describes, and no more.
void check_array_size(const NpyHeader& header, std::uint64_t file_size) {
  const std::uint64_t data_bytes = file_size - header.size;
  std::uint64_t needed = header.number_size;
  for (const std::size_t length : header.shape) {
    if (length == 0 || data_bytes / needed < length) refuse_damaged_array();
    needed *= length;
  }
  if (data_bytes > needed) throw InputError("more follows the array; save one array to a file");
}

std::vector<ArrayIndex> indices_of(const NpyHeader& header) {
  std::vector<ArrayIndex> indices(header.shape.size());
  for (std::size_t n = 0, stride = 1; n < indices.size(); ++n) {
    const std::size_t i = header.is_fortran_order ? n : indices.size() - 1 - n;
    indices[i] = {header.shape[i], stride};
    stride *= header.shape[i];
  }
  return indices;
}

std::vector<ArrayIndex> longer_than_one(std::vector<ArrayIndex> indices) {
  std::erase_if(indices, [](const ArrayIndex& index) { return index.length == 1; });
  return indices;
}

class NpyGrid final : public GridFile {
 public:
  NpyGrid(const SharedBytes& bytes, const NpyHeader& header, const FieldReading& reading)
      : shape_("an array of " + header.shape_text() + " values"),
        array_(bytes, header, roles_in(header, reading)) {
    check_array_size(header, bytes->size());
    frames = array_.count();
    contents.shape = header.shape;
  }

  Field read(std::size_t frame) override {
    Field field = array_.read(frame, shift_);
    if (!colours_) return field;
    const Field green = array_.read(frame, colours_->stride);
    const Field blue = array_.read(frame, 2 * colours_->stride);
    const Field alpha = colours_->length == 4 ? array_.read(frame, 3 * colours_->stride) : Field();
    for (std::size_t i = 0; i < field.values.size(); ++i) {
      const bool is_clear = !alpha.values.empty() && alpha.values[i] == 0;
      field.values[i] =
          is_clear ? std::nan("") : brightness(field.values[i], green.values[i], blue.values[i]);
    }
    return field;
  }

 private:
  ArrayRoles roles_in(const NpyHeader& header, const FieldReading& reading) {
    std::vector<ArrayIndex> indices = indices_of(header);
    std::vector<ArrayIndex> of_frames;
    if (reading.frame_axis) {
      const auto count = std::ssize(indices);
      if (*reading.frame_axis >= count || *reading.frame_axis < -count) {
        throw InputError(Remedy{"frame-axis"} + " must be from " + std::to_string(-count) + " to " +
                         std::to_string(count - 1) + " for " + shape_);
      }
      const auto chosen = indices.begin() + (*reading.frame_axis + count) % count;
      of_frames = {*chosen};
      indices.erase(chosen);
    }
    indices = longer_than_one(std::move(indices));
    if (indices.size() < 2)
      throw InputError(
          shape_ + " is not a field, which needs the indices y and x besides any for its frames");
    take_channel(indices, header, reading);
    const ArrayRoles roles{indices[indices.size() - 2], indices.back()};
    check_field_size(roles.columns.length, roles.rows.length);
    if (!reading.frame_axis && indices.size() > 2) note_other_order(indices);
    of_frames.insert(of_frames.begin(), indices.begin(), indices.end() - 2);
    return {roles.rows, roles.columns, of_frames};
  }

  /// The channels are a short last index. Without one, they are the index before y and x.
  void take_channel(std::vector<ArrayIndex>& indices, const NpyHeader& header,
                    const FieldReading& reading) {
    if (indices.size() < 3) return;
    const bool is_last = indices.back().length <= 4 && indices[indices.size() - 2].length > 16;
    const auto channels = indices.end() - (is_last ? 1 : 3);
    const bool are_colours = is_last && channels->length >= 3 && header.kind == 'u';
    contents.channels = are_colours ? colour_names : numbered_names(channels->length);
    is_image = are_colours;
    if (!reading.channel.empty()) {
      shift_ = channels->stride * index_of_choice(reading.channel, contents.channels, "channel");
    } else if (are_colours) {
      colours_ = *channels;
      notes.emplace_back(colour_note);
    } else if (is_last) {
      contents.shape = header.shape;
      throw AmbiguousField(shape_ + " has " + std::to_string(channels->length) +
                               " channels in its last index; choose one with " + Remedy{"channel"} +
                               ", or two with " + Remedy{"vorticity"} +
                               ", or take them as frames with " + Remedy{"frame-axis", -1.0},
                           contents);
    } else {
      return;
    }
    indices.erase(channels);
  }

  void note_other_order(const std::vector<ArrayIndex>& indices) {
    const std::size_t last = indices.back().length;
    const std::size_t before = indices[indices.size() - 2].length;
    const std::size_t first = indices[indices.size() - 3].length;
    if (indices.size() > 3)
      notes.emplace_back("took all but the last two indices of " + shape_ + " as frames");
    if (last < std::min(first, before) || (first == before && before != last)) {
      notes.push_back("took the last two indices of " + shape_ +
                      " as y and x; if the last counts the frames, use " +
                      Remedy{"frame-axis", -1.0});
    }
  }

  std::string shape_;
  std::size_t shift_ = 0;
  std::optional<ArrayIndex> colours_;
  ArrayFrames array_;
};

/// NumPy's users put the points into the columns as often as into the rows. Null for a field.
GridPointer open_array_of_points(const SharedBytes& bytes, const NpyHeader& header,
                                 const FieldReading& reading, const Preparation& preparation,
                                 std::vector<Message>& notes) {
  std::vector<ArrayIndex> indices = longer_than_one(indices_of(header));
  if (indices.size() != 2 || reading.frame_axis) return nullptr;
  const bool is_tall = indices[0].length >= indices[1].length;
  const ArrayRoles roles{indices[is_tall ? 0 : 1], indices[is_tall ? 1 : 0]};
  const bool is_asked = !reading.columns.empty() || !reading.vorticity.empty();
  if (roles.columns.length > most_point_columns && !is_asked) return nullptr;
  if (roles.columns.length == 2 && is_tall && roles.rows.length > 16)
    throw InputError("it is a list of points with no values, and not a field; open it as curves");
  check_array_size(header, bytes->size());
  const auto values = [&](std::size_t column, std::size_t rows, bool /*is_strict*/) {
    const Field all = ArrayFrames(bytes, header, {{rows, roles.rows.stride}, {1, 0}})
                          .read(0, column * roles.columns.stride);
    return std::vector(all.values.begin(), all.values.end());
  };
  const PointColumns table{roles.rows.length, roles.columns.length, values};
  if (!is_asked && !is_point_table(table, is_tall ? table.rows : 0, notes)) return nullptr;
  return open_point_table(table, reading, preparation);
}

}  // namespace

GridPointer open_npy_grid(const SharedBytes& bytes, const FieldReading& reading,
                          const Preparation& preparation) {
  const NpyHeader header = checked_header(bytes);
  std::vector<Message> notes;
  if (GridPointer points = open_array_of_points(bytes, header, reading, preparation, notes))
    return points;
  if (!reading.vorticity.empty()) {
    const auto component = [&,
                            parts = parts_of_choice(reading.vorticity, "vorticity", 2, 2)](int i) {
      return std::make_unique<NpyGrid>(
          bytes, header, FieldReading{.channel = parts[i], .frame_axis = reading.frame_axis});
    };
    return open_vorticity(component(0), component(1), preparation);
  }
  auto grid = std::make_unique<NpyGrid>(bytes, header, reading);
  grid->notes.insert(grid->notes.end(), notes.begin(), notes.end());
  return grid;
}

}  // namespace isct
