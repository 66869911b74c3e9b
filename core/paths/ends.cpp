#include "core/paths/ends.h"

#include "core/domains/ring.h"
#include "core/paths/framing.h"

namespace isct {

std::optional<Complex> handle_of(const TracedPath& path, PathEnd end) {
  const Domain* domain = path.plane.domain();
  if (domain == nullptr || domain->geometry() == Geometry::whole_plane) return std::nullopt;
  return end == PathEnd::start ? path.point(0) : path.plane.to_picture(domain->target());
}

DomainSettings with_end_moved(DomainSettings settings, const Domain& domain, PathEnd end, Complex z,
                              double unit) {
  const Shape& shape = domain.shape();
  const auto rounded = [=](Complex w) { return rounded_to_pixel(w, unit); };
  if (settings.geometry != domain.geometry()) settings.from = settings.to = std::nullopt;
  settings.geometry = domain.geometry();
  if (end == PathEnd::start) {
    // The usual target is opposite the start, and must not move with it.
    if (!settings.to && domain.is_target_in_sight()) settings.to = domain.target();
    settings.from = rounded(shape.nearest_on_boundary(z));
  } else {
    settings.to = rounded(settings.geometry == Geometry::radial ? z : shape.nearest_on_boundary(z));
  }
  check_ends(shape, settings.geometry, settings.from, settings.to);
  return settings;
}

Polyline target_arc(const TracedPath& path, const Box& window, bool is_upper_side) {
  const Domain& domain = *path.plane.domain();
  if (is_upper_side) {
    const double height = path.plane.to_picture(domain.target()).imag();
    return {{window.left - 1, height}, {window.right + 1, height}};
  }
  // The ends of a strip are at infinity, where the boundary's polygon is closed off.
  const Ring boundary(boundary_around(domain, path.path, path.plane.to_path(window)));
  const auto end = [&](double x) {
    const Complex z = domain.image_of({x, 1e-9});
    const Box room = Box::around(boundary.corners());
    return Complex(std::clamp(z.real(), room.left, room.right), z.imag());
  };
  return path.plane.to_picture({boundary.between(end(1), end(-1))}).front();
}

}  // namespace isct
