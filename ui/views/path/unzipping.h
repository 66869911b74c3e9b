// The playback in which the curve sinks into the axis.
#pragma once

#include "ui/figures/canvas.h"
#include "ui/views/path/stretch.h"

namespace isct {

/// At rest, the cursor is at its end and the curve is whole.
inline bool is_unzipping(const Scene& scene) { return scene.path.unzip && scene.path.cursor < 1; }

/// What is left of the curve when this many steps are unzipped, over a ghost of the whole.
void paint_unzipping(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                     const Stretch& stretch, std::size_t steps);

}  // namespace isct
