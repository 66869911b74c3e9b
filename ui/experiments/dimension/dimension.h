// The experiment on the fractal dimension.
#pragma once

#include "core/analysis/level_counts.h"
#include "ui/kinds/experiment.h"
#include "ui/sampling/measurements.h"

namespace isct {

DimensionExperiment experiment_of(const Scene& scene, const DimensionKappa& visit);

/// The scene's present κ and method, and all that its chart draws.
DimensionKappa present_dimension(const Scene& scene);
std::vector<DimensionKappa> charted_dimensions(const Scene& scene);

/// The scene's fit range, or the default: sides 2⁻² to 2⁻⁶, or the four finest tolerances.
Levels fit_levels(const Scene& scene, DimensionMethod method);

ChartSpec dimension_chart(const Scene& scene, const Measurements& measurements);
void equip_dimension_panel(Panel& panel, Document& document);

}  // namespace isct
