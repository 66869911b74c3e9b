#pragma once

#include <optional>

#include "core/paths/thinning.h"

class QWidget;

namespace isct {

/// Lets the user click the corners of a polygon, starting from these. Returns nothing if they
/// cancel.
std::optional<Polyline> ask_for_polygon(QWidget* parent, const Polyline& corners);

}  // namespace isct
