// The ways in which a table's rows are divided into curves.
#pragma once

#include <cstdint>

#include "core/paths/thinning.h"
#include "core/tables/table.h"

namespace isct {

/// The rows of each curve, in order.
using CurveRows = std::vector<std::vector<std::uint32_t>>;

/// Whether a row has no point. Its x and y are then both NaN.
inline bool is_gap_row(Complex point) { return std::isnan(point.real()); }

/// A curve for each combination of values in some columns, in the order of first appearance.
/// `points` has a point for each row. Throws InputError if a point has no value there.
CurveRows rows_by_columns(const Table& table, const Polyline& points,
                          const std::vector<std::size_t>& numbering);

/// A curve for each block of the file: between the marks of its format, blank lines, or comments
/// at which the points jump. Throws InputError if blank lines leave a point alone.
CurveRows rows_by_blocks(const Table& table, const Polyline& points,
                         std::vector<std::string>& notes);

/// Rows without a point end a curve, as MATLAB's rows of NaN do. They are removed.
void split_at_gaps(CurveRows& curves, const Polyline& points, std::vector<std::string>& notes);

/// No one curve comes back to its very start and goes on, but curves that nothing separates do.
void split_at_returns(CurveRows& curves, const Polyline& points, std::vector<std::string>& notes);

/// Starts a new curve after each side that is longer than `longest`, and drops lone points.
void split_at_long_sides(CurveRows& curves, const Polyline& points, double longest,
                         std::vector<std::string>& notes);

Polyline points_in_rows(const std::vector<std::uint32_t>& rows, const Polyline& points);

}  // namespace isct
