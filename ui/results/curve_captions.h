// The captions and pane titles of figures that show one curve for each κ.
#pragma once

#include "ui/figures/planes.h"
#include "ui/scene/scene.h"

namespace isct {

/// The caption of a figure with one pane for each of these curves. Its title is `subject`, which
/// names what is drawn, and κ if all panes share it. A lattice model with that κ is mentioned only
/// at the end of the detail, because the figure does not show the model.
Caption curves_caption(const QString& subject, const std::vector<Curve>& curves, QString detail);

/// A plane for each of these curves, all showing the scene's viewport or else `whole`.
std::vector<Plane> compared_planes(const Scene& scene, const std::vector<Curve>& curves,
                                   const Box& whole);

}  // namespace isct
