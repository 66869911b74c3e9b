#pragma once

#include "ui/scene/scene.h"

namespace isct {

/// Whether two scenes differ by more than what the panels add on their own, which is a note that
/// the present κ has been measured.
bool differs_by_edits(Scene one, Scene other);

std::size_t shown_panel_count(const Scene& scene);
void hide_panels(Scene& scene);

}  // namespace isct
