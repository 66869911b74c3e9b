#pragma once

#include "ui/figures/canvas.h"
#include "ui/sources/path_result.h"

namespace isct {

/// The mapped grid and the counted boxes, where the scene asks for them, after this many steps.
/// Returns a note for `paint_over_path`.
QString paint_under_path(Canvas& canvas, const Scene& scene, const Pane& pane,
                         const PathResult& result, std::size_t steps);

/// The note, and Cardy's x, x + ε, strip and first hit (Fig. 10 of the paper).
void paint_over_path(Canvas& canvas, const Scene& scene, const Pane& pane, const PathResult& result,
                     std::size_t steps, const QString& note);

/// The driver against the clock, up to the play cursor. Its axis takes in the `held` range too.
Pane paint_driver(Canvas& canvas, const Scene& scene, const PathResult& result, const QRectF& cell,
                  const Box& held);

}  // namespace isct
