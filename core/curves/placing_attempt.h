// The mechanics of placing a curve, without any words. Advice is found by trying placings out.
#pragma once

#include "core/curves/placing.h"

namespace isct {

enum class PlacingFault {
  none,
  leaves_half_plane,  ///< or its other domain
  starts_off_boundary,
  too_few_points,
  stays_on_axis,
  out_of_range,
  ends_above_axis,  ///< although it should end on the axis
  ends_at_start,    ///< likewise
  subdivided_too_finely,
};

struct PlacingAttempt {
  PlacingFault fault = PlacingFault::none;
  /// Where the fault is, or else how many points are kept. Points count along the oriented curve.
  std::size_t point = 0;
  Polyline curve{};  ///< the result, or at a fault the curve as far as it was placed
};

PlacingAttempt try_placing(const Polyline& points, const Placing& placing);

/// The larger of the width and the height.
double extent_of(const Polyline& points);

/// Whether the last point is on the axis, to the digits that files usually have.
bool ends_on_axis(const Polyline& points);

/// The first point below the axis, or the number of points if there is none.
std::size_t first_below_axis(const Polyline& points);

/// How many points the curve has when no side is longer than `longest`.
double subdivided_count(const Polyline& points, double longest);

/// How many of a curve's points are among the first `count` of those.
std::size_t points_among_subdivided(const Polyline& points, double longest, std::size_t count);

}  // namespace isct
