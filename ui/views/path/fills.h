// What the curve parts or cuts off, as colour under it.
#pragma once

#include "ui/figures/canvas.h"
#include "ui/views/path/stretch.h"

namespace isct {

/// Paints the scene's fill as it is after this many steps. `stretch` is the part of the path
/// that the time scale's colours are spread over. Returns what to say above the pane, the longest
/// wording first; only the hull has a line there.
QStringList paint_fill(Canvas& canvas, const Scene& scene, const Pane& pane,
                       const PathResult& result, std::size_t steps, const Stretch& stretch);

}  // namespace isct
