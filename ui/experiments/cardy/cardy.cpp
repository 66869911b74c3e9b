#include "ui/experiments/cardy/cardy.h"
#include "ui/experiments/visits.h"
#include "ui/results/data_files.h"

namespace isct {
namespace {

const codec::Real cardy_x_codec{allowed::cardy_length("x")};
const codec::Real cardy_height_codec{allowed::cardy_length("height")};

const codec::Plain<CardyKappa> cardy_visit_codec{
    [](const CardyKappa& value) -> QJsonValue {
      return QJsonArray{value.kappa, method_codec<CardyKappa>().write(value.method), value.x,
                        value.height};
    },
    [](const QJsonValue& value) -> CardyKappa {
      const QJsonArray items = codec::items_of(value, "a visited kappa", 4, 4);
      const CardyKappa visit{codec::kappa.read(items[0]), method_codec<CardyKappa>().read(items[1]),
                             cardy_x_codec.read(items[2]), cardy_height_codec.read(items[3])};
      if (!cardy_applies(visit.kappa))
        codec::refuse("a visited kappa", "between 4 and 8", items[0]);
      return visit;
    }};

std::vector<Setting> cardy_settings() {
  const SettingRows<&Scene::cardy> row{"cardy."};
  return {
      row("shown", &CardySettings::shown, window_only),
      row("paused", &CardySettings::paused, window_only),
      row("chart", &CardySettings::chart,
          codec::Choice<CardyChart>{"chart", {"probability", "kappa", "triangle"}},
          {.flag = {"--chart", "C", "What a figure shows: probability, kappa or triangle"},
           .unused = {unused_on_json_of_one_kappa}}),
      row("overlay", &CardySettings::overlay),
      method_setting<CardyKappa>("cardy.method", &Scene::cardy,
                                 "path (the paper's), flow, or both"),
      row("x", &CardySettings::x, cardy_x_codec,
          for_method(CardyMethod::path,
                     {.flag = {"--x", "X", "A hit is the first point with Re >= x and Im < h"},
                      .is_implied = always})),
      row("height", &CardySettings::height, cardy_height_codec,
          for_method(CardyMethod::path,
                     {.flag = {"--height", "H", "The height h"}, .is_implied = always})),
      row("epsilon", &CardySettings::epsilon, codec::Real{allowed::cardy_length("epsilon")},
          {.unused = {unused_if(always, "unless a path shows its first hit")}}),
      row("steps", &CardySettings::steps, codec::steps,
          for_method(CardyMethod::path,
                     {.flag = {"--steps", "N", "Each path's steps per unit time (10 000)"}})),
      row("time", &CardySettings::time, codec::duration,
          for_method(CardyMethod::path, {.flag = {"--time", "T", "How long each path runs"}})),
      row("path_samples", &CardySettings::path_samples, codec::samples,
          for_method(CardyMethod::path)),
      row("flow_samples", &CardySettings::flow_samples, codec::samples,
          for_method(CardyMethod::flow)),
      row("visited", &CardySettings::visited,
          codec::List{cardy_visit_codec, "visited", most_visits},
          {.unused = {unused_without_chart_of_kappas}}),
  };
}

QJsonObject cardy_json(const Scene& scene, const CardyKappa& visit, const CardyTally& tally) {
  QJsonArray points;
  for (std::size_t i = 0; i < cardy_s.size(); ++i) {
    const Interval interval = binomial_interval(tally.events(i), tally.samples);
    points.append(QJsonObject{{"s", tally.s[i]},
                              {"probability", tally.probability(i)},
                              {"low", interval.low},
                              {"high", interval.high},
                              {"exact", exact_hit_probability(visit.kappa, tally.s[i])}});
  }
  const auto law = fit_power_law(tally, fit_range(visit.method));
  QJsonObject json{
      {"kappa", visit.kappa},
      {"method", method_codec<CardyKappa>().write(visit.method)},
      {"samples", count_json(tally.samples)},
      {"hits", count_json(tally.hits())},
      {"estimate", law ? law->exponent.value : QJsonValue()},
      {"standard_error", law ? optional_json(law->exponent.standard_error) : QJsonValue()},
      {"exact", exact_hit_exponent(visit.kappa)},
      {"fit_range", law ? QJsonArray{law->range.low, law->range.high} : QJsonValue()},
      {"points", points}};
  if (!law) json["message"] = "too few hits for a fit";
  if (visit.method == CardyMethod::flow) {
    json["undecided"] = count_json(tally.samples - tally.hits());
  } else {
    json["x"] = visit.x;
    json["height"] = visit.height;
    json["steps"] = count_json(scene.cardy.steps);
    json["time"] = scene.cardy.time;
  }
  return json;
}

QStringList cardy_columns(const Scene& /*scene*/) {
  return {"points", "s", "probability", "low", "high", "exact"};
}

void check_cardy(const Scene& scene) { check_total_steps(scene.cardy.steps, scene.cardy.time); }

void collect_cardy(Scene& scene, double kappa) {
  CardySettings& cardy = scene.cardy;
  if (!cardy_applies(kappa)) return;
  const CardyKappa place{kappa, cardy.method, cardy.x, cardy.height};
  for (const CardyKappa& visit : by_shown_methods(place, cardy)) remember(cardy.visited, visit);
}

}  // namespace

CardyExperiment experiment_of(const Scene& scene, const CardyKappa& visit) {
  CardyExperiment experiment{visit.kappa, visit.method, scene.curve.seed};
  if (visit.method == CardyMethod::path) {
    experiment = {visit.kappa,  visit.method,      scene.curve.seed, visit.x,
                  visit.height, scene.cardy.steps, scene.cardy.time};
  }
  experiment.is_in_triangle = scene.cardy.chart == CardyChart::triangle;
  return experiment;
}

CardyKappa present_cardy(const Scene& scene) {
  return {scene.curve.kappa, scene.cardy.method, scene.cardy.x, scene.cardy.height};
}

std::vector<CardyKappa> charted_cardies(const Scene& scene) {
  std::vector<CardyKappa> visits = charted(present_cardy(scene), scene.cardy);
  std::erase_if(visits, [](const CardyKappa& visit) { return !cardy_applies(visit.kappa); });
  return visits;
}

const Experiment cardy_experiment = {
    .topic = {.key = "cardy",
              .title = "Ca&rdy",
              .settings = cardy_settings,
              .check = check_cardy,
              .data = chart_files(measured_json<charted_cardies, cardy_json>, cardy_columns),
              .why_still =
                  [](const Scene& scene) {
                    return why_chart_is_still(charted_cardies(scene), scene.cardy);
                  }},
    .question = "Where does SLE first land on the axis, beyond x?",
    .charts = {{"probability", "probability"},
               {"kappa", "against κ"},
               {"triangle", "in a triangle"}},
    .methods = {{"path", "trace paths", "cardy.path_samples"},
                {"flow", "follow points", "cardy.flow_samples"}},
    .goals = goals_of<charted_cardies>,
    .chart = cardy_chart,
    .collect = collect_cardy,
    .sweep = {4.5, 5, 5.5, 6, 6.5, 7, 7.5},
    .equip = equip_cardy_panel,
    .both = "compare both"};

}  // namespace isct
