// The playback in which the curve sinks into the axis.
#pragma once

#include "ui/figures/canvas.h"
#include "ui/views/path/path.h"

namespace isct {

/// At rest, the cursor is at its end and the curve is whole.
inline bool is_unzipping(const Scene& scene) { return unzips(scene) && scene.path.cursor < 1; }

/// The room that the flowing points need.
Box flow_bounds(const PathResult& result);

/// A grid of points, each where Loewner's equation has taken it after this many steps, with its
/// track.
void paint_flow(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                std::size_t steps);

/// What is left of the curve when this many steps are unzipped.
void paint_rest(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                const Stretch& stretch, std::size_t steps);
/// The same over a ghost of the whole.
void paint_unzipping(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                     const Stretch& stretch, std::size_t steps);

}  // namespace isct
