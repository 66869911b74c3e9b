#include "core/paths/plane_map.h"

namespace isct {

std::vector<Polyline> PlaneMap::to_picture(std::vector<Polyline> lines) const {
  if (shift_ == 0.0) return lines;
  for (Polyline& line : lines) {
    for (Complex& z : line) z = to_picture(z);
  }
  return lines;
}

Box PlaneMap::inside(const Box& view) const {
  return {view.left, std::max(view.bottom, domain_bounds().bottom), view.right, view.top};
}

Box PlaneMap::outside(const Box& view) const {
  return {view.left, view.bottom, view.right, domain_bounds().bottom};
}

Polyline PlaneMap::boundary_in(const Box& view) const {
  const double axis = domain_bounds().bottom;
  if (view.bottom > axis || view.top < axis) return {};
  return {{view.left, axis}, {view.right, axis}};
}

Box PlaneMap::frame_around(const Box& bounds) const {
  // A path may use the pane's margin before it moves a frame that it shares.
  const Box room = kept_.grown(0.035 * std::max(kept_.height(), kept_.width() / 2));
  Box both = room;
  both.include(bounds);
  Box frame = kept_;
  if (kept_.empty() || both != room) frame.include(bounds);
  return frame;
}

}  // namespace isct
