// A lattice model's interfaces, as curves under study.
#pragma once

#include "core/analysis/lattice_ensemble.h"
#include "ui/sampling/studied_curves.h"

namespace isct {

/// Those of the scene's own model, with its p and temperature.
const StudiedCurves& model_curves();

/// Those of any model. Unless it is the scene's own, it is at its critical point.
const StudiedCurves& model_curves(Model model);
LatticeEnsemble ensemble_for(const Scene& scene, Model model);

}  // namespace isct
