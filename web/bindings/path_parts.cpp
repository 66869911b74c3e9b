// What a view shows of a held path.
#include <array>

#include "core/analysis/cardy.h"
#include "core/paths/ends.h"
#include "core/paths/fills.h"
#include "web/bindings/played.h"

namespace isct {
namespace {

void give_playhead(const Playhead& head) {
  give("cursor", head.cursor);
  give("needsSteps", head.clock != argument::playhead().clock);
}

void give_moment(const Played& played, std::size_t n) {
  const auto& [path, head, steps, stretch] = played;
  give_count("step", n);
  give("fraction", path.fraction_at(n, head.clock));
  give("share", stretch.share_at(n));
  give("time", path.driver.time(n));
  give("position", path.driver.position(n));
  give("point", path.point(n));
  give("plotted", played.plotted(n));
}

}  // namespace

ISCT_EXPORT(stretch) {
  const Played played;
  const auto& [path, head, steps, stretch] = played;
  const bool is_by_time = stretch.plot_clock() == Clock::time;
  give_moment(played, steps);
  give("tips", path.tips(steps));
  give("isWhole", stretch.is_whole());
  give("isDeep", Stretch::is_deep(path, argument::optional_box("zoomed")));
  give("isPlaying", steps < stretch.last());
  give("first",
       is_by_time ? path.driver.time(stretch.first()) : static_cast<double>(stretch.first()));
  give("length", stretch.length());
  give("driverRange", stretch.driver_range());
  std::vector<double> places(argument::count("colours"));
  for (std::size_t i = 0; i < places.size(); ++i)
    places[i] = stretch.place_of_share(static_cast<double>(i) / static_cast<double>(places.size()));
  give("colourPlaces", places);
}

/// The moment of a step, of a place on the driver's plot, or of the curve's point near z.
ISCT_EXPORT(moment) {
  const Played played;
  const auto& [path, head, steps, stretch] = played;
  if (argument::optional_number("step")) return give_moment(played, argument::count("step"));
  if (const auto place = argument::optional_number("place"))
    return give_moment(played, stretch.step_at_place(*place));
  const auto near =
      path.path.nearest(path.plane.to_path(argument::point("z")), argument::number("reach"), steps);
  if (near) give_moment(played, *near);
}

/// The playhead some steps further, at a place on the driver's plot, or at a share.
ISCT_EXPORT(playhead) {
  const auto& [path, head, steps, stretch] = Played();
  if (const auto by = argument::optional_number("by"))
    return give_playhead(stepped(path, head, static_cast<int>(*by)));
  const auto place = argument::optional_number("place");
  give_playhead(
      stretch.playhead_at(place ? stretch.share_at_place(*place) : argument::number("share")));
}

/// The played part of the curve, or with `isFuture` the other part.
ISCT_EXPORT(curve_runs) {
  const auto& [path, head, steps, stretch] = Played();
  const std::size_t colours = argument::count("colours");
  const Sight sight = argument::sight();
  const bool is_future = argument::optional_number("isFuture").has_value();
  const std::size_t first = is_future ? steps : 0;
  const std::size_t last = is_future ? path.driver.size() : steps;
  for (std::size_t i = 0; i < colours; ++i) {
    append_lines(
        "runs",
        path.visible(std::clamp(stretch.start_of_colour(i, colours), first, last),
                     std::clamp(stretch.start_of_colour(i + 1, colours), first, last), sight));
  }
}

/// The rest of the curve after the played steps have been unzipped.
ISCT_EXPORT(rest_runs) {
  const auto& [path, head, steps, stretch] = Played();
  const std::size_t colours = argument::count("colours");
  const Sight sight = argument::sight();
  const Points rest = path.rest_after(steps, {}, argument::count("most"));
  for (std::size_t i = 0; i < colours; ++i) {
    append_lines("runs",
                 thinned(stretch.run_of_rest(rest, steps, i, colours), sight.window, sight.pixel));
  }
  give("tip", rest.front());
}

ISCT_EXPORT(visible) {
  give_lines("lines", argument::path().visible(0, argument::count("last"), argument::sight()));
}

ISCT_EXPORT(driver_graph) {
  const Played played;
  const auto& [path, head, steps, stretch] = played;
  give_lines("whole", stretch.graphs(stretch.last()));
  const std::size_t colours = argument::count("colours");
  std::vector<std::vector<Polyline>> runs(colours);
  for (auto& [points, colour] : stretch.coloured_graph(steps, colours))
    runs[colour].push_back(std::move(points));
  for (const std::vector<Polyline>& run : runs) append_lines("runs", run);
}

ISCT_EXPORT(boundary) {
  const PlaneMap& plane = argument::path().plane;
  const Box window = argument::box("window");
  give_lines("lines", lines_within(std::array{plane.boundary_in(window)}, window));
  give_lines("inside", polygons_within({plane.boundary_in(window)}, window));
  give_lines("outside", polygons_within(plane.outside_domain(window), window));
}

ISCT_EXPORT(target_arc) {
  const Box window = argument::box("window");
  const Polyline arc = target_arc(argument::path(), window, argument::flag("isUpperSide"));
  give_lines("lines", lines_within({&arc, 1}, window));
}

ISCT_EXPORT(left_fill) {
  const Played played;
  played.path.make_maps();
  const Polyline left =
      left_fill(played.path, played.steps, argument::sight(), argument::number("slack"));
  give_lines("polygons", {&left, 1});
}

ISCT_EXPORT(hull_fill) {
  const auto& [path, head, steps, stretch] = Played();
  const auto viewport = argument::optional_box("path.viewport");
  const bool is_preview = argument::flag("isPreview");
  const double coarseness = is_preview ? argument::number("coarseness") : 1;
  const double least = argument::is_brownian()
                           ? least_hull_resolution(path, argument::number("tolerance"),
                                                   argument::number("time"), viewport, is_preview)
                           : 0;
  const auto [plan, shades] =
      hull_fill(path, stretch,
                {steps, argument::box("window"), viewport, least, argument::count("shades"),
                 SIZE_MAX, usual_discs_across / coarseness});
  for (const std::vector<Polyline>& shade : shades) append_lines("shades", shade);
  give("resolution", plan.resolution);
  give("isCoarserOutside", plan.grids.size() > 1);
}

ISCT_EXPORT(mapped_grid) {
  const Played played;
  played.path.make_maps();
  const Sight sight = argument::sight();
  Grid grid = played.path.mapped_grid(played.steps, sight, {});
  std::ranges::move(grid.horizontals, std::back_inserter(grid.verticals));
  give_lines("lines", lines_within(grid.verticals, sight.window));
}

ISCT_EXPORT(first_hit) {
  const Played played;
  const auto hit = first_hit(std::span(played.path.path.points()).first(played.steps + 1),
                             argument::number("x"), argument::number("height"));
  if (hit) give_moment(played, *hit);
}

}  // namespace isct
