#include "web/bindings/held_paths.h"

#include <map>

#include "core/paths/ends.h"
#include "web/bindings/call.h"
#include "web/bindings/chosen_curve.h"

namespace isct {
namespace {

std::map<std::size_t, HeldPath> held_paths;

/// Keeps a path, and gives its number with all that does not depend on a view.
void hold(TracedPath traced) {
  static std::size_t number = 0;
  const TracedPath& path =
      held_paths.emplace(++number, HeldPath{std::move(traced)}).first->second.path;
  give_count("path", number);
  give_count("steps", path.driver.size());
  give("tip", path.path.points().back());
  give("bounds", path.bounds());
  give("frame", path.plane.frame_around(path.bounds()));
  give("driverRange", path.driver_range());
  give("floor", path.plane.domain_bounds().bottom);
  give("isEndless", path.is_endless);
  const Domain* domain = path.plane.domain();
  if (domain == nullptr) return;
  give("middle", path.plane.to_picture(domain->shape().image_of(0)));
  if (const auto start = handle_of(path, PathEnd::start)) give("start", *start);
  if (const auto target = handle_of(path, PathEnd::target)) give("target", *target);
}

void hold_walk(TracedPath path, bool is_preview) {
  const Domain* domain = path.plane.domain();
  std::string notice = domain != nullptr ? domain->shape().warning() : "";
  if (notice.empty() && !is_preview && argument::domain().acting_kind() == DomainKind::polygon)
    notice = long_segment_notice(path.path.points(), domain->shape());
  give("notice", notice);
  give("isPreview", is_preview);
  hold(std::move(path));
}

void hold_several(TracedPath path, SeveralCurves curves, bool is_preview) {
  path.take_curves(std::move(curves));
  give("notice", notice_on_several_curves(argument::number("kappa")));
  give("isPreview", is_preview);
  hold(std::move(path));
}

void hold_brownian(Driver driver, Points points, Complex drift) {
  const BrownianCurve curve = argument::brownian_curve();
  TracedPath path(std::move(driver), std::move(points));
  path.plane = PlaneMap(drift, domain_of(curve.domain, curve.time));
  path.is_endless = curve.runs_to_target() && curve.domain.geometry == Geometry::chordal;
  hold(std::move(path));
}

}  // namespace

HeldPath& argument::held() { return held_paths.at(count("path")); }

/// A path of about `most` steps, or fewer in a domain. A short walk's is the whole path.
ISCT_EXPORT(quick_path) {
  const double most = argument::number("most");
  if (argument::is_brownian()) {
    // A step of a Brownian path takes as long as this many of a walk.
    constexpr double dearer = 8;
    const RefinedPath sketch =
        argument::brownian_curve().sketched(most / dearer, argument::number("tolerance"));
    give("notice", "");
    give("isPreview", true);
    return hold_brownian(sketch.driver(), sketch.points, {});
  }
  if (argument::is_dyson()) {
    // With the jumps between them, the steps of several curves take this many times as long.
    constexpr double dearer = 8;
    auto [driver, curves] = argument::dyson_curves(static_cast<std::size_t>(most / dearer));
    return hold_several(
        TracedPath::of(std::move(driver), domain_of(argument::domain(), 1), TraceMethod::fast),
        std::move(curves), argument::number("steps") * argument::number("time") > most / dearer);
  }
  const WalkCurve walk = argument::walk_curve();
  const DomainSettings settings = argument::domain();
  const bool is_slow =
      settings.geometry != Geometry::chordal || settings.acting_kind() == DomainKind::polygon;
  const auto steps = static_cast<std::size_t>(most / (settings.is_plain() ? 1 : is_slow ? 6 : 2));
  const Driver driver = walk.driver_at(walk.level());
  check_driver_in(settings.geometry, driver);
  const bool is_long = driver.size() > steps;
  give_count("wholeSteps", driver.size());
  hold_walk(TracedPath::of(is_long ? driver.coarsened(steps) : driver,
                           domain_of(settings, walk.time), TraceMethod::fast),
            is_long);
}

/// Takes what `trace_path` gave in another worker.
ISCT_EXPORT(adopt_path) {
  const Polyline given = argument::points("points");
  Points points(given.begin(), given.end());
  if (argument::is_brownian()) {
    std::vector<Step> steps;
    for (const Complex step : argument::points("increments"))
      steps.push_back({step.real(), step.imag()});
    give("notice", argument::text("notice"));
    give("isPreview", !argument::flag("isFinal"));
    return hold_brownian(Driver(std::move(steps)), std::move(points), argument::point("drift"));
  }
  if (argument::is_dyson()) {
    auto [driver, curves] = argument::dyson_curves();
    TracedPath path(std::move(driver), std::move(points));
    path.plane = PlaneMap({}, domain_of(argument::domain(), 1));
    return hold_several(std::move(path), std::move(curves), false);
  }
  const WalkCurve walk = argument::walk_curve();
  TracedPath path(walk.driver_at(walk.level()), std::move(points));
  path.plane = PlaneMap({}, domain_of(argument::domain(), walk.time));
  give_count("wholeSteps", path.driver.size());
  hold_walk(std::move(path), false);
}

ISCT_EXPORT(path_before_domain) {
  argument::path().make_maps();
  TracedPath beside = argument::path().before_domain();
  give("notice", "");
  give("isPreview", false);
  give("besideFrame", beside.frame_beside());
  hold(std::move(beside));
}

/// The frame that a walk's path in the half-plane shares with the other levels of its refinement.
ISCT_EXPORT(shared_frame) {
  TracedPath& path = argument::path();
  path.plane.keep_in_frame(argument::walk_curve().shared_frame());
  give("frame", path.plane.frame_around(path.bounds()));
}

ISCT_EXPORT(drop_path) { held_paths.erase(argument::count("path")); }

}  // namespace isct
