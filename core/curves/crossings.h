#pragma once

#include <optional>

#include "core/paths/thinning.h"

namespace isct {

/// Whether two segments cross. Touching is no crossing.
bool segments_cross(Complex a, Complex b, Complex c, Complex d);

/// The first segment of a polyline that crosses an earlier one: the last points of that one and of
/// it.
std::optional<std::pair<std::size_t, std::size_t>> first_crossing(std::span<const Complex> points);

}  // namespace isct
