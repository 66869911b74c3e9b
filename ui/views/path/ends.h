// The marked points of a path: its start, its target and its force point.
#pragma once

#include "core/paths/ends.h"
#include "ui/views/path/path_overlays.h"

namespace isct {

extern const PathOverlay ends_overlay;
extern const PathOverlay force_point_overlay;

/// Moves an end to the allowed point that is nearest to z. `unit` is the length of a pixel there.
void move_end(Scene& scene, const PathResult& result, PathEnd end, Complex z, double unit);

}  // namespace isct
