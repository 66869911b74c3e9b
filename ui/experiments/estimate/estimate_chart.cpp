#include <cmath>
#include <map>

#include "ui/controls/banner.h"
#include "ui/experiments/estimate/driver_charts.h"
#include "ui/experiments/estimate/findings.h"
#include "ui/experiments/estimate/test_charts.h"
#include "ui/figures/labels.h"
#include "ui/jobs/wording.h"
#include "ui/views/lattice/lattice.h"

namespace isct {
namespace {

std::vector<Findings> findings_of_models(const Scene& scene, const Measurements& measurements) {
  std::vector<Findings> all;
  all.reserve(model_count);
  for (std::size_t i = 0; i < model_count; ++i)
    all.push_back(findings_of(scene, static_cast<Model>(i), measurements));
  return all;
}

void add_models(ChartSpec& chart, const std::vector<Findings>& of_models) {
  for (std::size_t i = 0; i < model_count; ++i) {
    const auto model = static_cast<Model>(i);
    const Findings& found = of_models[i];
    const std::optional<Reading> kappa = found.verdict.tests[number_of(test_driver)].reading();
    if (!found.exact || !kappa) continue;
    chart.series.push_back({ChartSeries::Kind::points,
                            words_of(model).name,
                            i,
                            {estimate_point(*found.exact, kappa->with_total_error())}});
  }
  const Interval range = chart.measured_range().value_or(Interval{2, 8});
  chart.series.push_back({ChartSeries::Kind::theory, "", {}, {{0, 0}, {10, 10}}});
  chart.legend_corner = Qt::AlignLeft | Qt::AlignTop;
  chart.x = ChartAxis::linear("exact κ", {1.5, 8.5}, 8);
  chart.y =
      ChartAxis::linear("measured κ", {std::min(1.5, range.low), std::max(8.5, range.high)}, 8);
}

void speak_of_all_models(ChartSpec& chart, const Scene& scene,
                         const std::vector<Findings>& of_models) {
  std::map<QString, std::size_t> verdicts;
  QStringList off_critical;
  for (std::size_t i = 0; i < model_count; ++i) {
    const auto model = static_cast<Model>(i);
    const std::optional<bool> is_sle = of_models[i].verdict.consistent;
    ++verdicts[!is_sle ? "undecided" : *is_sle ? "consistent with SLE" : "not SLE"];
    if (!off_critical_label(ensemble_for(scene, model).lattice).isEmpty())
      off_critical << words_of(model).name;
  }
  QStringList counts;
  for (const auto& [verdict, count] : verdicts) counts << count_label(count) + ' ' + verdict;
  chart.headline = "Models: " + counts.join(", ");
  chart.setting = off_critical.empty() ? count_label(scene.estimate.samples, "curve") + " each"
                                       : "not critical, so left out: " + off_critical.join(", ");
  chart.remark = "Each point is one model's κ, from the drivers of its curves; " + chart.setting +
                 ". A Markov chain's 25 curves count as one sample.";
}

QString verdict_headline(const Verdict& verdict) {
  QStringList parts;
  for (const std::string& part : {verdict.statement(), verdict.summary(), verdict.strength()}) {
    if (!part.empty()) parts << QString::fromStdString(part);
  }
  return parts.join(",  ");
}

}  // namespace

ChartSpec estimate_chart(const Scene& scene, const Measurements& measurements) {
  const Findings findings = findings_of(scene, measurements);
  const Assessment& found = findings.verdict.driver;
  std::vector<Findings> of_models;
  ChartSpec chart;
  switch (scene.estimate.chart) {
    case EstimateChart::tests:
      add_four_kappas(chart, findings);
      break;
    case EstimateChart::dimension:
      add_dimension_test(chart, findings);
      break;
    case EstimateChart::winding:
      add_winding_test(chart, findings);
      break;
    case EstimateChart::left_passage:
      add_left_passage_test(chart, findings);
      break;
    case EstimateChart::lags:
      add_lags(chart, findings);
      break;
    case EstimateChart::scales:
      add_kappas_by_scale(chart, findings);
      break;
    case EstimateChart::variance:
      add_mean_squares(chart, findings);
      break;
    case EstimateChart::distribution:
      add_distribution(chart, findings);
      break;
    case EstimateChart::correlation:
      add_correlations(chart, findings);
      break;
    case EstimateChart::models:
      of_models = findings_of_models(scene, measurements);
      add_models(chart, of_models);
      break;
    case EstimateChart::drivers:
      add_sheaf(chart, scene, findings);
      break;
  }
  if (findings.tally == nullptr) {
    chart.headline = estimate_goals(scene).empty() ? "no curves to measure" : "κ = …";
    chart.remark = "The driver of SLE has independent Gaussian increments of variance κΔt.";
    chart.message = estimate_goals(scene).empty()
                        ? as_sentence(measured_curves(scene).absence(scene))
                    : scene.estimate.paused ? "Paused"
                                            : "Measuring…";
    return chart;
  }
  const TestResult* own_test = charted_test(scene.estimate.chart, findings.verdict);
  const bool is_about_driver = own_test == nullptr &&
                               scene.estimate.chart != EstimateChart::tests &&
                               scene.estimate.chart != EstimateChart::scales;
  // The tests of the curves' shapes start with the tenth sample.
  if (const std::vector<Goal> goals = estimate_goals(scene);
      own_test != nullptr && !own_test->kappa && !scene.estimate.paused && goals.size() == 1 &&
      findings.tally->samples < std::min<std::size_t>(10, goals.front().samples)) {
    chart.headline = "κ = …";
    chart.message = "Measuring…";
    return chart;
  }
  if (scene.estimate.chart != EstimateChart::drivers && !chart.measured_range() &&
      chart.message.isEmpty())
    chart.message = is_about_driver ? "No increments to show"
                    : own_test != nullptr
                        ? "This test is skipped: " + QString::fromStdString(own_test->reason) + '.'
                        : "No test applies";
  const auto [caption, sentence] = measured_curves(scene).description(scene, *findings.tally);
  chart.headline = verdict_headline(findings.verdict);
  chart.setting = caption;
  if (is_about_driver && !found.points.empty()) {
    chart.setting += separator_dot + "lags " + power_label(2, std::ilogb(found.lags.low)) + " to " +
                     power_label(2, std::ilogb(found.lags.high));
  } else if (own_test != nullptr && !own_test->kappa) {
    chart.setting += separator_dot + "skipped: " + QString::fromStdString(own_test->reason);
  }
  for (const Message& reason : findings.verdict.messages) chart.remark += window_text(reason) + ' ';
  chart.remark += sentence;
  if (scene.estimate.chart == EstimateChart::models) speak_of_all_models(chart, scene, of_models);
  return chart;
}

}  // namespace isct
