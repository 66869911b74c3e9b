#include <QRegularExpression>

#include "ui/experiments/dimension/dimension.h"
#include "ui/experiments/visits.h"
#include "ui/results/data_files.h"

namespace isct {
namespace {

/// Rising, and each once.
const codec::Plain<std::vector<std::size_t>> step_list_codec{
    [](const std::vector<std::size_t>& value) -> QJsonValue {
      return codec::List<codec::Count>{}.write(value);
    },
    [](const QJsonValue& value) -> std::vector<std::size_t> {
      // "10,000" is one count, since "000" cannot be another.
      static const QRegularExpression thousands(R"(,(?=0\d\d\b))");
      const QJsonValue list = value.isString() ? value.toString().remove(thousands) : value;
      std::vector<std::size_t> counts;
      for (const auto item :
           codec::items_of(list, "steps", allowed::step_counts.min, allowed::step_counts.max))
        counts.push_back(codec::steps.read(item));
      std::ranges::sort(counts);
      counts.erase(std::unique(counts.begin(), counts.end()), counts.end());
      return counts;
    }};

const codec::Plain<Levels> levels_codec{
    [](const Levels& value) -> QJsonValue {
      return QJsonArray{codec::Count::write(value.coarsest), codec::Count::write(value.finest)};
    },
    [](const QJsonValue& value) -> Levels {
      const codec::Count level{allowed::box_level};
      const QJsonArray items = codec::items_of(value, "the fit range", 2, 2);
      const Levels read{level.read(items[0]), level.read(items[1])};
      if (read.coarsest >= read.finest) codec::refuse("the fit range", "two rising levels", value);
      return read;
    }};

const codec::Plain<DimensionKappa> dimension_visit_codec{
    [](const DimensionKappa& value) -> QJsonValue {
      return QJsonArray{value.kappa, method_codec<DimensionKappa>().write(value.method)};
    },
    [](const QJsonValue& value) -> DimensionKappa {
      const QJsonArray items = codec::items_of(value, "a visited kappa", 2, 2);
      return {codec::kappa.read(items[0]), method_codec<DimensionKappa>().read(items[1])};
    }};

std::vector<Setting> dimension_settings() {
  const SettingRows<&Scene::dimension> row{"dimension."};
  return {
      row("shown", &DimensionSettings::shown, window_only),
      row("paused", &DimensionSettings::paused, window_only),
      row("chart", &DimensionSettings::chart,
          codec::Choice<DimensionChart>{"chart", {"counts", "steps", "kappa"}},
          {.flag = {"--chart", "C", "What a figure shows: counts, steps or kappa"},
           .unused = {unused_on_json_of_one_kappa}}),
      row("overlay", &DimensionSettings::overlay),
      method_setting<DimensionKappa>(
          "dimension.method", &Scene::dimension,
          "boxes (the paper's), refinement, flow, or both: boxes and flow"),
      row("steps", &DimensionSettings::steps, step_list_codec,
          for_method(DimensionMethod::boxes,
                     {.flag = {"--steps", "N,N,...", "For boxes: the values of N"}})),
      row("finest_level", &DimensionSettings::finest_level, codec::Count{allowed::finest_level},
          for_method(DimensionMethod::refinement,
                     {.flag = {"--finest", "k", "For refinement: the last tolerance is 2^-k"}})),
      row("box_samples", &DimensionSettings::box_samples, codec::samples,
          for_method(DimensionMethod::boxes)),
      row("refinement_samples", &DimensionSettings::refinement_samples, codec::samples,
          for_method(DimensionMethod::refinement)),
      row("fit", &DimensionSettings::fit, codec::Optional{levels_codec},
          {.flag = {"--fit", "j,k", "Fits the scales 2^-j to 2^-k"}}),
      row("visited", &DimensionSettings::visited,
          codec::List{dimension_visit_codec, "visited", most_visits},
          {.unused = {unused_without_chart_of_kappas}}),
      row("flow_samples", &DimensionSettings::flow_samples, codec::samples,
          for_method(DimensionMethod::flow)),
  };
}

double scale_of(std::size_t level) { return std::exp2(-static_cast<double>(level)); }

QJsonArray slopes_json(const DimensionTally& tally) {
  QJsonArray slopes;
  for (const auto& [level, slope] : local_slopes(tally)) {
    slopes.append(QJsonObject{{"scale", scale_of(level)},
                              {"slope", slope.value},
                              {"standard_error", optional_json(slope.standard_error)}});
  }
  return slopes;
}

QJsonObject dimension_json(const Scene& scene, const DimensionKappa& visit,
                           const DimensionTally& tally) {
  const Levels fit = fit_levels(scene, visit.method);
  const bool by_boxes = visit.method == DimensionMethod::boxes;
  const bool by_flow = visit.method == DimensionMethod::flow;
  QJsonArray points;
  for (const LevelCount& count : level_counts(tally)) {
    const auto end = [&](double log2) {
      return by_flow ? std::exp2(log2) : std::round(std::exp2(log2));
    };
    QJsonObject point{{"scale", scale_of(count.level)},
                      {"count", std::exp2(count.mean)},
                      {"min", end(count.range.low)},
                      {"max", end(count.range.high)}};
    if (by_flow) point["reached"] = count_json(tally.reached[count.level]);
    points.append(point);
  }
  const auto estimate = tally.has_estimate(fit) ? std::optional(tally.estimate(fit)) : std::nullopt;
  QJsonObject json{
      {"kappa", visit.kappa},
      {"method", method_codec<DimensionKappa>().write(visit.method)},
      {"samples", count_json(tally.samples)},
      {"estimate", estimate ? estimate->value : QJsonValue()},
      {"standard_error", estimate ? optional_json(estimate->standard_error) : QJsonValue()},
      {"exact", exact_dimension(visit.kappa)},
      {"fit_range", QJsonArray{scale_of(fit.finest), scale_of(fit.coarsest)}},
      {"points", points}};
  if (!estimate) json["message"] = "too few samples came near enough for a fit";
  if (by_flow || shows_both(scene.dimension)) json["slopes"] = slopes_json(tally);
  if (visit.method == DimensionMethod::refinement)
    json["unresolved"] = count_json(tally.unresolved);
  QJsonArray by_steps;
  for (std::size_t i = 0; by_boxes && i < tally.scalings.size(); ++i) {
    const RunningStatistics& slope = tally.scalings[i].slopes.at(fit);
    by_steps.append(QJsonObject{{"steps", count_json(scene.dimension.steps[i])},
                                {"mean", slope.mean()},
                                {"min", slope.min()},
                                {"max", slope.max()}});
  }
  if (by_boxes) json["by_steps"] = by_steps;
  return json;
}

QStringList dimension_columns(const Scene& scene) {
  const DimensionSettings& settings = scene.dimension;
  if (settings.chart == DimensionChart::by_steps && shows_method(settings, DimensionMethod::flow))
    return {"slopes", "scale", "slope", "standard_error"};
  if (settings.chart == DimensionChart::by_steps && settings.method == DimensionMethod::boxes)
    return {"by_steps", "steps", "mean", "min", "max"};
  return {"points", "scale", "count", "min", "max"};
}

void collect_dimension(Scene& scene, double kappa) {
  DimensionSettings& settings = scene.dimension;
  for (const auto& visit : by_shown_methods(DimensionKappa{kappa, settings.method}, settings))
    remember(settings.visited, visit);
}

}  // namespace

DimensionExperiment experiment_of(const Scene& scene, const DimensionKappa& visit) {
  DimensionExperiment experiment{visit.kappa, visit.method, scene.curve.seed};
  if (visit.method == DimensionMethod::boxes) {
    experiment.steps = scene.dimension.steps;
  } else if (visit.method == DimensionMethod::refinement) {
    experiment.finest_level = scene.dimension.finest_level;
  }
  return experiment;
}

DimensionKappa present_dimension(const Scene& scene) {
  return {scene.curve.kappa, scene.dimension.method};
}

Levels fit_levels(const Scene& scene, DimensionMethod method) {
  return fit_levels(experiment_of(scene, DimensionKappa{0, method}),
                    shows_method(scene.dimension, method) ? scene.dimension.fit : std::nullopt);
}

std::vector<DimensionKappa> charted_dimensions(const Scene& scene) {
  return charted(present_dimension(scene), scene.dimension);
}

const Experiment dimension_experiment = {
    .topic = {.key = "dimension",
              .title = "&Dimension",
              .settings = dimension_settings,
              .data =
                  chart_files(measured_json<charted_dimensions, dimension_json>, dimension_columns),
              .why_still =
                  [](const Scene& scene) {
                    return why_chart_is_still(charted_dimensions(scene), scene.dimension);
                  }},
    .question = "How rough is SLE? A line has d = 1, an area d = 2.",
    .charts = {{"counts", "log-log fit"}, {"steps", "convergence"}, {"kappa", "d against κ"}},
    .methods = {{"boxes", "count boxes", "dimension.box_samples"},
                {"refinement", "count steps", "dimension.refinement_samples"},
                {"flow", "follow a point", "dimension.flow_samples"}},
    .goals = goals_of<charted_dimensions>,
    .chart = dimension_chart,
    .collect = collect_dimension,
    .sweep = {1, 2, 3, 4, 5, 6, 7, 8},
    .equip = equip_dimension_panel,
    .both = "compare two"};

}  // namespace isct
