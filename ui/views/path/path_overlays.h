#pragma once

#include "ui/figures/canvas.h"
#include "ui/kinds/path_result.h"

namespace isct {

/// How many lines above a pane the overlays write in.
int note_rows(const Scene& scene);

/// The mapped grid and the counted boxes, where the scene asks for them, after this many steps.
void paint_under_path(Canvas& canvas, const Scene& scene, const Pane& pane,
                      const PathResult& result, std::size_t steps);

/// Cardy's x, x + ε, strip and first hit (Fig. 10 of the paper).
void paint_hit(Canvas& canvas, const CardySettings& cardy, const Pane& pane,
               const PathResult& result, std::size_t steps);

/// The whole path, small in a corner of a pane, with the pane's place marked.
void paint_overview(Canvas& canvas, const Pane& pane, const PathResult& result);

}  // namespace isct
