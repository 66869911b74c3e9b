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
  if (domain_) {
    Polyline ring = to_picture({domain_->shape().boundary(to_path(view))}).front();
    ring.push_back(ring.front());
    return ring;
  }
  const double axis = domain_bounds().bottom;
  if (view.bottom > axis || view.top < axis) return {};
  return {{view.left, axis}, {view.right, axis}};
}

std::vector<Polyline> PlaneMap::outside_domain(const Box& view) const {
  if (domain_->geometry() == Geometry::whole_plane) return {boundary_in(view)};
  return {boundary_in(view),
          {{view.left, view.bottom},
           {view.right, view.bottom},
           {view.right, view.top},
           {view.left, view.top}}};
}

Box PlaneMap::frame_around(const Box& bounds) const {
  if (domain_) {
    // A curve that comes near the boundary's point at infinity must not take the frame with it.
    Box frame = to_picture(domain_->shape().frame());
    if (domain_->is_target_in_sight()) frame.include(to_picture(domain_->target()));
    const Box most = frame.grown(2 * frame.width());
    frame.include(Box{std::max(bounds.left, most.left), std::max(bounds.bottom, most.bottom),
                      std::min(bounds.right, most.right), std::min(bounds.top, most.top)});
    return frame.grown(0.05 * frame.height());  // for the labels of the ends
  }
  // A path may use the pane's margin before it moves a frame that it shares.
  const Box room = kept_.grown(0.035 * std::max(kept_.height(), kept_.width() / 2));
  Box both = room;
  both.include(bounds);
  Box frame = kept_;
  if (kept_.empty() || both != room) frame.include(bounds);
  return frame;
}

}  // namespace isct
