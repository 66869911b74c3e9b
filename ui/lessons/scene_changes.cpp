#include "ui/lessons/scene_changes.h"

#include "ui/kinds/experiment.h"

namespace isct {

bool differs_by_edits(Scene one, Scene other) {
  for (const Experiment* experiment : experiments) {
    if (experiment->collect == nullptr) continue;
    for (Scene* scene : {&one, &other}) experiment->collect(*scene, scene->curve.kappa);
  }
  return one != other;
}

}  // namespace isct
