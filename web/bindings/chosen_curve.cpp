#include "web/bindings/chosen_curve.h"

#include "core/support/allowed.h"
#include "web/bindings/call.h"

namespace isct::argument {
namespace {

template <class Enum>
std::optional<Enum> choice(const char* name, const auto& names) {
  const auto found = std::ranges::find(names, text(name));
  if (found == names.end()) return std::nullopt;
  return static_cast<Enum>(found - names.begin());
}

}  // namespace

std::uint64_t seed() { return allowed::seed.parse(text("seed")); }

bool is_brownian() { return text("driver") == "brownian"; }

DomainSettings domain() {
  DomainSettings settings{choice<Geometry>("geometry", geometry_names).value_or(Geometry::chordal),
                          choice<DomainKind>("domain", domain_names)};
  if (settings.acting_kind() == DomainKind::polygon) settings.polygon = points("polygon");
  if (settings.geometry == Geometry::whole_plane) return settings;
  settings.from = optional_point("from");
  settings.to = optional_point("to");
  return settings;
}

WalkCurve walk_curve() {
  WalkSettings walk{Walk::parse(text("edited_steps")), flag("unscaled")};
  if (optional_number("refine")) walk.refine = count("refine");
  return {number("kappa"), seed(), count("steps"), number("time"), std::move(walk)};
}

BrownianCurve brownian_curve() {
  return {{seed()}, number("kappa"), domain(), number("time"), flag("to_target")};
}

bool is_dyson() { return text("driver") == "dyson"; }

DysonDriver dyson_curves(std::size_t most_steps) {
  const auto steps = static_cast<std::size_t>(std::llround(number("steps") * number("time")));
  return dyson_driver({seed(), steps, number("time")}, number("kappa"), count("curves"),
                      most_steps);
}

std::vector<Focus> foci() {
  const Polyline corners = points("path.foci");
  std::vector<Focus> all;
  for (std::size_t i = 0; i + 2 < corners.size(); i += 3)
    all.push_back({Box::around({&corners[i], 2}), corners[i + 2]});
  return all;
}

Playhead playhead() {
  const bool is_by_step =
      text("path.clock") == "step" || (is_brownian() && brownian_curve().runs_to_target());
  return {number("path.cursor"), is_by_step ? Clock::step : Clock::time};
}

}  // namespace isct::argument
