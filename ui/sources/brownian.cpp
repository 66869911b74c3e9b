#include "core/paths/martingales.h"
#include "core/paths/zoom_stages.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

struct BrownianDetails {
  std::size_t too_long;  ///< segments that could not be made as short as the tolerance
  ZoomStages stages;     ///< for a later zoom to go on from
};

const BrownianDetails& details_of(const PathResult& result) {
  return std::any_cast<const BrownianDetails&>(result.details);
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
  if (!is_preview && (zoomed.path.too_long > 0 || result->notice.empty()))
    result->notice =
        brownian_curve(request.curve).notice_on(zoomed.path, request.curve.brownian.tolerance);
  result->is_preview = is_preview;
  return result;
}

/// The first coarse sweep of a Brownian path that is fine enough to show its shape.
PathPointer quick_brownian_path(const PathRequest& request, const Progress& progress) {
  const Curve& curve = request.curve;
  const ZoomedPath coarse{brownian_curve(curve).sketched(
      preview_brownian_steps / 2.0, curve.brownian.tolerance, progress.silent())};
  return from_refined(request, coarse, {}, true, progress);
}

struct BrownianSource : Source {
  BrownianSource() : Source("brownian", "Brownian") {
    curve_name = "SLE curve";
    group = Group::sle;
    refines_in_zoom = true;
    runs_in_browser = true;
    driver_for_point = [](const Curve& curve, Complex z) {
      return driver_seen_from(z, {curve.seed}, curve.kappa, curve.time);
    };
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve, &Curve::brownian> row;
    return {row("tolerance", &BrownianSettings::tolerance, codec::Real{allowed::tolerance},
                {.flag = {"--tolerance", "E",
                          "Takes the Brownian driver, with no segment longer than this (0.01)"}}),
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
      stages.push_back(std::make_shared<ZoomedPath>(ZoomedPath{brownian_curve(curve).traced(
          curve.brownian.tolerance, progress_of_stage(progress, 0, request.foci.size()),
          on_coarser)}));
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
    QString text = (scene.style.parameters
                        ? "Brownian, " + seed_label(scene.style, curve.seed) + separator_dot +
                              "tolerance " + short_label(curve.brownian.tolerance)
                        : "Brownian driver") +
                   length_label(curve, {});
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
    return {"tolerance",
            text_field(document, "tolerance", "tolerance", 8,
                       "Time steps are halved until no segment of the curve is longer than this")};
  }

} const brownian_kind;

}  // namespace

const Source& brownian_source = brownian_kind;

}  // namespace isct
