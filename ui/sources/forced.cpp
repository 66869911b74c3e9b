#include "core/drivers/random_drivers.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

struct ForcedSource : Source {
  ForcedSource() : Source("rho", "SLE(κ, ρ)") {
    manual_page = "drivers.md#other-random-drivers";
    curve_name = "SLE(κ, ρ) curve";
    choosing_flags = {"--rho", "--force-point"};
    group = Group::other_random;
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve, &Curve::forced> row;
    return {row("rho", &ForcedSettings::rho, codec::Real{allowed::rho},
                {.flag = {"--rho", "R", "How strongly the force point repels the driver (2)"}}),
            row("force_point", &ForcedSettings::force_point, codec::Real{allowed::force_point},
                {.flag = {"--force-point", "X",
                          "The force point's place on the axis; the default, 0, is just right of "
                          "the start"}})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override {
    return {.kappa = true, .seed = true, .steps = true, .time = true};
  }

  /// Its equation is that of the half-plane.
  std::optional<Geometry> own_geometry(const Curve& /*curve*/) const override {
    return Geometry::chordal;
  }

  void check(const Curve& curve) const override {
    check_total_steps(curve.steps, curve.time);
    check_force_point(curve.forced.rho, curve.forced.force_point);
  }

  PathPointer path(const PathWork& work) const override {
    const Curve& curve = work.request.curve;
    const RandomSteps grid{curve.seed, curve.total_steps(), curve.time};
    const ForcedDriver forced =
        forced_driver(grid, curve.kappa, curve.forced.rho, curve.forced.force_point);
    auto result = traced(work, Driver(forced.steps));
    // A preview has merged steps.
    const Driver& driver = result->driver;
    for (std::size_t n = 0; n <= driver.size(); ++n)
      result->force_point.push_back(forced.force_point[std::llround(driver.time(n) / grid.dt())]);
    if (forced.steps.size() < grid.count)
      result->notice =
          "the curve ends at t = " + short_label(driver.time(driver.size())).toStdString() +
          ", where the driver meets the force point";
    return result;
  }

  QString caption(const Scene& scene, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    return "ρ = " + short_label(curve.forced.rho) + separator_dot +
           seed_label(scene.style, curve.seed) + length_label(curve, curve.total_steps());
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    json["rho"] = result.request.curve.forced.rho;
    json["force_point"] = result.request.curve.forced.force_point;
    json["force_point_image"] = result.force_point.back();
    json["time"] = result.driver.time(result.driver.size());
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    return {
        "ρ, force point",
        row_of({text_field(document, "rho", "ρ", 5,
                           "Above 0 the force point repels the curve, and below 0 it attracts it"),
                text_field(document, "force_point", "force point", 5,
                           "The force point's place on the axis. The value 0 means just to the "
                           "right of the start.")},
               3)};
  }
} const forced_kind;

}  // namespace

const Source& forced_source = forced_kind;

}  // namespace isct
