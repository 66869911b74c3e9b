#include "ui/jobs/path_result.h"

#include <cmath>

#include "core/drivers/formula.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

using Stages = std::vector<std::shared_ptr<const ZoomedPath>>;

// Tuned: about what a drag's frame has time for.
constexpr std::size_t quick_walk_steps = 200'000;
constexpr std::size_t quick_unequal_steps = 60'000;
constexpr std::size_t quick_direct_steps = 500;
constexpr std::size_t preview_steps = 25'000;
constexpr std::size_t preview_brownian_steps = 800;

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

Driver driver_of(const Curve& curve, const Progress& progress) {
  if (curve.driver == DriverKind::file) return curve.file.table->driver(curve.kappa, curve.time);
  if (curve.driver == DriverKind::formula) {
    return formula_driver(curve.formula, curve.kappa, curve.time, curve.total_steps(), progress);
  }
  return {curve.walk(curve.total_steps()), curve.kappa,
          curve.unscaled ? 1 : static_cast<double>(curve.steps)};
}

std::shared_ptr<PathResult> traced(const PathRequest& request, Driver driver, TraceMethod method,
                                   const Progress& progress) {
  const bool is_fast = method == TraceMethod::fast;
  auto tree = std::make_shared<const BlockTree>(driver, progress.stage(0, is_fast ? 0.2 : 0));
  Points points = is_fast ? trace(*tree, driver.position(0), progress.stage(0.2, 1))
                          : trace(driver, method, progress);
  if (!request.keep_tree) tree.reset();
  auto result = std::make_shared<PathResult>(request, std::move(driver), std::move(points));
  result->tree = std::move(tree);
  if (!std::isfinite(std::abs(result->path.points().back()) + result->bounds().width())) {
    throw InputError("the driver jumps too far in too short a time for its curve to be computed");
  }
  return result;
}

std::shared_ptr<PathResult> from_refined(const PathRequest& request, const ZoomedPath& zoomed,
                                         Stages stages, bool is_preview, const Progress& progress) {
  Driver driver = zoomed.path.driver();
  const bool is_retraced = !is_preview && request.curve.method == TraceMethod::direct;
  Points points = is_retraced ? trace(driver, TraceMethod::direct, progress) : zoomed.path.points;
  auto result = std::make_shared<PathResult>(request, std::move(driver), std::move(points));
  if (request.keep_tree)
    result->tree = std::make_shared<BlockTree>(result->driver, progress.silent());
  result->drift = zoomed.drift;
  result->too_long = zoomed.path.too_long;
  result->stages = std::move(stages);
  result->is_preview = is_preview;
  return result;
}

/// The stages of an earlier result that the request would arrive at too.
Stages stages_in_common(const PathRequest& request, const PathPointer& earlier) {
  if (!earlier || earlier->request.curve != request.curve) return {};
  const auto same = std::ranges::mismatch(request.foci, earlier->request.foci).in1;
  Stages stages = earlier->stages;
  stages.resize(std::min(stages.size(), static_cast<std::size_t>(same - request.foci.begin()) + 1));
  while (!stages.empty() && !stages.back()) stages.pop_back();
  return stages;
}

/// Lets go of the earliest stages but the first, once the later ones take a few hundred megabytes.
void forget_old(Stages& stages) {
  std::size_t steps = 0;
  for (std::size_t i = stages.size(); i-- > 1;) {
    if (steps > 2 * limits::brownian_steps) stages[i].reset();
    if (stages[i]) steps += stages[i]->path.steps.size();
  }
}

PathPointer brownian_path(const PathRequest& request, const PathPointer& earlier,
                          const Progress& progress,
                          const std::function<void(const PathPointer&)>& on_preview) {
  const Curve& curve = request.curve;
  Stages stages = stages_in_common(request, earlier);
  const auto preview = [&](const ZoomedPath& zoomed) {
    if (on_preview) on_preview(from_refined(request, zoomed, stages, true, progress));
  };
  const auto share = [&] {
    const auto count = static_cast<double>(request.foci.size() + 1);
    const auto done = static_cast<double>(stages.size());
    return progress.stage(done / count, (done + 1) / count);
  };

  if (stages.empty()) {
    const auto on_coarser = [&](const RefinedPath& coarser) {
      if (coarser.steps.size() > preview_brownian_steps) preview({coarser});
    };
    stages.push_back(std::make_shared<ZoomedPath>(ZoomedPath{trace_brownian(
        {curve.seed}, curve.kappa, curve.time, curve.tolerance, share(), on_coarser)}));
  }
  // Tuned: a zoomed view is a little coarser than the whole, since all around it needs points too.
  // Far away a stage is twice as lax as the earlier ones were, so it leaves their work alone.
  constexpr double coarser_in_zoom = 1.6;
  while (stages.size() <= request.foci.size()) {
    preview(*stages.back());
    const Focus& focus = request.foci[stages.size() - 1];
    const double tolerance =
        coarser_in_zoom * curve.tolerance / magnification(focus.view, curve.time);
    stages.push_back(std::make_shared<ZoomedPath>(refine_around(
        *stages.back(), focus, tolerance, 4 * tolerance / extent(focus.view), share())));
    forget_old(stages);
  }

  if (!request.sharpened) return from_refined(request, *stages.back(), stages, false, progress);
  const auto& [view, pixel] = *request.sharpened;
  const ZoomedPath sharp =
      refine_around(*stages.back(), {view, view.centre()}, pixel, 0.2, progress);
  return from_refined(request, sharp, stages, false, progress);
}

