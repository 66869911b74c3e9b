#include "ui/scene/scene.h"

#include <cmath>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {

std::size_t Curve::total_steps() const {
  return static_cast<std::size_t>(std::llround(static_cast<double>(steps) * time));
}

Walk Curve::first_tosses(std::size_t length) const {
  return Walk::random(seed, length).starting_with(walk.edited_steps);
}

void Scene::take_walk(const Walk& start) {
  curve.driver = DriverKind::walk;
  curve.walk.edited_steps = start == Walk::random(curve.seed, start.size()) ? Walk() : start;
}

void Scene::flip_step(std::size_t step) {
  take_walk(with_step_flipped(curve.seed, curve.walk.edited_steps, step));
}

Scene first_launch_scene() {
  Scene scene;
  // Of the seeds 1 to 100, this one's curve meets the most cells of a coarse grid over the view.
  scene.curve.seed = 46;
  scene.curve.walk.refine = 0;  // so that the first refinement moves no frame
  scene.lattice.radius = 30;
  scene.dimension.method = DimensionMethod::flow;
  scene.cardy.method = CardyMethod::flow;
  scene.estimate.chart = EstimateChart::tests;
  return scene;
}

}  // namespace isct
