#include "core/paths/domain_figures.h"

#include <numbers>

#include "core/domains/ring.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

/// From the plane in which a geometry's grid is straight to the half-plane.
Complex from_straight_grid(Geometry geometry, Complex z) {
  if (geometry == Geometry::chordal) return std::exp(z);
  return geometry == Geometry::dipolar ? std::tanh(z / 2.0) : disc_to_half_plane(std::exp(z));
}

PointMap straight_grid_map(const LoewnerChain& chain, const Domain& domain, std::size_t steps,
                           Geometry of_grid) {
  return [&domain, of_grid, after = chain.map_after(steps)](std::span<Complex> points) {
    for (Complex& z : points) z = from_straight_grid(of_grid, z);
    after(points);
    domain.from_half_plane(points);
  };
}

/// The last points on the way to the target that keep a distance from the boundary.
Polyline points_at_target(const Domain& domain, const Ring& boundary, double distance) {
  const int ways = domain.geometry() == Geometry::dipolar ? 7 : 0;  // to each side, along the arc
  const bool is_inside =
      domain.geometry() == Geometry::radial || domain.geometry() == Geometry::whole_plane;
  Polyline found;
  for (int way = -ways; way <= ways; ++way) {
    for (int k = 240; k > 0; --k) {
      const double gap = std::exp2(-k / 8.0);
      const Complex z = domain.image_of(disc_to_half_plane(
          is_inside ? -gap : std::polar(1 - gap, std::numbers::pi * (1 + way / 16.0))));
      if (!boundary.contains(z) || std::abs(boundary.point_nearest(z) - z) < distance) continue;
      found.push_back(z);
      break;
    }
  }
  return found;
}

}  // namespace

std::vector<Polyline> grid_in_domain(const LoewnerChain& chain, const Domain& domain,
                                     std::size_t steps, double scale, const Sight& sight,
                                     const Progress& progress) {
  constexpr double spacing = std::numbers::pi / 12;
  const Geometry geometry = domain.geometry();
  const bool is_round = geometry == Geometry::radial || geometry == Geometry::whole_plane;
  // The lines end a little inside the boundary, where the maps have their singular points.
  constexpr double inset = 1e-6;
  const int reach = geometry == Geometry::dipolar ? 40 : 16;
  const int first_column = geometry == Geometry::whole_plane ? -36 : -reach;
  const int last_column = is_round ? 0 : reach;
  const int rows = is_round ? 24 : 12;
  const double shift = geometry == Geometry::chordal ? std::log(scale) : 0;
  const Box box{shift + first_column * spacing, inset, shift + last_column * spacing - inset,
                rows * spacing - inset};
  std::vector<Polyline> lines;
  for (int i = first_column; i <= last_column - (is_round ? 1 : 0); ++i)
    lines.push_back({{shift + i * spacing, box.bottom}, {shift + i * spacing, box.top}});
  for (int i = is_round ? 0 : 1; i < rows; ++i)
    lines.push_back({{box.left, i * spacing}, {box.right, i * spacing}});
  const PointMap map = straight_grid_map(chain, domain, steps, geometry);
  parallel_for(
      lines.size(),
      [&](std::size_t i) { lines[i] = image_under(map, lines[i][0], lines[i][1], sight); },
      progress);
  return lines;
}

Polyline boundary_around(const Domain& domain, const IndexedPath& path, const Box& window) {
  Box seen = window;
  if (!domain.shape().is_bounded()) {
    seen.include(path.bounds());
    if (domain.is_target_in_sight()) seen.include(domain.target());
  }
  return domain.shape().boundary(seen);
}

Polyline left_side_in_domain(const IndexedPath& path, const LoewnerChain& chain,
                             const Domain& domain, std::size_t steps, const Sight& sight) {
  Polyline side;
  for (const std::size_t n : path.outline(steps, sight.window, sight.pixel))
    side.push_back(path.points()[n]);
  // The geodesic is the image of the imaginary axis, which is taken by its logarithm.
  const PointMap map = straight_grid_map(chain, domain, steps, Geometry::chordal);
  constexpr double upright = std::numbers::pi / 2;
  for (int from = -16; from < 24; from += 8) {
    const Polyline piece = image_under(map, {from + 0.0, upright}, {from + 8.0, upright}, sight);
    side.insert(side.end(), piece.begin(), piece.end());
  }
  const Polyline back =
      Ring(boundary_around(domain, path, sight.window)).between(side.back(), side.front());
  side.insert(side.end(), back.begin(), back.end());
  return side;
}

// The boundary is drawn as the first part of the curve, and the flood starts at the target.
DomainHull::DomainHull(const IndexedPath& path, const Domain& domain, double least_resolution,
                       const Progress& progress, double discs_across) {
  Box room = domain.shape().frame();
  room.include(path.bounds());
  const Box far = domain.shape().frame().grown(2 * domain.shape().frame().width());
  Polyline corners = domain.shape().boundary(room);
  if (!domain.shape().is_bounded()) {
    room = room.grown(0.1 * room.width());
    room = {std::max(room.left, far.left), std::max(room.bottom, far.bottom),
            std::min(room.right, far.right), std::min(room.top, far.top)};
    corners = domain.geometry() == Geometry::whole_plane ? Polyline{{room.left, room.bottom},
                                                                    {room.right, room.bottom},
                                                                    {room.right, room.top},
                                                                    {room.left, room.top}}
                                                         : clip_polygon(std::move(corners), room);
  }
  const Ring boundary(corners);
  const Box bounds = Box::around(corners);
  offset_ = {0, 0.1 * bounds.height() - bounds.bottom};

  const bool has_boundary = domain.geometry() != Geometry::whole_plane;
  const Polyline way_round =
      has_boundary ? boundary.between(path.points()[0], path.points()[0]) : Polyline();
  first_step_ = way_round.size();
  Points all(way_round.begin(), way_round.end());
  all.insert(all.end(), path.points().begin(), path.points().end());
  for (Complex& z : all) z += offset_;
  HullPlan plan = plan_hull(bounds.moved(offset_), std::nullopt, least_resolution, discs_across);
  Polyline sources = points_at_target(domain, boundary, plan.resolution);
  for (Complex& z : sources) z += offset_;
  hull_.emplace(IndexedPath(std::move(all)), std::move(plan), sources, progress);
  last_step_ = hull_->last_free_step();
}

std::vector<std::vector<Polyline>> DomainHull::parts(std::size_t steps,
                                                     std::span<const std::size_t> ends,
                                                     const Box& window) const {
  // A first part takes the corners that the boundary alone cuts off.
  std::vector<std::size_t> later = {first_step_};
  for (const std::size_t end : ends) later.push_back(end + first_step_);
  auto found =
      hull_->parts(std::min(steps + first_step_, last_step_), later, window.moved(offset_));
  found.erase(found.begin());
  for (auto& part : found) {
    for (Polyline& polygon : part) {
      for (Complex& z : polygon) z -= offset_;
    }
  }
  return found;
}

}  // namespace isct
