// Reading and changing settings, which the page does between two frames.
#include <array>

#include "core/curves/polygon_shape.h"
#include "core/paths/ends.h"
#include "core/paths/framing.h"
#include "core/support/allowed.h"
#include "core/support/error.h"
#include "web/bindings/call.h"
#include "web/bindings/chosen_curve.h"

namespace isct {
namespace {

constexpr std::array<std::pair<std::string_view, RealRange>, 13> real_ranges = {
    {{"kappa", allowed::kappa},
     {"time", allowed::time},
     {"tolerance", allowed::tolerance},
     {"coordinate", allowed::coordinate},
     {"cursor", allowed::cursor},
     {"speed", allowed::speed},
     {"driver_reach", allowed::driver_reach},
     {"slits", allowed::slits},
     {"line_width", allowed::line_width},
     {"obstacle_ratio", allowed::obstacle_ratio},
     {"x", allowed::cardy_length("x")},
     {"height", allowed::cardy_length("height")},
     {"epsilon", allowed::cardy_length("epsilon")}}};

constexpr std::array<std::pair<std::string_view, CountRange>, 9> count_ranges = {
    {{"seed", allowed::seed},
     {"steps", allowed::steps},
     {"refine", allowed::refine},
     {"curves", allowed::curves},
     {"seeds", allowed::overlaid_seeds},
     {"box_level", allowed::box_level},
     {"samples", allowed::samples},
     {"network_depth", allowed::live_network_depth},
     {"walk_steps", allowed::walk_steps}}};

PaneShape shape_of_pane() {
  return {argument::number("width"), argument::number("height"), argument::number("floor")};
}

}  // namespace

/// The value comes as text, since a seed may have more digits than a double.
ISCT_EXPORT(read_number) {
  const std::string name = argument::text("range");
  const std::string text = argument::text("text");
  for (const auto& [key, range] : real_ranges) {
    if (key == name) give("text", exact_text(range.parse(text)));
  }
  for (const auto& [key, range] : count_ranges) {
    if (key == name) give("text", std::to_string(range.parse(text)));
  }
}

ISCT_EXPORT(check_curve) {
  const DomainSettings domain = argument::domain();
  const BrownianCurve brownian = argument::brownian_curve();
  const WalkCurve walk = argument::walk_curve();
  const bool is_walk = argument::text("driver") == "walk";
  if (is_walk) walk.check();
  if (argument::is_dyson()) {
    check_total_steps(walk.steps, walk.time);
    check_several_curves(std::llround(static_cast<double>(walk.steps) * walk.time),
                         argument::count("curves"));
    if (domain.geometry != Geometry::chordal)
      throw InputError("several curves are defined for the chordal geometry only");
  }
  if (domain.is_plain()) return;
  // Each step of an unscaled walk takes one unit of time.
  const double steps = is_walk && walk.walk.unscaled ? static_cast<double>(walk.steps) : 1;
  if (is_walk || !brownian.runs_to_target()) check_time_in(domain.geometry, walk.time * steps);
  check_ends(*shape_of(domain, walk.time), domain.geometry, domain.from, domain.to);
}

ISCT_EXPORT(about_curve) {
  const BrownianCurve curve = argument::brownian_curve();
  give("domain", domain_names.at(static_cast<std::size_t>(curve.domain.acting_kind())));
  give("isPlain", curve.domain.is_plain());
  give("runsToTarget", argument::is_brownian() && curve.runs_to_target());
  give("unit", curve.domain.unit());
  give("usualTime", usual_time(curve.domain.geometry));
  give("longestTime", longest_time(curve.domain.geometry));
  const auto viewport = argument::optional_box("path.viewport");
  give("zoom", viewport ? magnification(*viewport, curve.plain_time()) : 1);
}

ISCT_EXPORT(tosses) {
  const Walk edited = Walk::parse(argument::text("edited_steps"));
  const Walk own = Walk::random(argument::seed(), argument::count("count"));
  give("walk", own.starting_with(edited).spelled());
}

ISCT_EXPORT(flip_step) {
  const Walk edited = Walk::parse(argument::text("edited_steps"));
  give("walk", with_step_flipped(argument::seed(), edited, argument::count("step")).spelled());
}

ISCT_EXPORT(read_walk) { give("walk", Walk::parse(argument::text("text")).spelled()); }

ISCT_EXPORT(move_end) {
  const DomainSettings settings = argument::domain();
  const DomainSettings moved =
      with_end_moved(settings, *domain_of(settings, argument::number("time")),
                     argument::text("end") == "start" ? PathEnd::start : PathEnd::target,
                     argument::point("z"), argument::number("unit"));
  if (moved.from) give("from", *moved.from);
  if (moved.to) give("to", *moved.to);
}

ISCT_EXPORT(fit_view) {
  give("view", shape_of_pane().fitting(argument::box("box"), argument::number("under")));
}

ISCT_EXPORT(show_view) { give("view", shape_of_pane().showing(argument::box("box"))); }

ISCT_EXPORT(round_step) { give("step", round_step(argument::number("least"))); }

ISCT_EXPORT(zoom_view) {
  const Box view = argument::box("box");
  const Box whole = argument::box("whole");
  const double narrowest =
      argument::flag("refines")
          ? narrowest_refined_view(view, argument::brownian_curve().plain_time())
          : narrowest_view(view, whole);
  give("view",
       zoomed_view(view, argument::point("centre"), argument::number("factor"), narrowest, whole));
}

/// Stages that go deeper than is needed now do no harm, and make zooming back in instant.
ISCT_EXPORT(foci_towards) {
  const std::vector<Focus> present = argument::foci();
  const std::vector<Focus> needed =
      stages_towards(present, {argument::box("path.viewport"), argument::point("pin")},
                     argument::brownian_curve().plain_time());
  const bool is_enough = std::ranges::mismatch(needed, present).in1 == needed.end();
  for (const auto& [view, pin] : is_enough ? present : needed)
    append("foci",
           std::array{view.left, view.bottom, view.right, view.top, pin.real(), pin.imag()});
}

}  // namespace isct
