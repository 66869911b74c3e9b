// Points that lie on a regular grid, as the rows of a table list them.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/fields/field.h"

namespace isct {

/// The points may come in any order and leave holes, and their coordinates may be rounded. If they
/// run through the grid several times, each time is a frame.
class PointGrid {
 public:
  /// Throws InputError if they do not lie on such a grid.
  PointGrid(std::span<const double> x, std::span<const double> y);

  std::size_t frames() const { return frame_starts_.size() - 1; }
  /// `values` has one for each point. Row 0 has the least y, and column 0 the least x.
  Field field(std::span<const double> values, std::size_t frame) const;

  /// Of x from column to column, and of y from row to row.
  std::array<double, 2> steps() const { return {x_.step, y_.step}; }
  double aspect() const { return aspect_; }
  /// Takes x and y as longitude and latitude. Both steps are then in degrees of latitude.
  void take_as_degrees();
  /// Whether the points follow each other as those of a winding curve do, and not row by row.
  bool is_in_order_of_curve() const;

 private:
  struct Axis {
    Axis(std::span<const double> coordinates, const char* name);

    double middle = 0;
    double step = 0;
    std::size_t count = 0;
    std::vector<std::size_t> places;  ///< of each point
  };

  /// A frame ends where one of its points comes again.
  void find_frames();
  std::size_t cell_of(std::size_t point) const {
    return y_.places[point] * x_.count + x_.places[point];
  }

  Axis x_;
  Axis y_;
  double aspect_;
  std::vector<std::size_t> frame_starts_;
};

/// The aspect of cells whose sides are given in degrees, at a latitude in degrees.
double aspect_in_degrees(double width, double height, double latitude);

/// ∂v/∂x − ∂u/∂y, by central differences, or by one-sided ones at an edge or a missing value. The
/// steps are those of x from column to column, and of y from row to row. Throws InputError unless
/// u and v have the same size.
Field vorticity_of(const Field& u, const Field& v, double x_step, double y_step);

}  // namespace isct
