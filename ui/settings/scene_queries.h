// Questions about a scene, and changes to it, whose answers depend on its source or its view.
#pragma once

#include <QString>

#include "ui/kinds/registry.h"

namespace isct {

/// Whether one of the curve's settings has any effect with its present source.
bool uses(const Curve& curve, const QString& key);

/// Whether the curve comes from the user's own driver or points, and not from the seed.
inline bool has_own_driver(const Curve& curve) { return !uses(curve, "seed"); }

/// The length in the plane that is 1 on the rescaled path: √N if the path is unscaled.
double unit_of(const Curve& curve);

/// Whether the present view would differ from one κ to another, and has a pane for each.
bool can_compare(const Scene& scene);

/// The κ of each pane.
std::vector<double> kappas_of(const Scene& scene);

/// The viewport of the present view.
Viewport& viewport_of(Scene& scene);
const Viewport& viewport_of(const Scene& scene);

/// Sets the viewport, and has a Brownian path refined there with the point `pin` held still.
void look_at(Scene& scene, const Viewport& box, Complex pin = {});

/// Goes to the whole path of another source.
void take_driver(Scene& scene, DriverKind driver);

}  // namespace isct
