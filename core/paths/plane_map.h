#pragma once

#include <cmath>

#include "core/domains/domain.h"
#include "core/paths/grid.h"

namespace isct {

/// Takes the plane in which a path was traced to the plane of its picture. Whatever draws a path,
/// or points at one, goes through this object. It knows three things:
///
/// - the transform, which is a shift: refining a zoomed path moves it a little, and the shift holds
///   the picture still (see ZoomedPath);
/// - the domain in which the curve grows, and its boundary. Without a Domain those are the upper
///   half-plane and the real axis. With one, the path's points lie in it already;
/// - the frame, which is what an unzoomed picture shows.
class PlaneMap {
 public:
  explicit PlaneMap(Complex shift = {}, std::shared_ptr<const Domain> domain = {})
      : shift_(shift), domain_(std::move(domain)) {}

  /// Null for the plain half-plane.
  const Domain* domain() const { return domain_.get(); }

  Complex to_picture(Complex z) const { return z + shift_; }
  Box to_picture(const Box& box) const { return box.moved(shift_); }
  std::vector<Polyline> to_picture(std::vector<Polyline> lines) const;

  Complex to_path(Complex z) const { return z - shift_; }
  Box to_path(const Box& box) const { return box.moved(-shift_); }
  Sight to_path(const Sight& sight) const { return {to_path(sight.window), sight.pixel}; }

  /// A box outside which a picture needs no room. Its sides are infinite, but for the axis.
  Box domain_bounds() const { return {-HUGE_VAL, domain_ ? -HUGE_VAL : 0, HUGE_VAL, HUGE_VAL}; }
  /// The parts of a view that lie inside and outside that box.
  Box inside(const Box& view) const;
  Box outside(const Box& view) const;
  /// The boundary within a view. It is empty if none of it is in view.
  Polyline boundary_in(const Box& view) const;
  /// Polygons whose even-odd fill is the part of a view that lies outside a Domain.
  std::vector<Polyline> outside_domain(const Box& view) const;
  /// The point of the boundary that a value of the driver stands for.
  Complex boundary_point(double driver_value) const { return driver_value; }

  /// Makes the frame show this box too. Paths that share such a box, like the levels of a refined
  /// walk, then share their frame.
  void keep_in_frame(const Box& box) { kept_.include(box); }
  /// The frame for a path with these bounds in the picture.
  Box frame_around(const Box& bounds) const;

 private:
  Complex shift_;
  std::shared_ptr<const Domain> domain_;
  Box kept_;
};

}  // namespace isct
