#include "core/analysis/restriction.h"

#include <QCheckBox>
#include <QJsonArray>
#include <QToolButton>
#include <cmath>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/kinds/experiment.h"
#include "ui/pages/panel.h"
#include "ui/results/data_files.h"
#include "ui/results/results.h"
#include "ui/sampling/studied_curves.h"

namespace isct {
namespace {

std::vector<Setting> restriction_settings() {
  const SettingRows<&Scene::restriction> row{"restriction."};
  return {row("shown", &RestrictionSettings::shown, window_only),
          row("paused", &RestrictionSettings::paused, window_only),
          row("samples", &RestrictionSettings::samples, codec::samples,
              {.flag = {"--samples", "M", "How many curves (20 000)"}}),
          row("ratio", &RestrictionSettings::ratio, codec::Real{allowed::obstacle_ratio},
              {.unused = {unused_if(always, "unless a path shows the obstacle")}})};
}

/// The subcommand takes κ = 8/3 unless it is given.
std::vector<BorrowedSetting> borrowed_by_restriction() {
  return {{"kappa", {.is_implied = always}}};
}

std::vector<Goal> restriction_goals(const Scene& scene) {
  return {goal_for(RestrictionExperiment{scene.curve.kappa, scene.curve.seed},
                   scene.restriction.samples)};
}

const RestrictionTally* restriction_tally(const Scene& scene, const Measurements& measurements) {
  const SampleRun::Pointer run = measurements.find(restriction_goals(scene).front());
  return run ? &static_cast<const SampleRunOf<RestrictionExperiment>&>(*run).tally : nullptr;
}

bool has_exact_law(const Scene& scene) { return has_restriction(scene.curve.kappa); }

QJsonObject restriction_json(const Scene& scene, const Results& results) {
  const RestrictionTally& tally = *restriction_tally(scene, results.measurements);
  QJsonArray points;
  for (std::size_t i = 0; i < obstacle_ratios.size(); ++i) {
    const Interval interval = binomial_interval(tally.avoided[i], tally.samples);
    points.append(QJsonObject{
        {"ratio", obstacle_ratios[i]},
        {"probability", tally.probability(i)},
        {"low", interval.low},
        {"high", interval.high},
        {"exact", has_exact_law(scene) ? exact_avoidance(obstacle_ratios[i]) : QJsonValue()}});
  }
  QJsonObject json = settings_json(scene, {"kappa", "seed"});
  json["samples"] = count_json(tally.samples);
  json["points"] = points;
  return json;
}

void write_restriction_csv(const Scene& scene, const Results& results, const ByteSink& sink,
                           const Progress& /*progress*/) {
  const QStringList columns = {"ratio", "probability", "low", "high", "exact"};
  std::string text = columns.join(',').toStdString() + '\n';
  const QJsonArray points = restriction_json(scene, results)["points"].toArray();
  for (const auto point : points) {
    for (const QString& column : columns)
      text += (point[column].isNull() ? "" : codec::text_of(point[column])) + ',';
    text.back() = '\n';
  }
  sink(text);
}

ChartSpec restriction_chart(const Scene& scene, const Measurements& measurements) {
  ChartSpec chart{.x = ChartAxis::linear("size of the obstacle, r/x", {0, 1.02}),
                  .y = ChartAxis::linear("chance of avoiding it", {0, 1.04}),
                  .legend_corner = Qt::AlignLeft | Qt::AlignBottom,
                  .headline = "Measuring…",
                  .setting = "κ = " + kappa_label(scene.curve.kappa)};
  chart.remark = has_exact_law(scene)
                     ? "The obstacle is the half-disc of radius r about the point x of the axis. "
                       "The bars are 95 % intervals."
                     : "The law is exact only at κ = 8/3. Smoother curves avoid the obstacle more "
                       "often, and rougher ones less often.";
  if (const RestrictionTally* tally = restriction_tally(scene, measurements)) {
    ChartSeries points{ChartSeries::Kind::points, "measured at " + chart.setting, 0};
    double gap = 0;
    for (std::size_t i = 0; i < obstacle_ratios.size(); ++i) {
      points.points.push_back({obstacle_ratios[i], tally->probability(i),
                               binomial_interval(tally->avoided[i], tally->samples)});
      gap = std::max(gap, std::abs(tally->probability(i) - exact_avoidance(obstacle_ratios[i])));
    }
    chart.series.push_back(points);
    chart.headline = "largest gap from the law: " + fixed_label(gap, 3);
    chart.setting += separator_dot + count_label(tally->samples, "curve");
  } else if (scene.restriction.paused) {
    chart.headline = "Paused";
  }
  chart.series.push_back(
      {ChartSeries::Kind::theory, "exact law at κ = 8/3", {}, graph_of(exact_avoidance, {0, 1})});
  return chart;
}

void equip_restriction_panel(Panel& panel, Document& document) {
  QToolButton* offer =
      push_button("Take κ = 8/3", "Sets κ to the one value at which the law is exact",
                  [&] { edit_setting(document, "κ", "kappa", restriction_kappa); });
  panel.add_offer(offer);
  follow(document, offer,
         [offer](const Scene& scene) { offer->setVisible(!has_exact_law(scene)); });
  panel.add_choice(check_box(document, "path.show_obstacle", "Show the obstacle",
                             "Draws one of the obstacles in the Path view, in the half-plane"));
  panel.add_field("Curves", "restriction.samples", "samples", "How many curves are sampled");
  panel.add_setting("Shown obstacle, r/x",
                    text_field(document, "restriction.ratio", "obstacle", 10,
                               "The radius of the half-disc that the Path view shows about x = 1"));
}

}  // namespace

const Experiment restriction_experiment = {
    .topic = {.key = "restriction",
              .title = "Restri&ction",
              .settings = restriction_settings,
              .borrowed = borrowed_by_restriction,
              .data = {{"csv", write_restriction_csv}, DataFile::json(restriction_json)}},
    .question = "How often does SLE avoid an obstacle on the axis?",
    .charts = {},
    .methods = {{"curves", "curves", "restriction.samples"}},
    .goals = restriction_goals,
    .chart = restriction_chart,
    .equip = equip_restriction_panel};

}  // namespace isct
