#pragma once

#include "core/fields/field.h"
#include "core/paths/thinning.h"

namespace isct {

/// The line that starts in the middle of the bottom edge and follows the direction `angle` + h/χ,
/// where h is the field and χ ≥ 0. At χ = 0 it is the level line h = 0. It ends at another edge, or
/// at the distance `reach` from its start. No value may be missing.
Polyline flow_line(const Field& field, double chi, double angle, double reach);

}  // namespace isct
