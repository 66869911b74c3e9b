// A field is a number at each point of a grid, such as a height map or an image.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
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
  double aspect = 1;  ///< a cell's height over its width
};

/// The sides of a frame's cells, in units of the longer one. Lines are found in cells, and are
/// measured in these units.
struct CellShape {
  CellShape() = default;
  explicit CellShape(double aspect)
      : width(std::min(1.0, 1 / aspect)), height(std::min(1.0, aspect)) {}

  std::complex<double> from_cells(std::complex<double> z) const {
    return {z.real() * width, z.imag() * height};
  }
  std::complex<double> to_cells(std::complex<double> z) const {
    return {z.real() / width, z.imag() / height};
  }

  double width = 1;
  double height = 1;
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

/// The side of the lines on which the cells lie that equal the level.
enum class Plateau { automatic, low, high };

/// The level in one frame, or nothing if the rule needs values and all are missing. Where many
/// values equal the median, as in a mask, the level moves halfway to the next value if that divides
/// the frame more evenly. Any level moves in that way if the cells that equal it border mostly on
/// one side, so that their outline is a line. A chosen `plateau` moves it halfway to the next value
/// on the other side instead.
std::optional<double> level_in(const Field& field, const LevelRule& rule,
                               Plateau plateau = Plateau::automatic);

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
