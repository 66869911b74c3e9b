// The flow of single points under Loewner's equation. The map g_t takes the half-plane less the
// curve so far onto the whole half-plane, and takes the tip to the driver's value U_t.
#pragma once

#include "core/paths/stretch.h"

namespace isct {

/// One point of the plain half-plane or of its axis. The path must outlive this object.
class FollowedPoint {
 public:
  /// `offset` is the point less the curve's start.
  FollowedPoint(const TracedPath& path, Complex offset, const Progress& progress = {});

  bool is_on_axis() const { return offsets_.front().imag() == 0; }

  /// g_t(z) − U_t after this many steps. On the axis that is √κ times a Bessel process.
  Complex offset(std::size_t steps) const;
  /// The same at the start and after each step.
  Polyline offsets() const;
  /// g_t(z).
  Complex image(std::size_t steps) const { return offset(steps) + path_->driver.position(steps); }
  /// The chance that SLE will pass to the left of the point, given the curve so far. It is a
  /// martingale: its mean over all curves is the same at every time. It takes 0 < κ < 8.
  double left(std::size_t steps, double kappa) const;

  /// The images up to a step.
  Polyline track(std::size_t steps) const;
  /// The real part of the image, and `left`, against the places of the driver's plot.
  Polyline image_graph(const Stretch& stretch, std::size_t first, std::size_t last) const;
  Polyline left_graph(const Stretch& stretch, std::size_t last, double kappa) const;

  /// The step at which the hull covers the point, if it does. A slit swallows nothing, so the flow
  /// goes on, but the true map is no longer defined there.
  std::optional<std::size_t> swallowed_at;

 private:
  const TracedPath* path_;
  std::size_t stride_;
  std::vector<Complex> offsets_;  // after every `stride_` steps
};

/// The followed points of one path, which must outlive this object.
struct Following {
  /// The points are those of the picture. The hull is taken as by `plan_hull`.
  Following(const TracedPath& path, std::span<const Complex> followed, double least_resolution,
            const Progress& progress = {});

  std::vector<FollowedPoint> points;
  /// The two sides of the start. g_t lays the curve so far on the axis between their images.
  std::array<FollowedPoint, 2> ends;
  double resolution = 0;  ///< of the hull
  /// For the plane after the map, at all times.
  Box frame;
  /// From the least to the greatest image of the points of the axis, as `driver_range` gives it.
  Box axis_range;
};

/// The point that a click at z stands for, where `unit` is the length of a pixel. The axis draws a
/// near one to itself.
Complex point_to_follow(Complex z, double unit);

}  // namespace isct
