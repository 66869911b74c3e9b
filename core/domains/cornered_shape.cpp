#include "core/domains/cornered_shape.h"

#include <numbers>

namespace isct {

// The way round the circle and the way round the polygon rise together, so the angle can be
// bisected.
Complex CorneredShape::boundary_preimage(Complex z) const {
  const double origin = ring_.place_nearest(image_of(1));
  const auto way_to = [&](Complex point) {
    return std::fmod(ring_.place_nearest(point) - origin + ring_.length(), ring_.length());
  };
  const double wanted = way_to(z);
  if (std::min(wanted, ring_.length() - wanted) < 1e-12 * ring_.length()) return 1;
  double low = 0;
  double high = 2 * std::numbers::pi;
  for (int i = 0; i < 54; ++i) {
    const double middle = (low + high) / 2;
    (way_to(image_of(std::polar(1.0, middle))) < wanted ? low : high) = middle;
  }
  return std::polar(1.0, high);
}

// The radius that ends at the nearest point of the boundary passes close by. Newton's method goes
// on from there, in steps that cannot leave the disc.
Complex CorneredShape::inner_preimage(Complex z) const {
  const Complex end = boundary_preimage(nearest_on_boundary(z));
  std::vector<Complex> radius(90);
  for (int k = 0; k < std::ssize(radius); ++k) radius[k] = end * (1 - std::exp2(-k / 2.0));
  Complex w =
      std::ranges::min(radius, {}, [&](Complex each) { return std::abs(image_of(each) - z); });
  for (int round = 0; round < 60; ++round) {
    const double room = 1 - std::abs(w);
    const double h = 1e-3 * room;
    const Complex change = (z - image_of(w)) * (2 * h) / (image_of(w + h) - image_of(w - h));
    if (!std::isfinite(std::abs(change))) break;
    w += change * std::min(1.0, room / (2 * std::abs(change) + 1e-300));
    if (std::abs(change) < 1e-13 * room) break;
  }
  return w;
}

// A point's preimage is near that of the point before, from which Newton's method takes a few
// steps. They may run along the circle, as the curve does along the boundary.
void CorneredShape::to_disc(std::span<Complex> points) const {
  const double accuracy = 1e-14 * ring_.length();
  Complex w = 0;
  Complex image = image_of(w);
  for (Complex& z : points) {
    for (int round = 0; round < 12 && std::abs(z - image) > accuracy; ++round) {
      const Complex inwards = w == 0.0 ? 1e-7 : -1e-7 * w / std::abs(w);
      w += (z - image) * inwards / (image_of(w + inwards) - image);
      w /= std::max(1.0, std::abs(w));
      image = image_of(w);
    }
    if (!(std::abs(z - image) <= 1e4 * accuracy)) {
      w = contains(z) ? inner_preimage(z) : boundary_preimage(z);
      image = image_of(w);
    }
    z = w;
  }
}

}  // namespace isct
