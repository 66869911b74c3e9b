#include "core/support/limits.h"
#include "ui/controls/bound.h"
#include "ui/kinds/source.h"

namespace isct {
namespace {

using Stages = std::vector<std::shared_ptr<const ZoomedPath>>;

constexpr std::size_t preview_brownian_steps = 800;

std::shared_ptr<PathResult> from_refined(const PathRequest& request, const ZoomedPath& zoomed,
                                         Stages stages, bool is_preview, const Progress& progress) {
  Driver driver = zoomed.path.driver();
  const bool is_retraced = !is_preview && request.curve.method == TraceMethod::direct;
  Points points = is_retraced ? trace(driver, TraceMethod::direct, progress) : zoomed.path.points;
  auto result = std::make_shared<PathResult>(request, std::move(driver), std::move(points));
  if (request.keep_tree)
    result->tree = std::make_shared<BlockTree>(result->driver, progress.silent());
  result->drift = zoomed.drift;
  result->too_long = zoomed.path.too_long;
  result->stages = std::move(stages);
  result->is_preview = is_preview;
  return result;
}

/// The stages of an earlier result that the request would arrive at too.
Stages stages_in_common(const PathRequest& request, const PathPointer& earlier) {
  if (!earlier || earlier->request.curve != request.curve) return {};
  const auto same = std::ranges::mismatch(request.foci, earlier->request.foci).in1;
  Stages stages = earlier->stages;
  stages.resize(std::min(stages.size(), static_cast<std::size_t>(same - request.foci.begin()) + 1));
  while (!stages.empty() && !stages.back()) stages.pop_back();
  return stages;
}

/// Lets go of the earliest stages but the first, once the later ones take a few hundred megabytes.
void forget_old(Stages& stages) {
  std::size_t steps = 0;
  for (std::size_t i = stages.size(); i-- > 1;) {
    if (steps > 2 * limits::brownian_steps) stages[i].reset();
    if (stages[i]) steps += stages[i]->path.steps.size();
  }
}

/// The first coarse sweep of a Brownian path that is fine enough to show its shape.
PathPointer quick_brownian_path(const PathRequest& request, const Progress& progress) {
  const Curve& curve = request.curve;
  const double shape = std::sqrt(curve.time) *
                       std::pow(preview_brownian_steps / 2.0, -1 / exact_dimension(curve.kappa));
  const ZoomedPath coarse{trace_brownian({curve.seed}, curve.kappa, curve.time,
                                         std::max(shape, curve.brownian.tolerance),
                                         progress.silent())};
  return from_refined(request, coarse, {}, true, progress);
}

struct BrownianSource : Source {
  BrownianSource() : Source("brownian", "Brownian") {
    curve_name = "SLE curve";
    refines_in_zoom = true;
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve, &Curve::brownian> row;
    return {row("tolerance", &BrownianSettings::tolerance, codec::Real{{"tolerance", 1e-6, 1000}},
                {.flag = {"--tolerance", "E", "The longest segment of a Brownian driver's path"}})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override {
    return {.kappa = true, .seed = true, .time = true};
  }

  PathPointer path(const PathWork& work) const override {
    const PathRequest& request = work.request;
    const Progress& progress = work.progress;
    if (work.is_quick) return quick_brownian_path(request, progress);
    const Curve& curve = request.curve;
    Stages stages = stages_in_common(request, work.earlier);
    const auto preview = [&](const ZoomedPath& zoomed) {
      if (work.on_preview) work.on_preview(from_refined(request, zoomed, stages, true, progress));
    };
    const auto share = [&] {
      const auto count = static_cast<double>(request.foci.size() + 1);
      const auto done = static_cast<double>(stages.size());
      return progress.stage(done / count, (done + 1) / count);
    };

    if (stages.empty()) {
      const auto on_coarser = [&](const RefinedPath& coarser) {
        if (coarser.steps.size() > preview_brownian_steps) preview({coarser});
      };
      stages.push_back(std::make_shared<ZoomedPath>(ZoomedPath{trace_brownian(
          {curve.seed}, curve.kappa, curve.time, curve.brownian.tolerance, share(), on_coarser)}));
    }
    // Tuned: a zoomed view is a little coarser than the whole, since all around it needs points
    // too. Far away a stage is twice as lax as the earlier ones were, so it leaves their work
    // alone.
    constexpr double coarser_in_zoom = 1.6;
    while (stages.size() <= request.foci.size()) {
      preview(*stages.back());
      const Focus& focus = request.foci[stages.size() - 1];
      const double tolerance =
          coarser_in_zoom * curve.brownian.tolerance / magnification(focus.view, curve.time);
      stages.push_back(std::make_shared<ZoomedPath>(refine_around(
          *stages.back(), focus, tolerance, 4 * tolerance / extent(focus.view), share())));
      forget_old(stages);
    }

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
    const double zoom = scene.path.viewport ? magnification(*scene.path.viewport, curve.time) : 1;
    if (zoom < 2) return text;
    return text + separator_dot + "zoom " +
           (zoom < 1e4 ? fixed_label(zoom, 0) : short_label(zoom, 2));
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    describe_length(json, result);
    json["tolerance"] = result.request.curve.brownian.tolerance;
    json["too_long"] = static_cast<qint64>(result.too_long);
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    return {"tolerance", text_field(document, "tolerance", "tolerance", 8,
                                    "Steps are halved until no segment is longer than this")};
  }

} const brownian_kind;

}  // namespace

const Source& brownian_source = brownian_kind;

}  // namespace isct
