#include "ui/document/ensemble.h"
#include "ui/experiments/estimate/findings.h"
#include "ui/settings/settings.h"
#include "ui/views/field/field.h"
#include "ui/views/lattice/lattice.h"

namespace isct {
namespace {

const codec::Plain<Interval> lags_codec{
    [](const Interval& value) -> QJsonValue {
      return QJsonArray{value.low, value.high};
    },
    [](const QJsonValue& value) -> Interval {
      const codec::Real lag{allowed::fitted_scale("a lag")};
      const QJsonArray items = codec::items_of(value, "lags", 2, 2);
      const Interval lags{nearest_lag(lag.read(items[0])), nearest_lag(lag.read(items[1]))};
      if (lags.low >= lags.high)
        codec::refuse("lags", "two times that round to rising powers of two", value);
      return lags;
    }};

/// Two rising numbers within limits.
struct RangeCodec {
  codec::Real end;

  static QJsonValue write(const Interval& value) { return QJsonArray{value.low, value.high}; }
  Interval read(const QJsonValue& value) const {
    const QJsonArray items = codec::items_of(value, "a fit range", 2, 2);
    const Interval range{end.read(items[0]), end.read(items[1])};
    if (range.low >= range.high) codec::refuse("a fit range", "two rising numbers", value);
    return range;
  }
};

bool measures_field(const Scene& scene) {
  return measured_curves(scene).origin() == StudiedCurves::Origin::field;
}

QString unused_on_model(const Usage& usage) {
  return measures_models(usage.scene) ? "on a lattice model" : "";
}

QString unused_on_model_or_field(const Usage& usage) {
  return measures_field(usage.scene) ? "on a field" : unused_on_model(usage);
}

QString unused_without_field(const Usage& usage) {
  return measures_field(usage.scene) ? "" : "without a field";
}

QString unused_without_model(const Usage& usage) {
  return measures_models(usage.scene) ? "" : "without --model";
}

QString unused_on_own_curves(const Usage& usage) {
  return measured_curves(usage.scene).are_users_own() ? "on your own curves" : "";
}

QString unused_without_curve_file(const Usage& usage) {
  return uses(usage.scene.curve, "curve_file") ? "" : "without a curve file";
}

/// The chart of all models adds them to the JSON too.
QString unused_on_json(const Usage& usage) {
  return usage.has_figure || usage.has_chart_data ||
                 usage.scene.estimate.chart == EstimateChart::models
             ? ""
             : "on JSON";
}

std::vector<Setting> estimate_settings() {
  const SettingRows<&Scene::estimate> row{"estimate."};
  const codec::Optional distances{RangeCodec{{allowed::fitted_scale("a distance")}}};
  const auto has_tolerance = [](const Scene& scene) {
    return scene.estimate.tolerance.has_value();
  };
  return {
      row("shown", &EstimateSettings::shown, window_only),
      row("shown_for_curves", &EstimateSettings::shown_for_curves, window_only),
      row("paused", &EstimateSettings::paused, window_only),
      row("chart", &EstimateSettings::chart,
          codec::Choice<EstimateChart>{
              "chart",
              {"lags", "distribution", "correlation", "drivers", "models", "tests", "dimension",
               "winding", "left-passage", "scales", "variance"}},
          {.flag = {"--chart", "C",
                    "What a figure shows: tests, scales, variance, lags, dimension, winding, "
                    "left-passage, distribution, correlation, drivers or models"},
           .unused = {unused_on_json},
           .is_implied = always}),
      row("samples", &EstimateSettings::samples, codec::samples,
          {.flag = {"--samples", "M", "How many random curves (1500)"},
           .unused = {unused_on_own_curves}}),
      row("steps", &EstimateSettings::steps, codec::Count{allowed::control_steps},
          {.flag = {"--steps", "N", "The number of steps in each curve of the control (1000)"},
           .unused = {unused_on_model_or_field, unused_on_own_curves,
                      unused_if(has_tolerance, "with --tolerance")}}),
      row("radius", &EstimateSettings::radius, codec::Optional{codec::radius},
          {.flag = {"--radius", "R",
                    "The radius of the model's curves (200; 128 for spanning-tree)"},
           .unused = {unused_without_model}}),
      row("lags", &EstimateSettings::lags, codec::Optional{lags_codec},
          {.flag = {"--lags", "A,B", "The fit range in capacity time, rounded to powers of two"}}),
      row("tolerance", &EstimateSettings::tolerance,
          codec::Optional<codec::Real>{{allowed::control_tolerance}},
          {.flag = {"--tolerance", "E",
                    "Resolves the control's curves evenly, with no segment longer than this"},
           .unused = {unused_on_model_or_field, unused_on_own_curves}}),
      row("dimension_range", &EstimateSettings::dimension_range, distances,
          {.flag = {"--dimension-range", "A,B",
                    "The distances over which the dimension is fitted"}}),
      row("winding_range", &EstimateSettings::winding_range, distances,
          {.flag = {"--winding-range", "A,B", "The distances over which the winding is fitted"}}),
      row("angles", &EstimateSettings::angles, codec::Optional{RangeCodec{{allowed::fitted_angle}}},
          {.flag = {"--angles", "A,B",
                    "The angles over which left passage is fitted, in degrees"}}),
      row("ensemble", &EstimateSettings::ensemble, ensemble_codec,
          {.unused = {unused_on_model_or_field, unused_without_curve_file},
           .is_bulky = true,
           .is_named_by_command = true}),
  };
}

std::vector<BorrowedSetting> borrowed_by_estimate() {
  const auto is_not_drawn = [](const Scene& scene) { return !uses(scene.curve, "strokes"); };
  const auto is_control = [](const Scene& scene) {
    return !measured_curves(scene).are_users_own();
  };
  const std::vector<UnusedRule> of_own_field = {unused_without_field, unused_on_free_field};
  return {
      {"kappa", {.unused = {unused_on_model, unused_on_own_curves}, .is_implied = measures_field}},
      {"seed", {.unused = {unused_on_own_curves}}},
      {"driver",
       {.unused = {unused_on_model_or_field,
                   unused_if(is_control, "on 'estimate', unless it is a curve")}}},
      {"strokes",
       {.unused = {unused_on_model_or_field, unused_if(is_not_drawn, "without a drawn curve")}}},
      {"curve_file", {.unused = {unused_on_model_or_field, unused_without_curve_file}}},
      {"slit",
       {.flag = {"--slit", "S", "tilted or vertical"}, .unused = {unused_on_model_or_field}}},
      {"lattice.model",
       {.flag = {"--model", "M", "Measures a lattice model; see isct lattice --help"},
        .unused = {unused_without_model},
        .is_implied = always}},
      {"lattice.p",
       {.flag = {"--p", "P", "The chance of the left colour, for the model percolation"},
        .unused = {unused_without_model, unused_without_percolation}}},
      {"lattice.temperature",
       {.flag = {"--temperature", "T",
                 "The temperature of the Ising models, where 1 is the critical temperature"},
        .unused = {unused_without_model, unused_without_temperature}}},
      {"field.side",
       {.flag = setting_named("field.side").traits.flag,
        .unused = {unused_without_field, unused_on_own_field}}},
      {"field.level", {.flag = setting_named("field.level").traits.flag, .unused = of_own_field}},
      {"field.edge", {.flag = setting_named("field.edge").traits.flag, .unused = of_own_field}},
      {"field.missing", {.unused = of_own_field}},
      {"field.flatten", {.unused = of_own_field}},
      {"field.fill_holes", {.unused = of_own_field}},
      {"field.aspect", {.flag = setting_named("field.aspect").traits.flag, .unused = of_own_field}},
      {"field.plateau",
       {.flag = setting_named("field.plateau").traits.flag, .unused = of_own_field}},
      {"field.origin", {.unused = of_own_field}},
      {"field.sums", {.unused = of_own_field}}};
}

void check_estimate(const Scene& scene) {
  if (scene.estimate.radius) check_radius(scene.lattice.model, *scene.estimate.radius);
}

}  // namespace

const Experiment estimate_experiment = {
    .topic = {.key = "estimate",
              .title = "Is it SLE?",
              .settings = estimate_settings,
              .check = check_estimate,
              .borrowed = borrowed_by_estimate,
              .data = estimate_files()},
    .question = "Do four ways of measuring κ agree, as they must?",
    .charts = {{"tests", "four values of κ"},
               {"scales", "κ against scale"},
               {"variance", "mean of U² against t"},
               {"lags", "κ against the lag"},
               {"dimension", "dimension"},
               {"winding", "winding angle"},
               {"left-passage", "left passage"},
               {"distribution", "distribution"},
               {"correlation", "correlation"},
               {"drivers", "drivers"},
               {"models", "all seven models"}},
    .methods = {{"unzip", "unzipping", "estimate.samples"}},
    .goals = estimate_goals,
    .chart = estimate_chart,
    .equip = equip_estimate_panel,
    .takes_studied_curves = true};

}  // namespace isct
