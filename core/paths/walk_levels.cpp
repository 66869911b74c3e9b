#include "core/paths/walk_levels.h"

#include <cmath>

namespace isct {

Driver driver_of_level(const Walk& walk, std::size_t level, double kappa, double steps_per_time) {
  return {walk, kappa, std::ldexp(steps_per_time, 2 * static_cast<int>(level))};
}

Box bounds_of_levels(Walk walk, std::uint64_t seed, double kappa, double steps_per_time,
                     const Progress& progress) {
  // The bounds of a long walk's path are nearly those of a coarser one, which is quick to trace.
  constexpr std::size_t longest_traced = 200'000;
  constexpr std::size_t coarse_steps = 25'000;
  Box bounds;
  for (std::size_t level = 0;; walk = walk.refined(seed, ++level)) {
    const Driver driver = driver_of_level(walk, level, kappa, steps_per_time);
    bounds.include(
        Box::around(trace(walk.size() > longest_traced ? driver.coarsened(coarse_steps) : driver,
                          TraceMethod::fast, progress)));
    if (walk.size() >= steps_of_settled_shape) return bounds;
  }
}

}  // namespace isct
