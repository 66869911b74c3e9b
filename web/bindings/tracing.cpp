// The long work on a path. Its worker is ended when the work is no longer wanted.
#include <deque>

#include "core/paths/zoom_stages.h"
#include "web/bindings/call.h"
#include "web/bindings/chosen_curve.h"

namespace isct {
namespace {

struct Zoom {
  std::string curve;  ///< the caller's name for the curve
  std::vector<Focus> foci{};
  ZoomStages stages{};
};

/// The last zoom into a curve, so that the next can go on from it. There is one for each pane.
Zoom& zoom_into(const std::string& curve) {
  constexpr std::size_t most = 4;
  static std::deque<Zoom> zooms;
  const auto known = std::ranges::find(zooms, curve, &Zoom::curve);
  if (known != zooms.end()) return *known;
  if (zooms.size() == most) zooms.pop_front();
  return zooms.emplace_back(Zoom{curve});
}

void give_refined(const RefinedPath& path, Complex drift, const std::string& notice,
                  bool is_final) {
  Polyline increments;
  increments.reserve(path.steps.size());
  for (const BrownianStep& each : path.steps) {
    const Step step = each.at(path.kappa);
    increments.emplace_back(step.dt, step.du);
  }
  give("increments", increments);
  give("points", path.points);
  give("drift", drift);
  give("notice", notice);
  give("isFinal", is_final);
}

/// Does one stage of the zoom, so that the next call can aim at a newer view.
void trace_brownian_stage() {
  const BrownianCurve curve = argument::brownian_curve();
  const double tolerance = argument::number("tolerance");
  const std::vector<Focus> foci = argument::foci();
  Zoom& zoom = zoom_into(argument::text("curve"));
  zoom.stages = stages_in_common(std::move(zoom.stages), zoom.foci, foci);
  zoom.foci = foci;
  if (zoom.stages.empty()) {
    const auto report = [](const RefinedPath& coarser) {
      constexpr std::size_t finer_than_a_sketch = 2000;
      if (coarser.steps.size() < finer_than_a_sketch) return;
      give_refined(coarser, {}, "", false);
      host_report();
    };
    zoom.stages.push_back(
        std::make_shared<ZoomedPath>(ZoomedPath{curve.traced(tolerance, {}, report)}));
  } else if (zoom.stages.size() <= foci.size()) {
    add_stages(zoom.stages, {foci.begin(), foci.begin() + std::ssize(zoom.stages)},
               curve.plain_time(), tolerance, {}, [] {});
  }
  const auto& [path, drift] = *zoom.stages.back();
  const bool is_final = zoom.stages.size() > foci.size();
  std::string notice = path.domain && path.too_long == 0 ? path.domain->shape().warning() : "";
  if (notice.empty() && is_final) notice = curve.notice_on(path, tolerance);
  give_refined(path, drift, notice, is_final);
}

}  // namespace

ISCT_EXPORT(trace_path) {
  if (argument::is_brownian()) return trace_brownian_stage();
  const WalkCurve walk = argument::walk_curve();
  const TracedPath traced = TracedPath::of(
      argument::is_dyson() ? argument::dyson_curves().driver : walk.driver_at(walk.level()),
      domain_of(argument::domain(), walk.time), TraceMethod::fast);
  give("points", traced.path.points());
  give("isFinal", true);
}

}  // namespace isct
