#pragma once
// Internal. It is installed only because released programs may include it.

#include <optional>

#include "core/paths/thinning.h"

namespace isct {

/// Whether two segments cross. Touching is no crossing.
bool segments_cross(Complex a, Complex b, Complex c, Complex d);

/// The first segment of a polyline that crosses an earlier one: the last points of that one and of
/// it.
std::optional<std::pair<std::size_t, std::size_t>> first_crossing(std::span<const Complex> points);

struct CrossingSearch {
  std::optional<std::pair<std::size_t, std::size_t>> found;  ///< as `first_crossing` gives it
  bool is_complete;
};

/// The same, but gives up after comparing about this many pairs of segments.
CrossingSearch search_for_crossing(std::span<const Complex> points, std::size_t most_comparisons);

}  // namespace isct
