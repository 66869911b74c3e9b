// A measured map in bands of colour, under the dashed lines on which the exact law has the bands'
// edges.
#pragma once

#include "ui/views/ensemble/ensemble.h"

namespace isct {

/// One colour for each tenth of the chance, from the least.
std::vector<QColor> band_colours(const Theme& theme, EnsembleShow show);

void paint_map(Canvas& canvas, const Scene& scene, const Pane& pane, const EnsembleResult& result);

}  // namespace isct
