#include "ui/kinds/path_result.h"

#include <cmath>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "ui/kinds/source.h"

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

Box PathResult::driver_range() const {
  Box range;
  for (const std::size_t n : turning_points) range.include(Complex(0, driver.position(n)));
  return range;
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

Points PathResult::rest_after(std::size_t steps, const Progress& progress) const {
  if (steps >= driver.size()) return Points(1, driver.position(driver.size()));
  // By Loewner's equation it is the path of the rest of the driver.
  constexpr std::size_t most = 200'000;
  const std::size_t stride = (driver.size() - steps + most - 1) / most;
  std::vector<Step> rest((driver.size() - steps + stride - 1) / stride, {0, 0});
  for (std::size_t n = steps; n < driver.size(); ++n) {
    rest[(n - steps) / stride].dt += driver.step(n).dt;
    rest[(n - steps) / stride].du += driver.step(n).du;
  }
  return trace(Driver(std::move(rest), 0, driver.position(steps)), TraceMethod::fast, progress);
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

PathPointer compute_path(const PathWork& work) {
  const PathRequest& request = work.request;
  if (const PathPointer& earlier = work.earlier) {
    if (earlier->request == request && (work.is_quick || !earlier->is_preview)) return earlier;
    // It serves to look at while the request's zoom is refined.
    if (work.is_quick && earlier->request.curve == request.curve &&
        (earlier->tree || !request.keep_tree))
      return earlier;
  }
  return source_of(request.curve).path(work);
}

std::shared_ptr<PathResult> traced(const PathWork& work, Driver driver) {
  constexpr std::size_t quick_walk_steps = 200'000;
  constexpr std::size_t quick_direct_steps = 500;
  const bool is_direct = work.request.curve.method == TraceMethod::direct;
  const bool is_long =
      work.is_quick && driver.size() > (driver.walk() ? quick_walk_steps : quick_unequal_steps);
  const bool is_slow = work.is_quick && is_direct && driver.size() > quick_direct_steps;
  const std::size_t whole_steps = driver.size();
  if (is_long) driver = driver.coarsened(preview_steps);

  const bool is_fast = !is_direct || is_slow;
  const Progress& progress = work.progress;
  auto tree = std::make_shared<const BlockTree>(driver, progress.stage(0, is_fast ? 0.2 : 0));
  Points points = is_fast ? trace(*tree, driver.position(0), progress.stage(0.2, 1))
                          : trace(driver, TraceMethod::direct, progress);
  if (!work.request.keep_tree) tree.reset();
  auto result = std::make_shared<PathResult>(work.request, std::move(driver), std::move(points));
  result->tree = std::move(tree);
  result->whole_steps = whole_steps;
  result->is_preview = is_long || is_slow;
  if (!std::isfinite(std::abs(result->path.points().back()) + result->bounds().width())) {
    throw InputError("the driver jumps too far in too short a time for its curve to be computed");
  }
  return result;
}

QString length_label(const Curve& curve, std::optional<std::size_t> steps) {
  return (steps ? separator_dot + count_label(*steps, "step") : "") +
         (curve.time != 1 && uses(curve, "time") ? separator_dot + "T = " + short_label(curve.time)
                                                 : "");
}

void describe_length(QJsonObject& json, const PathResult& result) {
  json["steps"] = static_cast<qint64>(result.driver.size());
  json["time"] = result.driver.time(result.driver.size()) - result.driver.time(0);
}

std::string limit_notice(const PathResult& result) {
  if (result.repeated + result.swallowed > 0 && !result.is_preview) {
    return "skipped " + grouped_text(result.repeated) + " repeated and " +
           grouped_text(result.swallowed) + " swallowed points";
  }
  if (result.too_long == 0 || result.is_preview) return {};
  const bool is_full = result.driver.size() + 1000 > limits::brownian_steps;
  return grouped_text(result.too_long) + " segments remain too long: " +
         (is_full
              ? "the memory limit of " + grouped_text(limits::brownian_steps) + " steps is reached"
              : "the limit of double precision is reached");
}

}  // namespace isct
