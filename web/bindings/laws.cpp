// The followed points of a held path, and the lines round its hull.
#include "core/paths/laws.h"

#include "core/paths/fills.h"
#include "web/bindings/played.h"

namespace isct {
namespace {

double least_resolution_of(const TracedPath& path) {
  if (!argument::is_brownian()) return 0;
  return least_hull_resolution(path, argument::number("tolerance"), argument::number("time"),
                               std::nullopt, argument::flag("isPreview"));
}

const Following& following() {
  HeldPath& held = argument::held();
  const Polyline points = argument::points("path.follow");
  if (!held.following || held.followed != points) {
    held.following.emplace(held.path, points, least_resolution_of(held.path));
    held.followed = points;
    held.seeds = {};
  }
  return *held.following;
}

}  // namespace

ISCT_EXPORT(point_to_follow) {
  give("point", point_to_follow(argument::point("z"), argument::number("unit")));
}

ISCT_EXPORT(following) {
  const Following& all = following();
  give("frame", all.frame);
  if (!all.axis_range.empty()) give("axisRange", all.axis_range);
  give("resolution", all.resolution);
  for (const FollowedPoint& point : all.points) {
    const std::size_t step = point.swallowed_at.value_or(0);
    append("swallowed", std::array{point.swallowed_at ? static_cast<double>(step) : HUGE_VAL,
                                   argument::path().driver.time(step)});
  }
}

ISCT_EXPORT(mapped_points) {
  const std::size_t steps = Played().steps;
  const Following& all = following();
  give("laid", Polyline{all.ends[0].image(steps), all.ends[1].image(steps)});
  for (const FollowedPoint& point : all.points)
    append_lines("tracks", std::array{point.track(steps)});
}

/// For the point `number` of the axis: its image until it is swallowed or the playhead is reached,
/// and afterwards.
ISCT_EXPORT(axis_graphs) {
  const auto& [path, head, steps, stretch] = Played();
  const FollowedPoint& point = following().points.at(argument::count("number"));
  const std::size_t last = std::min(steps, point.swallowed_at.value_or(steps));
  give("before", point.image_graph(stretch, 0, last));
  give("after", point.image_graph(stretch, last, path.driver.size()));
}

ISCT_EXPORT(left_graph) {
  const auto& [path, head, steps, stretch] = Played();
  const FollowedPoint& point = following().points.at(argument::count("number"));
  give("graph", point.left_graph(stretch, steps, argument::number("kappa")));
}

/// Adds up to `more` seeds for the point z. The first is the path's own.
ISCT_EXPORT(martingales) {
  following();
  HeldPath& held = argument::held();
  const Complex z = argument::point("z");
  const auto driver_of = [&](std::size_t i) {
    if (i == 0) return held.path.driver;
    WalkCurve walk = argument::walk_curve();
    walk.seed += i;
    walk.walk.edited_steps = {};
    return argument::is_brownian() ? driver_seen_from(z, {walk.seed}, walk.kappa, walk.time)
                                   : walk.driver_at(walk.level());
  };
  const std::size_t count =
      std::min(argument::count("path.seeds"), held.seeds.graphs.size() + argument::count("more"));
  give_count("count", count);
  if (count < 2) return;
  held.seeds.extend(z, argument::number("kappa"), count, driver_of);
  for (const Polyline& graph : held.seeds.graphs) append_lines("graphs", {&graph, 1});
  give("mean", held.seeds.mean);
  give("error", held.seeds.standard_error);
}

ISCT_EXPORT(outer_boundary) {
  const auto& [path, head, steps, stretch] = Played();
  const auto outer = path.outer_boundary(steps);
  give_lines("lines",
             lines_within(path.plane.to_picture({outer->points}), argument::box("window")));
  give("resolution", outer->resolution);
  give("exact", exact_outer_dimension(argument::number("kappa")));
  if (const auto& found = outer->dimension)
    give("dimension", std::array{found->value, found->standard_error});
}

ISCT_EXPORT(limit_of_hull) {
  const auto& [path, head, steps, stretch] = Played();
  give("outline", limit_of_hull(path, steps));
}

}  // namespace isct
