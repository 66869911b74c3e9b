#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/support/geometry.h"

namespace isct {

/// A region of the plane, with a conformal map onto it from the unit disc. The map takes 0 to the
/// shape's centre. Any thread may use a const one.
class Shape {
 public:
  virtual ~Shape() = default;

  /// Maps points of the closed disc.
  virtual void from_disc(std::span<Complex> points) const = 0;
  Complex image_of(Complex w) const {
    from_disc({&w, 1});
    return w;
  }
  /// The inverse map, for a point inside and for a point of the boundary.
  virtual Complex inner_preimage(Complex z) const = 0;
  virtual Complex boundary_preimage(Complex z) const { return inner_preimage(z); }
  /// The inverse map for the successive points of a curve, which lie inside or on the boundary.
  virtual void to_disc(std::span<Complex> points) const {
    for (Complex& z : points) z = inner_preimage(z);
  }

  virtual bool contains(Complex z) const = 0;
  virtual Complex nearest_on_boundary(Complex z) const = 0;
  /// The corners of a polygon that runs anticlockwise round the shape, and is right within a
  /// window. An unbounded shape is closed off beyond the window.
  virtual std::vector<Complex> boundary(const Box& window) const = 0;

  /// What a picture of it shows at least. That is all of a bounded shape.
  virtual Box frame() const = 0;
  virtual bool is_bounded() const { return true; }
  /// Where a curve starts unless it is told otherwise.
  virtual Complex usual_start() const { return 0; }
  /// Says what is wrong if the map is inaccurate, and is otherwise empty.
  virtual std::string warning() const { return {}; }
};

using ShapePointer = std::shared_ptr<const Shape>;

/// The upper half-plane, and the strip 0 < Im z < π. Their centres lie above the point `middle`.
ShapePointer half_plane_shape(double middle = 0);
ShapePointer strip_shape(double middle = 0);
/// The unit disc, in which a curve starts at the point `start` of the circle.
ShapePointer disc_shape(Complex start);
/// The square [−1, 1] × [0, 2], and the equilateral triangle on [−1, 1].
ShapePointer square_shape();
ShapePointer triangle_shape();
/// The plane outside a circle about 0. Its centre is infinity, and its map is r/w̄.
ShapePointer exterior_shape(double radius);

/// The half-plane onto the unit disc, with 0 going to 1 and i to 0, and back.
inline Complex half_plane_to_disc(Complex z) {
  const double size = z.real() * z.real() + (z.imag() + 1) * (z.imag() + 1);
  return {(1 - squared_length(z)) / size, 2 * z.real() / size};
}
inline Complex disc_to_half_plane(Complex w) {
  const double size = squared_length(w + 1.0);
  if (size == 0) return {0, 1e30};  // in place of infinity
  return {2 * w.imag() / size, std::max(0.0, 1 - squared_length(w)) / size};
}

}  // namespace isct
