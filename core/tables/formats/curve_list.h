#pragma once

#include <span>

#include "core/tables/table.h"

namespace isct {

/// Collects the curves of a file whose format says where each curve begins, and makes one table of
/// them. All the readers in this folder fill one of these.
class CurveList {
 public:
  /// Starts a curve whose points have `width` values. `names` has a name for each, or is empty.
  /// Throws InputError if the curves before it have other columns.
  void begin_curve(std::size_t width, const std::vector<std::string>& names = {});

  /// Adds a point to the current curve. `line` is its line in the file, or 0 if that is not known.
  /// Throws InputError if it has too few or too many values.
  void add_point(std::span<const double> values, std::size_t line = 0);

  /// Gives the latest point a text, such as a label, in a column whose value is NaN.
  void set_word(std::size_t column, std::string word);

  /// Adds the curves of two matrices, one of x and one of y. Each row is a curve, unless the points
  /// lie far closer together down the columns. Throws InputError if the two differ in shape.
  void add_paired_rows(const std::vector<std::vector<double>>& x,
                       const std::vector<std::vector<double>>& y);

  /// Whether a short list's name says that it describes the data, as "bbox" does. If so, a note
  /// says that it is ignored.
  bool ignores(std::string_view name, std::size_t points);

  /// Adds a remark for the user on how the file was understood.
  void note(std::string remark) { notes_.push_back(std::move(remark)); }

  bool empty() const { return rows_ == 0; }

  /// Throws InputError if there are no points.
  std::unique_ptr<Table> table() &&;
  /// The same for the formats of maps. It notes the geometries of points that were skipped, and
  /// whether all coordinates could be longitudes and latitudes.
  std::unique_ptr<Table> table_of_map(std::size_t skipped_points) &&;

 private:
  std::size_t rows_ = 0;
  std::vector<std::string> names_;
  std::vector<std::vector<double>> columns_;
  std::vector<std::vector<std::string>> words_;  ///< empty for a column of numbers
  std::vector<std::size_t> starts_;
  std::vector<std::size_t> lines_;
  std::vector<std::string> notes_;
};

/// Why a type of geometry that is not a plain list of points is refused.
std::string curved_geometry_problem(std::string_view type);

/// Throws the InputError for an array that has a value for each cell of a grid, where points were
/// expected. `shape` is its size, such as "25 by 36".
[[noreturn]] void refuse_field(const std::string& shape);

}  // namespace isct
