#include "core/analysis/restriction.h"

#include <cmath>

#include "core/analysis/ensemble.h"
#include "core/paths/refinement.h"

namespace isct {
namespace {

/// The distance from the obstacles' centre, x = 1.
double distance_to_obstacle(Complex z) { return std::sqrt(squared_length(z - 1.0)); }

/// Halves steps until a segment is short beside its distance from the circle of this radius. On the
/// circle it is at most `finest` times the radius. It stops where the curve has hit every obstacle.
RefinedPath refine_near(const RefinedPath& path, double radius, double finest,
                        const Progress& progress) {
  bool has_hit_all = false;
  const auto is_too_long = [&](Complex from, Complex to) {
    const double distance = std::min(distance_to_obstacle(from), distance_to_obstacle(to));
    const double allowed = finest * radius + 0.2 * std::abs(distance - radius);
    if (has_hit_all) return false;
    if (squared_length(to - from) > allowed * allowed) return true;
    // The margin allows for the slight move of a point when the steps before it are halved.
    has_hit_all = distance < 0.8 * obstacle_ratios.front();
    return false;
  };
  return refine(path, is_too_long, progress);
}

/// The radius of the largest obstacle that a curve avoids, or 0.
double largest_avoided(double approach) {
  const auto hit = std::ranges::lower_bound(obstacle_ratios, approach);
  return hit == obstacle_ratios.begin() ? 0 : *std::prev(hit);
}

/// Between its points a curve comes nearer than they do, so long segments would make it seem to
/// avoid too much. A coarse sweep finds the largest obstacle that it seems to avoid. Later sweeps
/// look closer at that one alone, until the curve either hits it or clearly misses it.
double nearest_approach(const RestrictionExperiment& experiment, std::size_t sample,
                        const Progress& progress) {
  // By then the curve is about 500 away. At κ = 8/3 it comes back with a chance of order 500⁻².
  constexpr double time = 65'536;
  constexpr int most_sweeps = 8;
  const BrownianMotion motion{experiment.seed, sample};
  RefinedPath path = refine_near({motion, experiment.kappa, motion.growing_steps_until(time)},
                                 obstacle_ratios.front(), 0.2, progress);
  double finest = 0.032;
  double resolved = 0;
  for (int sweep = 0;; ++sweep) {
    const double approach =
        distance_to_obstacle(std::ranges::min(path.points, {}, distance_to_obstacle));
    const double radius = largest_avoided(approach);
    if (radius == 0 || sweep == most_sweeps) return approach;
    if (radius == resolved) {
      if (finest <= 0.002 || approach - radius > 8 * finest * radius) return approach;
      finest /= 4;
    }
    // What comes after the curve has left the obstacles for good can change nothing.
    std::size_t last_near = path.steps.size();
    while (distance_to_obstacle(path.points[last_near]) > 2 * approach + 0.3) --last_near;
    path.steps.resize(std::min(path.steps.size(), last_near + 1));
    path = refine_near(path, radius, finest, progress);
    resolved = radius;
  }
}

}  // namespace

double exact_avoidance(double ratio) { return std::pow(1 - ratio * ratio, 5.0 / 8); }

RestrictionTally measure(const RestrictionExperiment& experiment, std::size_t samples,
                         RestrictionTally tally, const Progress& progress,
                         const std::function<void(const RestrictionTally&)>& on_sample) {
  const Progress quiet = progress.silent();
  const auto count = [&](double approach) {
    ++tally.samples;
    for (std::size_t i = 0; i < obstacle_ratios.size(); ++i)
      tally.avoided[i] += approach > obstacle_ratios[i] ? 1 : 0;
    if (on_sample) on_sample(tally);
  };
  run_ensemble(
      tally.samples, samples, [&](std::size_t i) { return nearest_approach(experiment, i, quiet); },
      count, progress);
  return tally;
}

}  // namespace isct
