#include "core/paths/walk_curve.h"

#include <cmath>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

double first_steps_of(const WalkCurve& curve) {
  return std::round(static_cast<double>(curve.steps) * curve.time);
}

void check_refined(const WalkCurve& curve, double steps) {
  if (steps <= limits::steps) return;
  throw InputError("refine " + std::to_string(curve.level()) + " makes " +
                   grouped_text(std::llround(steps)) + " steps, and the most is " +
                   grouped_text(limits::steps) + "; start from fewer steps");
}

}  // namespace

void WalkCurve::check() const {
  check_total_steps(steps, time);
  check_refined(*this, std::ldexp(first_steps_of(*this), 2 * static_cast<int>(level())));
}

Driver WalkCurve::driver_at(std::size_t level) const {
  Walk tosses = Walk::random(seed, static_cast<std::size_t>(first_steps_of(*this)))
                    .starting_with(walk.edited_steps);
  for (std::size_t next = 1; next <= level; ++next) {
    tosses = tosses.refined(seed, next);
    check_refined(*this, static_cast<double>(tosses.size()));
  }
  const double steps_per_time = walk.unscaled ? 1 : static_cast<double>(steps);
  return {std::move(tosses), kappa, std::ldexp(steps_per_time, 2 * static_cast<int>(level))};
}

Box WalkCurve::shared_frame(const Progress& progress) const {
  // A level with this many steps shows the shape of all later ones.
  constexpr std::size_t settled = 12'000;
  // The bounds of a long walk's path are nearly those of a coarser one, which is quick to trace.
  constexpr std::size_t longest_traced = 200'000;
  constexpr std::size_t coarse_steps = 25'000;
  Box bounds;
  if (!walk.refine || (level() == 0 && first_steps_of(*this) >= settled)) return bounds;
  for (std::size_t each = 0;; ++each) {
    const Driver driver = driver_at(each);
    bounds.include(
        Box::around(trace(driver.size() > longest_traced ? driver.coarsened(coarse_steps) : driver,
                          TraceMethod::fast, progress)));
    if (driver.size() >= settled) return bounds;
  }
}

Walk with_step_flipped(std::uint64_t seed, const Walk& edited_steps, std::size_t step) {
  std::string steps = Walk::random(seed, std::max(step + 1, edited_steps.size()))
                          .starting_with(edited_steps)
                          .spelled();
  steps[step] = steps[step] == signs.right ? signs.left : signs.right;
  return Walk::parse(steps);
}

}  // namespace isct
