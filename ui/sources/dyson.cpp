#include "core/drivers/dyson.h"

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

struct DysonSource : Source {
  DysonSource() : Source("dyson", "several curves") {
    manual_page = "laws.md#several-curves";
    curve_name = "Multiple SLE";
    choosing_flags = {"--curves"};
    group = Group::other_random;
    is_one_curve = false;
    runs_in_browser = true;
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve> row;
    return {
        row("curves", &Curve::curves, codec::Count{allowed::curves},
            {.flag = {"--curves", "n", "How many curves the driver dyson grows, 2 to 64 (4)"}})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override {
    return {.kappa = true, .seed = true, .steps = true, .time = true};
  }

  std::optional<Geometry> own_geometry(const Curve& /*curve*/) const override {
    return Geometry::chordal;
  }

  void check(const Curve& curve) const override {
    check_total_steps(curve.steps, curve.time);
    check_several_curves(curve.total_steps(), curve.curves);
  }

  PathPointer path(const PathWork& work) const override {
    // Tuned: about what a drag's frame has time for.
    constexpr std::size_t quick_steps = 5000;
    const Curve& curve = work.request.curve;
    const bool is_preview = work.is_quick && curve.total_steps() > quick_steps;
    DysonDriver dyson =
        dyson_driver({curve.seed, curve.total_steps(), curve.time}, curve.kappa, curve.curves,
                     is_preview ? quick_steps : SIZE_MAX, work.progress.silent());
    const TraceMethod method = work.is_quick ? TraceMethod::fast : curve.method;
    auto result = std::make_shared<PathResult>(
        work.request,
        TracedPath::of(std::move(dyson.driver), domain_of(curve), method, work.progress));
    result->take_curves(std::move(dyson.curves));
    complete(*result, work.progress.silent());
    result->is_preview = is_preview || method != curve.method;
    if (result->notice.empty()) result->notice = notice_on_several_curves(curve.kappa);
    return result;
  }

  QString caption(const Scene& scene, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    return count_label(curve.curves, "curve") + separator_dot +
           seed_label(scene.style, curve.seed) + length_label(curve, curve.total_steps());
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    QJsonArray tips;
    QJsonArray drivers;
    for (const Complex tip : result.tips(result.driver.size()))
      tips.append(codec::point.write(tip));
    for (const std::vector<double>& driver : result.several->drivers) drivers.append(driver.back());
    json["curves"] = count_json(result.several->count());
    const auto rows = rows_by_curve(*result.several, result.driver, result.path.points());
    double longest = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
      if (rows[i].step > 0) longest = std::max(longest, std::abs(rows[i].z - rows[i - 1].z));
    }
    json["points"] = count_json(rows.size());
    json["longest_segment"] = longest;
    json["tips"] = tips;
    json["drivers"] = drivers;
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    return {"curves", text_field(document, "curves", "number of curves", 4,
                                 "How many curves grow together, from 2 to 64. They share the "
                                 "steps and the time.")};
  }
} const dyson_kind;

}  // namespace

const Source& dyson_source = dyson_kind;

}  // namespace isct
