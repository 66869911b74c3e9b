#include "core/paths/zoom_stages.h"
#include "core/support/limits.h"
#include "ui/controls/bound.h"
#include "ui/kinds/domains.h"
#include "ui/kinds/source.h"

namespace isct {
namespace {

struct BrownianDetails {
  std::size_t too_long;  ///< segments that could not be made as short as the tolerance
  ZoomStages stages;     ///< for a later zoom to go on from
};

const BrownianDetails& details_of(const PathResult& result) {
  return std::any_cast<const BrownianDetails&>(result.details);
}

std::string too_long_notice(const RefinedPath& path) {
  const bool is_full = path.steps.size() + 1000 > limits::brownian_steps;
  return grouped_text(path.too_long) + " segments remain too long: " +
         (is_full
              ? "the memory limit of " + grouped_text(limits::brownian_steps) + " steps is reached"
              : "the limit of double precision is reached");
}

/// Says so if a curve that should run to a point has ended far from it.
std::string shortfall_notice(const Curve& curve, const RefinedPath& path) {
  if (!runs_to_target(curve) || geometry_of(curve) == Geometry::dipolar) return {};
  const double distance = std::abs(path.points.back() - path.domain->target());
  if (distance <= 5 * curve.brownian.tolerance) return {};
  return "the curve ends " + short_label(distance, 2).toStdString() +
         " from its target, since double precision does not resolve the rest of the way";
}

constexpr std::size_t preview_brownian_steps = 800;

std::shared_ptr<PathResult> from_refined(const PathRequest& request, const ZoomedPath& zoomed,
                                         ZoomStages stages, bool is_preview,
                                         const Progress& progress) {
  Driver driver = zoomed.path.driver();
  const std::shared_ptr<const Domain>& domain = zoomed.path.domain;
  Points points = zoomed.path.points;
  if (!is_preview && request.curve.method == TraceMethod::direct) {
    points = domain ? LoewnerChain(domain->geometry(), driver).direct_tips(progress)
                    : trace(driver, TraceMethod::direct, progress);
    if (domain) domain->from_half_plane(points);
  }
  auto result = std::make_shared<PathResult>(request, std::move(driver), std::move(points));
  result->plane = PlaneMap(zoomed.drift, domain);
  complete(*result, progress.silent());
  result->details = BrownianDetails{zoomed.path.too_long, std::move(stages)};
  if (zoomed.path.too_long > 0 && !is_preview) result->notice = too_long_notice(zoomed.path);
  if (!is_preview && result->notice.empty())
    result->notice = shortfall_notice(request.curve, zoomed.path);
  result->is_preview = is_preview;
  return result;
}

RefinedPath whole_brownian_path(const Curve& curve, double tolerance, const Progress& progress,
                                const std::function<void(const RefinedPath&)>& on_coarser = {}) {
  RefinedPath coarsest{.motion = {curve.seed}, .kappa = curve.kappa, .domain = domain_of(curve)};
  const double time =
      runs_to_target(curve) ? coarsest.domain->time_to_target(tolerance) : curve.time;
  coarsest.steps = is_endless(curve) ? coarsest.motion.growing_steps_until(time)
                                     : coarsest.motion.steps_until(time);
  return trace_brownian(std::move(coarsest), std::sqrt(time_for_zoom(curve)), tolerance, progress,
                        on_coarser);
}

/// The first coarse sweep of a Brownian path that is fine enough to show its shape.
PathPointer quick_brownian_path(const PathRequest& request, const Progress& progress) {
  const Curve& curve = request.curve;
  const double steps = preview_brownian_steps / (is_plain(curve) ? 2.0 : 6.0);
  const double shape =
      std::sqrt(time_for_zoom(curve)) * std::pow(steps, -1 / exact_dimension(curve.kappa));
  const ZoomedPath coarse{
      whole_brownian_path(curve, std::max(shape, curve.brownian.tolerance), progress.silent())};
  return from_refined(request, coarse, {}, true, progress);
}

struct BrownianSource : Source {
  BrownianSource() : Source("brownian", "Brownian") {
    curve_name = "SLE curve";
    group = Group::sle;
    refines_in_zoom = true;
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve, &Curve::brownian> row;
    return {row("tolerance", &BrownianSettings::tolerance, codec::Real{{"tolerance", 1e-6, 1000}},
                {.flag = {"--tolerance", "E", "The longest segment of a Brownian driver's path"}}),
            row("to_target", &BrownianSettings::to_target,
                {.unused = {unused_if([](const Scene& scene) { return is_plain(scene.curve); },
                                      "in the half-plane")}})};
  }

  SourceInputs inputs(const Curve& curve) const override {
    return {.kappa = true, .seed = true, .time = !runs_to_target(curve)};
  }

  PathPointer path(const PathWork& work) const override {
    const PathRequest& request = work.request;
    const Progress& progress = work.progress;
    if (work.is_quick) return quick_brownian_path(request, progress);
    const Curve& curve = request.curve;
    ZoomStages stages;
    if (const PathPointer& earlier = work.earlier; earlier && earlier->request.curve == curve)
      stages = stages_in_common(details_of(*earlier).stages, earlier->request.foci, request.foci);
    const auto preview = [&](const ZoomedPath& zoomed) {
      if (work.on_preview) work.on_preview(from_refined(request, zoomed, stages, true, progress));
    };

    if (stages.empty()) {
      const auto on_coarser = [&](const RefinedPath& coarser) {
        if (coarser.steps.size() > preview_brownian_steps) preview({coarser});
      };
      stages.push_back(std::make_shared<ZoomedPath>(ZoomedPath{
          whole_brownian_path(curve, curve.brownian.tolerance,
                              progress_of_stage(progress, 0, request.foci.size()), on_coarser)}));
    }
    add_stages(stages, request.foci, time_for_zoom(curve), curve.brownian.tolerance, progress,
               [&] { preview(*stages.back()); });

    if (!request.sharpened) return from_refined(request, *stages.back(), stages, false, progress);
    const auto& [view, pixel] = *request.sharpened;
    const ZoomedPath sharp =
        refine_around(*stages.back(), {view, view.centre()}, pixel, 0.2, progress);
    return from_refined(request, sharp, stages, false, progress);
  }

  QString caption(const Scene& scene, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    QString text = "Brownian, seed " + QString::number(curve.seed) + separator_dot + "tolerance " +
                   short_label(curve.brownian.tolerance) + length_label(curve, {});
    // Each κ has a number of steps of its own.
    if (scene.compared.empty()) text += separator_dot + count_label(result.driver.size(), "step");
    const double zoom =
        scene.path.viewport ? magnification(*scene.path.viewport, time_for_zoom(curve)) : 1;
    if (zoom < 2) return text;
    return text + separator_dot + "zoom " +
           (zoom < 1e4 ? fixed_label(zoom, 0) : short_label(zoom, 2));
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    describe_length(json, result);
    json["tolerance"] = result.request.curve.brownian.tolerance;
    json["too_long"] = static_cast<qint64>(details_of(result).too_long);
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    return {"tolerance", text_field(document, "tolerance", "tolerance", 8,
                                    "Steps are halved until no segment is longer than this")};
  }

} const brownian_kind;

}  // namespace

const Source& brownian_source = brownian_kind;

}  // namespace isct
