#include "core/paths/fills.h"

#include <cmath>

#include "core/paths/deep_zoom.h"
#include "core/paths/laws.h"
#include "core/paths/sides.h"

namespace isct {
namespace {

/// Takes polygons from the path's own plane to the picture, as far as they lie in the domain.
std::vector<Polyline> in_domain(const PlaneMap& plane, std::vector<Polyline> polygons,
                                const Box& window) {
  polygons = plane.to_picture(std::move(polygons));
  for (Polyline& polygon : polygons)
    polygon = clip_polygon(std::move(polygon), plane.inside(window));
  return polygons;
}

std::size_t corners_in(const std::vector<std::vector<Polyline>>& parts) {
  std::size_t count = 0;
  for (const auto& part : parts) {
    for (const Polyline& polygon : part) count += polygon.size() + 1;
  }
  return count;
}

}  // namespace

Polyline left_fill(const TracedPath& path, std::size_t steps, const Sight& sight, double slack,
                   std::size_t most_points) {
  if (path.plane.inside(sight.window).height() <= 0) return {};
  const Domain* domain = path.plane.domain();
  Sight own = path.plane.to_path(sight);
  const Polyline ray =
      domain != nullptr ? Polyline() : ray_from_tip(path.path, path.driver, path.tree, steps, own);
  own.pixel *= slack;
  Polyline left;
  for (int again = 0; again < 24; ++again, own.pixel *= 1.25) {
    left = clip_polygon(domain != nullptr
                            ? left_side_in_domain(path.path, *path.chain, *domain, steps, own)
                            : left_side(path.path, steps, ray, own),
                        own.window);
    if (left.size() <= most_points) break;
  }
  return in_domain(path.plane, {std::move(left)}, sight.window).front();
}

double least_hull_resolution(const TracedPath& path, double tolerance, double time,
                             const std::optional<Box>& viewport, bool is_preview) {
  if (viewport && path.plane.domain() == nullptr) {
    const double zoom = magnification(*viewport, time);
    // A zoomed view is traced a little more coarsely than the whole.
    if (zoom > 1.5) return 3 * tolerance / std::min(zoom, deepest_magnification);
  }
  double longest = tolerance * tolerance;
  const Points& points = path.path.points();
  for (std::size_t n = 1; is_preview && n < points.size(); ++n)
    longest = std::max(longest, squared_length(points[n] - points[n - 1]));
  return 2 * std::sqrt(longest);
}

HullFill hull_fill(const TracedPath& path, const Stretch& stretch, const HullRequest& request,
                   const Progress& progress) {
  std::optional<Box> view = request.viewport;
  if (view) view = path.plane.to_path(*view);
  const double least = request.least_resolution;
  const bool has_domain = path.plane.domain() != nullptr;
  const auto bounded =
      has_domain ? path.hull_in_domain(least, progress, request.discs_across) : nullptr;
  const HullPlan plan = has_domain
                            ? bounded->plan()
                            : plan_hull(path.path.bounds(), view, least, request.discs_across);
  const auto hull = has_domain ? nullptr : path.hull(plan, progress);

  const auto parts_in = [&](std::size_t shades) {
    std::vector<std::size_t> ends;
    for (std::size_t i = 1; i < shades; ++i) ends.push_back(stretch.start_of_colour(i, shades));
    const Box window = path.plane.to_path(request.window);
    return has_domain ? bounded->parts(request.steps, ends, window)
                      : hull->parts(request.steps, ends, window);
  };
  auto parts = parts_in(request.shades);
  while (parts.size() > 4 && corners_in(parts) > request.most_points)
    parts = parts_in(parts.size() / 2);
  for (auto& part : parts) part = in_domain(path.plane, std::move(part), request.window);
  return {plan, std::move(parts)};
}

Polyline limit_of_hull(const TracedPath& path, std::size_t steps) {
  Polyline outline = outline_of_many_curves(path.driver.time(steps));
  if (const Domain* domain = path.plane.domain()) domain->from_half_plane(outline);
  return outline;
}

}  // namespace isct
