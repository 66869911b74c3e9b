#include <QFileInfo>

#include "ui/document/files.h"
#include "ui/experiments/estimate/findings.h"
#include "ui/kinds/source.h"
#include "ui/views/lattice/lattice.h"

namespace isct {
namespace {

const codec::Plain<Interval> lags_codec{
    [](const Interval& value) -> QJsonValue {
      return QJsonArray{value.low, value.high};
    },
    [](const QJsonValue& value) -> Interval {
      const codec::Real lag{{"a lag", 1e-100, 1e100}};
      const QJsonArray items = codec::items_of(value, "lags", 2, 2);
      const Interval lags{nearest_lag(lag.read(items[0])), nearest_lag(lag.read(items[1]))};
      if (lags.low >= lags.high)
        codec::refuse("lags", "two times that round to rising powers of two", value);
      return lags;
    }};

std::vector<Setting> estimate_settings() {
  const SettingRows<EstimateSettings> row{"estimate.", &Scene::estimate};
  return {
      row("shown", &EstimateSettings::shown),
      row("shown_for_curves", &EstimateSettings::shown_for_curves),
      row("paused", &EstimateSettings::paused),
      row("chart", &EstimateSettings::chart,
          codec::Choice<EstimateChart>{
              "chart", {"lags", "distribution", "correlation", "drivers", "models"}}),
      row("samples", &EstimateSettings::samples, codec::samples()),
      row("steps", &EstimateSettings::steps, codec::Count{{"steps", 16, 2'000'000}}),
      row("radius", &EstimateSettings::radius, codec::Optional{codec::radius}),
      row("lags", &EstimateSettings::lags, codec::Optional{lags_codec}),
      row("ensemble", &EstimateSettings::ensemble, ensemble_codec),
  };
}

std::vector<Idle> idle_on_estimate(const Scene& scene, bool has_figure) {
  if (measures_models(scene)) {
    std::vector<Idle> rules = idle_on_model(scene);
    rules.push_back({R"(kappa|driver|strokes|curve_file|slit|estimate\.(steps|ensemble))", true,
                     "on a lattice model"});
    rules.push_back({R"(estimate\.chart)",
                     !has_figure && scene.estimate.chart != EstimateChart::models, "on JSON"});
    return rules;
  }
  const DriverKind source = scene.curve.driver;
  const bool is_own = source_of(scene.curve).is_unzipped;
  return {{R"(kappa|seed|estimate\.(samples|steps))", is_own, "on your own curves"},
          {R"(lattice\..*|estimate\.radius)", true, "without --model"},
          {"driver", !is_own, "on 'estimate', unless it is a curve"},
          {"strokes", source != DriverKind::drawn, "without a drawn curve"},
          {R"(curve_file|estimate\.ensemble)", source != DriverKind::curve, "without a curve file"},
          {R"(estimate\.chart)", !has_figure, "on JSON"}};
}

void check_estimate(const Scene& scene) {
  if (scene.estimate.radius) check_radius(scene.lattice.model, *scene.estimate.radius);
}

/// More files than the scene names are taken to be all those with the first one's ending.
QStringList ensemble_words(const Ensemble& ensemble) {
  if (ensemble.files > static_cast<std::size_t>(ensemble.names.size())) {
    const QString ending = QFileInfo(ensemble.names.front()).suffix();
    return {ending.isEmpty() ? "./*" : "./*" + for_shell('.' + ending)};
  }
  QStringList words;
  for (const QString& name : ensemble.names) words << for_shell("./" + name);
  return words;
}

QStringList estimate_curve_words(const Scene& scene) {
  if (scene.curve.driver != DriverKind::curve)
    return {"--set", "driver=" + source_of(scene.curve).key};
  QStringList words = source_of(scene.curve).command(scene.curve).mid(1);
  for (QString& word : words) word = for_shell(word);
  const Ensemble* ensemble = ensemble_of(scene);
  // The subcommand measures whole files.
  words.removeIf([](const QString& word) { return word.startsWith("--curve="); });
  if (ensemble != nullptr && ensemble->unplaceable > 0) words << "--skip-unplaceable";
  return ensemble != nullptr ? ensemble_words(*ensemble) + words.mid(1) : words;
}

}  // namespace

const Experiment estimate_experiment = {
    .topic =
        {.key = "estimate",
         .title = "Is it SLE?",
         .settings = estimate_settings,
         .check = check_estimate,
         .flags = {{"--samples", "estimate.samples", "M", "How many random curves (1500)"},
                   {"--model", "lattice.model", "M",
                    "Measures a lattice model; see isct lattice --help"},
                   {"--radius", "estimate.radius", "R",
                    "Of its curves (200; 128 for spanning-tree)"},
                   {"--p", "lattice.p", "P", "For percolation"},
                   {"--temperature", "lattice.temperature", "T",
                    "For the Ising models, in units of the critical one"},
                   {"--steps", "estimate.steps", "N", "The steps of each of those (1000)"},
                   {"--lags", "estimate.lags", "A,B",
                    "The fit range in capacity time, rounded to powers of two"},
                   {"--slit", "slit", "S", "tilted or vertical"},
                   {"--chart", "estimate.chart", "C",
                    "What a figure shows: lags, distribution, correlation, drivers or models"}},
         .borrowed = R"(driver|strokes|curve_file|slit|lattice\.(model|p|temperature))",
         .idle = idle_on_estimate,
         .data = estimate_files()},
    .charts = {{"lags", "κ against the lag"},
               {"distribution", "distribution"},
               {"correlation", "correlation"},
               {"drivers", "drivers"},
               {"models", "all seven models"}},
    .methods = {{"unzip", "unzipping", {"estimate.samples", "estimate.steps", "estimate.radius"}}},
    .implied = {"lattice.model"},
    .goals = estimate_goals,
    .chart = estimate_chart,
    .equip = equip_estimate_panel,
    .curve_words = estimate_curve_words};

}  // namespace isct
