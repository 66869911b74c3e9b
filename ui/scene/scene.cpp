#include "ui/scene/scene.h"

#include <cmath>

#include "core/drivers/formula.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

void check_total_steps(std::size_t steps, double time) {
  const double total = std::round(static_cast<double>(steps) * time);
  if (total >= 1 && total <= limits::steps) return;
  throw InputError("steps × time must be from 1 to " + grouped_text(limits::steps) + ", not " +
                   grouped_text(steps) + " × " + exact_text(time));
}

template <class SomeScene>
auto& viewport_of(SomeScene& scene) {
  if (scene.view == View::path) return scene.path.viewport;
  return scene.view == View::network ? scene.network.viewport : scene.construction.viewport;
}

}  // namespace

std::size_t Curve::total_steps() const {
  return static_cast<std::size_t>(std::llround(static_cast<double>(steps) * time));
}

Walk Curve::walk(std::size_t length) const {
  return Walk::random(seed, length).starting_with(edited_steps);
}

bool Curve::uses_kappa() const {
  if (driver == DriverKind::file) return file.table->kind == DriverTable::Kind::walk;
  return driver != DriverKind::formula || formula_uses_kappa(formula);
}

double Curve::unit() const {
  return unscaled && driver == DriverKind::walk ? std::sqrt(static_cast<double>(steps)) : 1;
}

bool Scene::can_compare() const {
  return view == View::network || (view == View::path && curve.uses_kappa());
}

std::vector<double> Scene::kappas() const {
  std::vector<double> all = can_compare() ? compared : std::vector<double>();
  all.insert(all.begin(), curve.kappa);
  return all;
}

Viewport& Scene::viewport() { return viewport_of(*this); }
const Viewport& Scene::viewport() const { return viewport_of(*this); }

void Scene::take_walk(const Walk& start) {
  curve.driver = DriverKind::walk;
  curve.edited_steps = start == Walk::random(curve.seed, start.size()) ? Walk() : start;
}

void Scene::flip_step(std::size_t step) {
  std::string steps = curve.walk(std::max(step + 1, curve.edited_steps.size())).spelled();
  steps[step] = steps[step] == signs.right ? signs.left : signs.right;
  take_walk(Walk::parse(steps));
}

void Scene::take_driver(DriverKind driver) {
  curve.driver = driver;
  view = View::path;
  look_at(std::nullopt);
}

void Scene::look_at(const Viewport& box, Complex pin) {
  viewport() = box;
  if (view != View::path) return;
  if (!box || curve.driver != DriverKind::brownian) return path.foci.clear();
  // Stages that go deeper than is needed now do no harm, and make zooming back in instant.
  const std::vector<Focus> needed = stages_towards(path.foci, {*box, pin}, curve.time);
  if (std::ranges::mismatch(needed, path.foci).in1 != needed.end()) path.foci = needed;
}

void check_combination(const Scene& scene) {
  const Curve& curve = scene.curve;
  if (curve.driver == DriverKind::walk || curve.driver == DriverKind::formula) {
    check_total_steps(curve.steps, curve.time);
  }
  if (curve.driver == DriverKind::formula) check_formula(curve.formula);
  if (curve.driver == DriverKind::file && !curve.file.table) {
    throw InputError("the driver is a file, but none has been given");
  }
  check_total_steps(scene.cardy.steps, scene.cardy.time);
}

}  // namespace isct
