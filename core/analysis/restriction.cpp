#include "core/analysis/restriction.h"

#include <cmath>

#include "core/analysis/ensemble.h"
#include "core/paths/refinement.h"

namespace isct {
namespace {

/// The distance from the obstacles' centre, x = 1.
double distance_to_obstacle(Complex z) { return std::sqrt(squared_length(z - 1.0)); }

/// Allows segments of the length `finest` up to the distance `nearest`, and longer ones farther
/// out.
SegmentTest fine_within(double nearest, double finest) {
  return [=](Complex from, Complex to) {
    const double distance = std::min(distance_to_obstacle(from), distance_to_obstacle(to));
    const double allowed = finest * std::max(std::min(distance, nearest), obstacle_ratios.front()) +
                           0.2 * std::max(0.0, distance - nearest);
    return squared_length(to - from) > allowed * allowed;
  };
}

double nearest_point(const RefinedPath& path) {
  return distance_to_obstacle(std::ranges::min(path.points, {}, distance_to_obstacle));
}

/// Between its points a curve comes nearer than they do, so long segments would make it seem to
/// avoid too much. A first sweep finds where it comes nearest, and later ones resolve only those
/// places.
double nearest_approach(const RestrictionExperiment& experiment, std::size_t sample,
                        const Progress& progress) {
  // By then the curve is about 500 away. At κ = 8/3 it comes back with a chance of order 500⁻².
  constexpr double time = 65'536;
  const BrownianMotion motion{experiment.seed, sample};
  RefinedPath path = refine({motion, experiment.kappa, motion.growing_steps_until(time)},
                            fine_within(1, 0.02), progress);
  for (const double finest : {0.01, 0.002})
    path = refine(path, fine_within(std::min(1.0, nearest_point(path)), finest), progress);
  return nearest_point(path);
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
