#include "ui/settings/scene_queries.h"

#include <cmath>

#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/settings/settings.h"

namespace isct {

bool uses(const Curve& curve, const QString& key) {
  const Setting& setting = setting_named(key);
  const Source& source = source_of(curve);
  if (setting.source != nullptr) return setting.source == &source;
  return setting.traits.source_input == nullptr ||
         source.inputs(curve).*setting.traits.source_input;
}

double unit_of(const Curve& curve) {
  return curve.walk.unscaled && uses(curve, "unscaled")
             ? std::sqrt(static_cast<double>(curve.steps))
             : 1;
}

bool can_compare(const Scene& scene) {
  const ViewKind& view = kind_of(scene.view);
  return view.can_compare != nullptr && view.can_compare(scene.curve);
}

std::vector<double> kappas_of(const Scene& scene) {
  std::vector<double> all = can_compare(scene) ? scene.compared : std::vector<double>();
  all.insert(all.begin(), scene.curve.kappa);
  return all;
}

const Viewport& viewport_of(const Scene& scene) { return kind_of(scene.view).viewport(scene); }

Viewport& viewport_of(Scene& scene) {
  return const_cast<Viewport&>(kind_of(scene.view).viewport(scene));
}

void look_at(Scene& scene, const Viewport& box, Complex pin) {
  viewport_of(scene) = box;
  if (const auto follow = kind_of(scene.view).follow_viewport) follow(scene, pin);
}

void take_driver(Scene& scene, DriverKind driver) {
  scene.curve.driver = driver;
  scene.view = View::path;
  look_at(scene, std::nullopt);
}

}  // namespace isct
