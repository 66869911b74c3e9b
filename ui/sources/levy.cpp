#include "core/drivers/random_drivers.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

struct LevySource : Source {
  LevySource() : Source("levy", "Lévy jumps") {
    manual_page = "drivers.md#other-random-drivers";
    curve_name = "Loewner tree";
    choosing_flags = {"--alpha"};
    group = Group::other_random;
    is_one_curve = false;
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve> row;
    return {row(
        "alpha", &Curve::alpha, codec::Real{allowed::alpha},
        {.flag = {"--alpha", "A", "The index of the stable process whose jumps are added (1.5)"}})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override {
    return {.kappa = true, .seed = true, .steps = true, .time = true};
  }

  void check(const Curve& curve) const override { check_total_steps(curve.steps, curve.time); }

  PathPointer path(const PathWork& work) const override {
    const Curve& curve = work.request.curve;
    JumpingDriver jumping =
        levy_driver({curve.seed, curve.total_steps(), curve.time}, curve.kappa, curve.alpha);
    return traced(work, Driver(std::move(jumping.steps)), jumping.jumps);
  }

  QString caption(const Scene& scene, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    return "Lévy jumps, α = " + short_label(curve.alpha) + separator_dot +
           seed_label(scene.style, curve.seed) + length_label(curve, curve.total_steps()) +
           separator_dot + count_label(result.jumps.size(), "jump");
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    json["alpha"] = result.request.curve.alpha;
    QJsonArray starts;
    for (const std::size_t jump : result.jumps) starts.append(static_cast<qint64>(jump + 1));
    json["branch_starts"] = starts;
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    return {"index α", text_field(document, "alpha", "α", 6,
                                  "The index of the jumps, from 0.5 to 1.99. A smaller α gives "
                                  "fewer and longer jumps. Each jump starts a new branch.")};
  }
} const levy_kind;

}  // namespace

const Source& levy_source = levy_kind;

}  // namespace isct
