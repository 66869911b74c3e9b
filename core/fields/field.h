// A field is a number at each point of a square grid, such as a height map or an image.
#pragma once

#include <cmath>
#include <optional>

#include "core/support/buffer.h"

namespace isct {

/// One frame of a field. The value in row y and column x belongs to the point (x, y), and is also
/// called a cell. NaN marks a missing value.
struct Field {
  Field() = default;
  /// The values are left unwritten.
  Field(std::size_t columns, std::size_t rows)
      : width(columns), height(rows), values(columns * rows) {}

  double& at(std::size_t x, std::size_t y) { return values[y * width + x]; }
  double at(std::size_t x, std::size_t y) const { return values[y * width + x]; }

  std::size_t width = 0;
  std::size_t height = 0;
  Buffer<double> values;
};

/// A sequence of frames, which need not fit into memory together.
class Frames {
 public:
  virtual ~Frames() = default;
  virtual std::size_t count() const = 0;
  /// Any thread may call this. Throws InputError.
  virtual Field read(std::size_t index) const = 0;
};

/// Throws InputError unless a frame may have this size. Readers call it before they unpack a frame.
void check_field_size(std::size_t width, std::size_t height);

/// How the level of the lines is chosen in each frame.
struct LevelRule {
  enum class Kind { median, mean, number };

  Kind kind = Kind::median;
  double number = 0;

  bool operator==(const LevelRule&) const = default;
};

/// The level in one frame, or nothing if the rule needs values and all are missing. Where many
/// values equal the median, as in a mask, the level moves halfway to the next value if that divides
/// the frame more evenly. Any level moves in that way if the cells that equal it border mostly on
/// one side, so that their outline is a line.
std::optional<double> level_in(const Field& field, const LevelRule& rule);

/// The least and the greatest value, and two between which all but the outer percent on each side
/// lie. All are 0 if every value is missing.
struct ValueSpread {
  explicit ValueSpread(const Field& field);

  double least = 0;
  double low = 0;
  double high = 0;
  double greatest = 0;
  std::size_t missing = 0;
};

}  // namespace isct