/// The first coarse sweep of a Brownian path that is fine enough to show its shape.
PathPointer quick_brownian_path(const PathRequest& request, const Progress& progress) {
  const Curve& curve = request.curve;
  const double shape = std::sqrt(curve.time) *
                       std::pow(preview_brownian_steps / 2.0, -1 / exact_dimension(curve.kappa));
  const ZoomedPath coarse{trace_brownian({curve.seed}, curve.kappa, curve.time,
                                         std::max(shape, curve.tolerance), progress.silent())};
  return from_refined(request, coarse, {}, true, progress);
}

}  // namespace

PathResult::PathResult(PathRequest asked, Driver traced, Points points)
    : request(std::move(asked)),
      driver(std::move(traced)),
      path(std::move(points)),
      turning_points(turning_points_of(driver)) {}

std::size_t PathResult::steps_at(double fraction, Clock clock) const {
  if (clock == Clock::step || driver.walk() || fraction >= 1) {
    return static_cast<std::size_t>(fraction * static_cast<double>(driver.size()) + 1e-6);
  }
  return driver.steps_until(
      std::lerp(driver.time(0), driver.time(driver.size()), fraction + 1e-14));
}

double PathResult::fraction_at(std::size_t steps, Clock clock) const {
  const double duration = driver.time(driver.size()) - driver.time(0);
  if (clock == Clock::step || duration == 0) {
    return static_cast<double>(steps) / static_cast<double>(driver.size());
  }
  return std::min(1.0, (driver.time(steps) - driver.time(0)) / duration);
}

std::vector<Polyline> PathResult::visible(std::size_t first, std::size_t last,
                                          const Sight& sight) const {
  auto pieces = path.visible(first, last, sight.window.moved(-drift), sight.pixel);
  if (drift == 0.0) return pieces;
  for (Polyline& piece : pieces) {
    for (Complex& z : piece) z += drift;
  }
  return pieces;
}

Grid PathResult::mapped_grid(std::size_t steps, const Sight& sight,
                             const Progress& progress) const {
  const Sight own{sight.window.moved(-drift), sight.pixel};
  const double spacing = std::exp2(std::round(std::log2(path.bounds().top / 12)));
  const LoewnerMap map(driver, tree, static_cast<double>(steps));
  Grid grid = image_of_grid(straight_grid(region_behind(own.window, path.bounds()), spacing), map,
                            own, progress);
  for (auto* lines : {&grid.verticals, &grid.horizontals}) {
    for (Polyline& line : *lines) {
      for (Complex& z : line) z += drift;
    }
  }
  return grid;
}

PathPointer quick_path(const PathRequest& request, const PathPointer& earlier,
                       const Progress& progress) {
  if (earlier && earlier->request == request) return earlier;
  const Curve& curve = request.curve;
  if (earlier && earlier->request.curve == curve && (earlier->tree || !request.keep_tree)) {
    return earlier;  // to look at while the request's zoom is refined
  }
  if (curve.driver == DriverKind::brownian) return quick_brownian_path(request, progress);

  const bool is_long_formula =
      curve.driver == DriverKind::formula && curve.total_steps() > quick_unequal_steps;
  Driver driver = is_long_formula
                      ? formula_driver(curve.formula, curve.kappa, curve.time, preview_steps)
                      : driver_of(curve, progress.silent());
  const bool is_long = driver.size() > (driver.walk() ? quick_walk_steps : quick_unequal_steps);
  const bool is_slow = curve.method == TraceMethod::direct && driver.size() > quick_direct_steps;
  auto result = traced(request, is_long ? driver.coarsened(preview_steps) : std::move(driver),
                       is_slow ? TraceMethod::fast : curve.method, progress.silent());
  result->is_preview = is_long_formula || is_long || is_slow;
  return result;
}

PathPointer full_path(const PathRequest& request, const PathPointer& earlier,
                      const Progress& progress,
                      const std::function<void(const PathPointer&)>& on_preview) {
  if (earlier && earlier->request == request && !earlier->is_preview) return earlier;
  const Curve& curve = request.curve;
  if (curve.driver == DriverKind::brownian)
    return brownian_path(request, earlier, progress, on_preview);
  return traced(request, driver_of(curve, progress.silent()), curve.method, progress);
}

std::string limit_notice(const PathResult& result) {
  if (result.too_long == 0 || result.is_preview) return {};
  const bool is_full = result.driver.size() + 1000 > limits::brownian_steps;
  return grouped_text(result.too_long) + " segments remain too long: " +
         (is_full
              ? "the memory limit of " + grouped_text(limits::brownian_steps) + " steps is reached"
              : "the limit of double precision is reached");
}

}  // namespace isct
