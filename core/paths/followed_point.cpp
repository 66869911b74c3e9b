#include "core/paths/followed_point.h"

#include "core/drivers/step_flow.h"
#include "core/paths/framing.h"
#include "core/paths/laws.h"

namespace isct {
namespace {

/// A graph through the two steps, and through those of `marks` that lie between them.
template <class PointAt>
Polyline graph_between(const std::vector<std::size_t>& marks, std::size_t first, std::size_t last,
                       const PointAt& point_at) {
  if (first > last) return {};
  Polyline graph = {point_at(first)};
  for (const std::size_t n : marks) {
    if (n > first && n < last) graph.push_back(point_at(n));
  }
  graph.push_back(point_at(last));
  return graph;
}

}  // namespace

FollowedPoint::FollowedPoint(const TracedPath& path, Complex offset, const Progress& progress)
    : path_(&path), stride_(1 + path.driver.size() / 250'000), offsets_{offset} {
  DriverFlow flow(path.driver);
  for (std::size_t n = 0; n + stride_ <= path.driver.size(); n += stride_) {
    if (offsets_.size() % 4096 == 0) progress.throw_if_cancelled();
    offsets_.push_back(flow(offsets_.back(), n, n + stride_));
  }
}

Complex FollowedPoint::offset(std::size_t steps) const {
  const Complex kept = offsets_[steps / stride_];
  if (steps % stride_ == 0) return kept;
  return DriverFlow(path_->driver)(kept, steps - steps % stride_, steps);
}

Polyline FollowedPoint::offsets() const {
  Polyline all = {offsets_.front()};
  DriverFlow flow(path_->driver);
  for (std::size_t n = 0; n < path_->driver.size(); ++n) all.push_back(flow(all.back(), n, n + 1));
  return all;
}

double FollowedPoint::left(std::size_t steps, double kappa) const {
  return left_passage_probability(kappa, std::arg(offset(steps)));
}

Polyline FollowedPoint::track(std::size_t steps) const {
  return graph_between(path_->turning_points, 0, steps, [&](std::size_t n) { return image(n); });
}

Polyline FollowedPoint::image_graph(const Stretch& stretch, std::size_t first,
                                    std::size_t last) const {
  return graph_between(
      stretch.plotted_steps(), std::max(first, stretch.first()), std::min(last, stretch.last()),
      [&](std::size_t n) { return Complex(stretch.place_of(n), image(n).real()); });
}

Polyline FollowedPoint::left_graph(const Stretch& stretch, std::size_t last, double kappa) const {
  return graph_between(stretch.plotted_steps(), stretch.first(), std::min(last, stretch.last()),
                       [&](std::size_t n) { return Complex(stretch.place_of(n), left(n, kappa)); });
}

Following::Following(const TracedPath& path, std::span<const Complex> followed,
                     double least_resolution, const Progress& progress)
    : ends{{{path, -0.0, progress}, {path, 0.0, progress}}} {
  const Driver& driver = path.driver;
  const std::size_t steps = driver.size();
  // No curve leaves the range of its driver, and the rest is seldom much higher than the whole.
  const Box range = path.driver_range();
  frame = {range.bottom, 0, range.top, 1.1 * path.bounds().top};
  if (followed.empty()) return;

  const HullPlan plan = plan_hull(path.path.bounds(), std::nullopt, least_resolution);
  const auto hull = path.hull(plan, progress);
  resolution = plan.resolution;
  for (const Complex shown : followed) {
    const Complex moved = path.plane.to_path(shown);
    const Complex z = shown.imag() > 0 && moved.imag() > 0 ? moved : shown;
    FollowedPoint& point = points.emplace_back(path, z - driver.position(0), progress);
    if (const std::int32_t step = hull->swallowed_at(z); step != Hull::never)
      point.swallowed_at = step;
    const Box track = Box::around(point.track(steps));
    frame.include(track);
    if (point.is_on_axis()) axis_range.include(Box{0, track.left, 0, track.right});
  }
}

Complex point_to_follow(Complex z, double unit) {
  return rounded_to_pixel(z.imag() < 6 * unit ? z.real() : z, unit);
}

}  // namespace isct
