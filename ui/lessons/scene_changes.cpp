#include "ui/lessons/scene_changes.h"

#include "ui/kinds/experiment.h"
#include "ui/settings/settings.h"

namespace isct {

bool differs_by_edits(Scene one, Scene other) {
  for (const Experiment* experiment : experiments) {
    if (experiment->collect == nullptr) continue;
    for (Scene* scene : {&one, &other}) experiment->collect(*scene, scene->curve.kappa);
  }
  // A field that came with the scene can be measured again, so its sums are no edit either.
  if (one.field.values.frames && one.field.values.kept_number) one.field.sums = other.field.sums;
  return one != other;
}

std::size_t shown_panel_count(const Scene& scene) {
  return std::ranges::count_if(experiments,
                               [&](const Experiment* kind) { return kind->is_shown(scene); });
}

void hide_panels(Scene& scene) {
  for (const Experiment* kind : experiments) {
    if (const auto key = kind->shown_key(scene)) setting_named(*key).set(scene, false);
  }
}

}  // namespace isct
