#include "core/paths/traced_path.h"

#include <cmath>
#include <deque>
#include <mutex>

#include "core/support/error.h"

namespace isct {
namespace {

std::vector<std::size_t> turning_points_of(const Driver& driver) {
  // A stretch is short by either clock.
  constexpr std::size_t stretches = 2048;
  const double longest = (driver.time(driver.size()) - driver.time(0)) / stretches;
  std::vector<std::size_t> points = {0};
  for (std::size_t n = 0; n < driver.size();) {
    const std::size_t end = std::min(driver.size(), n + 1 + driver.size() / stretches);
    std::pair low(HUGE_VAL, n);
    std::pair high(-HUGE_VAL, n);
    for (Step sum{0, 0}; n < end && sum.dt <= longest;) {
      const Step step = driver.step(n++);
      sum = {sum.dt + step.dt, sum.du + step.du};
      if (sum.du < low.first) low = {sum.du, n};
      if (sum.du > high.first) high = {sum.du, n};
    }
    points.push_back(std::min(low.second, high.second));
    if (low.second != high.second) points.push_back(std::max(low.second, high.second));
  }
  if (points.back() != driver.size()) points.push_back(driver.size());
  return points;
}

}  // namespace

struct TracedPath::HullCache {
  std::mutex mutex;
  std::deque<std::shared_ptr<const Hull>> newest_first;
  std::shared_ptr<const DomainHull> in_domain;
  std::shared_ptr<const OuterBoundary> outer;
  std::size_t outer_steps = 0;
};

TracedPath::TracedPath(Driver traced, Points points)
    : driver(std::move(traced)),
      path(std::move(points)),
      turning_points(turning_points_of(driver)),
      hulls_(std::make_shared<HullCache>()) {}

TracedPath TracedPath::of(Driver traced, std::shared_ptr<const Domain> domain, TraceMethod method,
                          const Progress& progress, std::shared_ptr<const LoewnerChain> chain) {
  const bool is_fast = method == TraceMethod::fast;
  std::shared_ptr<const BlockTree> tree;
  Points points;
  if (domain) {
    if (!chain)
      chain = std::make_shared<LoewnerChain>(domain->geometry(), traced, progress.stage(0, 0.4));
    points =
        is_fast ? chain->tips(progress.stage(0.4, 1)) : chain->direct_tips(progress.stage(0.4, 1));
    domain->from_half_plane(points);
  } else {
    tree = std::make_shared<const BlockTree>(traced, progress.stage(0, is_fast ? 0.2 : 0));
    points = is_fast ? trace(*tree, traced.position(0), progress.stage(0.2, 1))
                     : trace(traced, method, progress);
  }
  TracedPath result(std::move(traced), std::move(points));
  result.tree = std::move(tree);
  result.chain = std::move(chain);
  result.plane = PlaneMap({}, std::move(domain));
  if (!std::isfinite(std::abs(result.path.points().back()) + result.bounds().width()))
    throw InputError("the driver jumps too far in too short a time for its curve to be computed");
  return result;
}

void TracedPath::take_curves(SeveralCurves curves) {
  jumps = curves.jumps;
  several = std::make_shared<SeveralCurves>(std::move(curves));
}

void TracedPath::make_maps(const Progress& progress) {
  if (const Domain* domain = plane.domain()) {
    if (!chain) chain = std::make_shared<LoewnerChain>(domain->geometry(), driver, progress);
  } else if (!tree) {
    tree = std::make_shared<BlockTree>(driver, progress);
  }
}

TracedPath TracedPath::before_domain(const Progress& progress) const {
  TracedPath result(driver, chain->tips(progress));
  result.plane =
      PlaneMap({}, std::make_shared<Domain>(half_plane_shape(), plane.domain()->geometry()));
  result.chain = chain;
  result.jumps = jumps;
  result.several = several;
  result.is_endless = is_endless;
  return result;
}

Box TracedPath::frame_beside() const {
  const bool runs_far = is_endless || plane.domain()->geometry() != Geometry::chordal;
  return plane.frame_around(runs_far ? Box{-2, 0, 2, 3} : bounds());
}

std::size_t TracedPath::steps_at(double fraction, Clock clock) const {
  if (clock == Clock::step || driver.walk() || fraction >= 1) {
    return static_cast<std::size_t>(fraction * static_cast<double>(driver.size()) + 1e-6);
  }
  return driver.steps_until(
      std::lerp(driver.time(0), driver.time(driver.size()), fraction + 1e-14));
}

double TracedPath::fraction_at(std::size_t steps, Clock clock) const {
  const double duration = driver.time(driver.size()) - driver.time(0);
  if (clock == Clock::step || duration == 0) {
    return static_cast<double>(steps) / static_cast<double>(driver.size());
  }
  return std::min(1.0, (driver.time(steps) - driver.time(0)) / duration);
}

Polyline TracedPath::tips(std::size_t n) const {
  if (!several) return {point(n)};
  Polyline all;
  for (const std::size_t tip : several->tips(n)) all.push_back(point(tip));
  return all;
}

Box TracedPath::driver_range() const {
  Box range;
  for (const std::size_t n : turning_points) range.include(Complex(0, plotted_driver(n)));
  return range;
}

std::vector<Polyline> TracedPath::visible(std::size_t first, std::size_t last,
                                          const Sight& sight) const {
  std::vector<Polyline> pieces;
  for (auto jump = std::ranges::lower_bound(jumps, first);; first = *jump++ + 1) {
    const std::size_t end = jump != jumps.end() ? std::min(*jump, last) : last;
    std::ranges::move(path.visible(first, end, plane.to_path(sight.window), sight.pixel),
                      std::back_inserter(pieces));
    if (end == last) return plane.to_picture(std::move(pieces));
  }
}

Points TracedPath::rest_after(std::size_t steps, const Progress& progress, std::size_t most) const {
  if (steps >= driver.size()) return Points(1, driver.position(driver.size()));
  // By Loewner's equation it is the path of the rest of the driver.
  const std::size_t stride = (driver.size() - steps + most - 1) / most;
  std::vector<Step> rest((driver.size() - steps + stride - 1) / stride, {0, 0});
  for (std::size_t n = steps; n < driver.size(); ++n) {
    rest[(n - steps) / stride].dt += driver.step(n).dt;
    rest[(n - steps) / stride].du += driver.step(n).du;
  }
  return trace(Driver(std::move(rest), 0, driver.position(steps)), TraceMethod::fast, progress);
}

Grid TracedPath::mapped_grid(std::size_t steps, const Sight& sight,
                             const Progress& progress) const {
  const Sight own = plane.to_path(sight);
  if (const Domain* domain = plane.domain()) {
    // A finished endless path leaves no room for a grid, so it gets that of the empty domain.
    const std::size_t mapped = is_endless && steps == driver.size() ? 0 : steps;
    const double scale = std::sqrt(1 + driver.time(mapped) - driver.time(0));
    return {plane.to_picture(grid_in_domain(*chain, *domain, mapped, scale, own, progress)), {}};
  }
  const double spacing = std::exp2(std::round(std::log2(path.bounds().top / 12)));
  const LoewnerMap map(driver, tree, static_cast<double>(steps));
  Grid grid = image_of_grid(straight_grid(region_behind(own.window, path.bounds()), spacing), map,
                            own, progress);
  for (auto* lines : {&grid.verticals, &grid.horizontals})
    *lines = plane.to_picture(std::move(*lines));
  return grid;
}

std::shared_ptr<const Hull> TracedPath::hull(const HullPlan& plan, const Progress& progress) const {
  constexpr std::size_t most_hulls = 4;
  const std::scoped_lock lock(hulls_->mutex);
  auto& known = hulls_->newest_first;
  for (const auto& each : known) {
    if (each->plan() == plan) return each;
  }
  known.push_front(std::make_shared<const Hull>(path, plan, progress));
  if (known.size() > most_hulls) known.pop_back();
  return known.front();
}

std::shared_ptr<const DomainHull> TracedPath::hull_in_domain(double least_resolution,
                                                             const Progress& progress,
                                                             double discs_across) const {
  const std::scoped_lock lock(hulls_->mutex);
  if (!hulls_->in_domain)
    hulls_->in_domain = std::make_shared<DomainHull>(path, *plane.domain(), least_resolution,
                                                     progress, discs_across);
  return hulls_->in_domain;
}

std::shared_ptr<const OuterBoundary> TracedPath::outer_boundary(std::size_t steps) const {
  const std::scoped_lock lock(hulls_->mutex);
  if (!hulls_->outer || hulls_->outer_steps != steps) {
    hulls_->outer = std::make_shared<OuterBoundary>(path, steps);
    hulls_->outer_steps = steps;
  }
  return hulls_->outer;
}

}  // namespace isct
