#pragma once

#include <optional>

#include "core/domains/shape.h"
#include "core/maps/marks.h"

namespace isct {

/// A shape with a start and a target: all that decides where the curve of a driver appears.
///
/// It takes the half-plane of a LoewnerChain to the shape. A chordal curve's scale is fixed by
/// having the shape's centre come from the unit half-circle. A dipolar curve has the same map, so
/// its target is the image of infinity, within the arc that it is bound for.
class Domain {
 public:
  /// Without a start it takes the shape's usual one. Without a target it takes the centre for a
  /// radial curve, and otherwise the point opposite the start. Throws InputError as `check_ends`
  /// does, and for an end that lies where the shape's map is too crowded to resolve it.
  Domain(ShapePointer shape, Geometry geometry, std::optional<Complex> start = {},
         std::optional<Complex> target = {});

  /// The same for a driver that starts at the value u, and not at 0.
  Domain for_driver_from(double u) const;

  const Shape& shape() const { return *shape_; }
  Geometry geometry() const { return geometry_; }

  Complex start() const { return shape_->image_of(turn_); }
  /// It is very far away if the curve is bound for infinity.
  Complex target() const { return target_; }
  bool is_target_in_sight() const {
    return std::abs(target_ - start()) < 1e9 * shape_->frame().width();
  }

  /// The same bits at any thread count.
  void from_half_plane(std::span<Complex> points) const;
  Complex image_of(Complex z) const {
    from_half_plane({&z, 1});
    return z;
  }

  /// The inverse map, for the successive points of a curve.
  void to_half_plane(std::span<Complex> points) const;

  /// Whether two points of the half-plane are still distinct to the map, so that refining between
  /// them helps.
  bool tells_apart(Complex a, Complex b) const;

  /// A time by which a curve has usually come within this distance of its target.
  double time_to_target(double distance) const;

 private:
  ShapePointer shape_;
  Geometry geometry_;
  Mobius to_target_;  // of the half-plane; it keeps 0
  Complex turn_ = 1;  // of the disc, to the start
  Complex target_;
};

/// Throws InputError unless a start is on the boundary, and a target is inside for a radial curve
/// and on the boundary otherwise. Being on the boundary means being within 1 % of the shape's size
/// of it.
void check_ends(const Shape& shape, Geometry geometry, std::optional<Complex> start,
                std::optional<Complex> target);

/// The longest time of a geometry's own for which doubles tell the curve from its target.
double longest_time(Geometry geometry);

}  // namespace isct
