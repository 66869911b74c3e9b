// The two fills of a traced path, as polygons of its picture for an even-odd fill.
#pragma once

#include "core/paths/stretch.h"

namespace isct {

/// What is left of the path after this many steps. The border follows the path within `slack`
/// pixels, or more loosely if it would have more than `most_points`. The path must have its maps.
Polyline left_fill(const TracedPath& path, std::size_t steps, const Sight& sight, double slack,
                   std::size_t most_points = SIZE_MAX);

/// The finest resolution at which the hull of a Brownian path has a meaning. A curve that is traced
/// to a tolerance leaves gaps of about twice that where it should touch itself.
double least_hull_resolution(const TracedPath& path, double tolerance, double time,
                             const std::optional<Box>& viewport, bool is_preview);

struct HullRequest {
  std::size_t steps;
  Box window;  ///< what the pane shows
  /// The plan depends on this and not on the window, so that every export has the same hull.
  std::optional<Box> viewport;
  double least_resolution;
  std::size_t shades;  ///< halved until the polygons have no more than `most_points`
  std::size_t most_points = SIZE_MAX;
  double discs_across = usual_discs_across;  ///< a preview may take fewer
};

struct HullFill {
  HullPlan plan;
  /// What was swallowed in each of some equal shares of the stretch.
  std::vector<std::vector<Polyline>> shades;
};

HullFill hull_fill(const TracedPath& path, const Stretch& stretch, const HullRequest& request,
                   const Progress& progress = {});

/// For a path of several curves: the outline that its hull after this many steps would have with
/// very many. It is worth drawing from `fewest_for_limit` curves on.
Polyline limit_of_hull(const TracedPath& path, std::size_t steps);
inline constexpr std::size_t fewest_for_limit = 8;

}  // namespace isct
