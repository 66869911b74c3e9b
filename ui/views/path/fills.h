// What the curve separates or cuts off, as colour under it.
#pragma once

#include "ui/views/path/path_overlays.h"

namespace isct {

/// Tints the two sides of the curve.
extern const PathOverlay sides_overlay;

/// Colours the hull by the time at which each part was cut off, and says above the pane how fine it
/// is.
extern const PathOverlay hull_overlay;

}  // namespace isct
