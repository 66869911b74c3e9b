#include <cmath>
#include <map>
#include <numbers>

#include "ui/controls/banner.h"
#include "ui/experiments/estimate/findings.h"
#include "ui/experiments/estimate/test_charts.h"
#include "ui/figures/labels.h"
#include "ui/jobs/wording.h"
#include "ui/views/lattice/lattice.h"

namespace isct {
namespace {

using SeriesKind = ChartSeries::Kind;

/// An axis of base-2 logarithms, with the fit range on it.
void add_lag_axis(ChartSpec& chart, const Assessment& found) {
  const bool is_empty = found.points.empty();
  const auto first = static_cast<int>(is_empty ? -10 : std::log2(found.points.front().lag));
  const auto last = static_cast<int>(is_empty ? -1 : std::log2(found.points.back().lag));
  chart.x = {"lag Δt", {first - 0.5, last + 0.5}};
  for (int level = first; level <= last; ++level)
    chart.x.ticks.push_back({1.0 * level, power_label(2, level)});
  if (is_empty) return;
  chart.band = {std::log2(found.lags.low), std::log2(found.lags.high)};
  chart.is_editable = true;
  chart.has_points_to_pick = false;
}

ChartSeries level_line(SeriesKind kind, const QString& name, std::optional<std::size_t> colour,
                       Interval range, double y) {
  return {kind, name, colour, {{range.low, y}, {range.high, y}}};
}

void add_kappas(ChartSpec& chart, const Findings& findings) {
  const Assessment& found = findings.verdict.driver;
  add_lag_axis(chart, found);
  chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
  chart.series.push_back({SeriesKind::points, "", 0});
  for (const LagPoint& point : found.points)
    chart.series.back().points.push_back(estimate_point(std::log2(point.lag), point.kappa));
  if (found.kappa && chart.band) {
    chart.series.push_back(level_line(SeriesKind::fit, "slope between the lags", 0,
                                      {chart.band->low - 0.5, chart.band->high + 0.5},
                                      found.kappa->value));
  }
  if (findings.exact) {
    chart.series.push_back(
        level_line(SeriesKind::theory, "exact", {}, chart.x.range, *findings.exact));
  }
  // From 0, so that a plateau looks like one.
  const double top = std::max({chart.measured_range().value_or(Interval()).high,
                               found.kappa.value_or(Estimate()).value, findings.exact.value_or(0)});
  chart.y = ChartAxis::linear("κ = Σ(ΔU)²/ΣΔt", {0, top > 1e-9 ? 1.15 * top : 1});
}

void add_correlations(ChartSpec& chart, const Assessment& found) {
  add_lag_axis(chart, found);
  chart.series.push_back({SeriesKind::points, "", 0});
  for (const LagPoint& point : found.points) {
    if (point.correlation)
      chart.series.back().points.push_back(
          estimate_point(std::log2(point.lag), *point.correlation));
  }
  chart.series.push_back(level_line(SeriesKind::theory, "independent", {}, chart.x.range, 0));
  const Interval range = chart.measured_range().value_or(Interval());
  const double reach = std::clamp(1.2 * std::max(-range.low, range.high), 0.2, 1.1);
  chart.y = ChartAxis::linear("correlation", {-reach, reach});
}

/// On a logarithmic axis, since the tails are where jumps show.
void add_distribution(ChartSpec& chart, const Assessment& found) {
  double reach = 4.2;
  chart.series.push_back({SeriesKind::points, "", 0});
  for (const DensityPoint& point : found.distribution) {
    const double x = std::midpoint(point.bin.low, point.bin.high);
    const double y = std::log10(point.density.value);
    const double spread =
        std::log10(1 + point.density.standard_error.value_or(0) / point.density.value);
    chart.series.back().points.push_back({x, y, Interval{y - spread, y + spread}});
    reach = std::max(reach, 1.05 * std::abs(x));
  }
  const auto gaussian = [](double z) {
    return std::log10(std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi));
  };
  chart.series.push_back({SeriesKind::theory, "Gaussian", {}, graph_of(gaussian, {-6, 6})});
  const Interval range = chart.measured_range().value_or(Interval{-3, 0});
  chart.x = ChartAxis::linear("ΔU/√(κΔt) at the shorter lag", {-reach, reach});
  chart.y = ChartAxis::decades("density",
                               {std::min(range.low - 0.1, -2.2), std::max(range.high + 0.1, 0.1)});
}

/// The time up to which at least three quarters of these drivers run. The curves that last longer
/// are not a fair sample: where curves stop at a given distance, those with the widest drivers stop
/// first, and the spread of the rest seems to shrink.
double time_of_most(const std::vector<Polyline>& drivers) {
  std::vector<double> ends;
  ends.reserve(drivers.size());
  for (const Polyline& driver : drivers) ends.push_back(driver.back().real());
  std::ranges::sort(ends);
  return ends.empty() ? 0 : ends[ends.size() / 4];
}

void add_sheaf(ChartSpec& chart, const Scene& scene, const Findings& findings) {
  const auto drivers = findings.verdict.driver.points.empty() ? std::vector<Polyline>()
                                                              : findings.tally->driver.sheaf;
  const double end = time_of_most(drivers);
  const bool stop_at_radius = measured_curves(scene).stop_at_radius();
  ChartSeries early_ends{SeriesKind::points,
                         stop_at_radius ? "a curve ends (wide ones end first)" : "a curve ends", 1};
  bool is_cut_short = false;
  double reach = 0;
  for (const Polyline& driver : drivers) {
    ChartSeries line{SeriesKind::sample, "", 0};
    for (const Complex point : driver) {
      line.points.push_back({point.real(), point.imag()});
      if (point.real() > end) break;
      reach = std::max(reach, std::abs(point.imag()));
    }
    chart.series.push_back(line);
    // Curves of one nominal length end a little apart, which needs no comment.
    if (driver.back().real() < 0.98 * end) early_ends.points.push_back(line.points.back());
    is_cut_short = is_cut_short || driver.back().real() > 1.02 * end;
  }
  if (!early_ends.points.empty()) chart.series.push_back(early_ends);
  if (is_cut_short) {
    chart.remark =
        QString("The chart stops before more than a quarter of its curves have ended, because ") +
        (stop_at_radius ? "the widest drivers reach the radius first. "
                        : "the rest are not a fair sample. ");
  }
  const double kappa = std::max(findings.verdict.driver.kappa.value_or(Estimate()).value, 0.0);
  if (kappa > 0) {
    ChartSeries parabola{SeriesKind::theory, "±√(κt)"};
    for (const ChartPoint& point : graph_of([](double s) { return s * s; }, {-1, 1}))
      parabola.points.push_back({point.y * end, point.x * std::sqrt(kappa * end)});
    chart.series.push_back(parabola);
  }
  reach = std::max(reach, std::sqrt(kappa * end));
  if (reach <= 1e-6 * std::sqrt(end)) reach = end > 0 ? std::sqrt(end) : 1;
  chart.legend_corner = Qt::AlignLeft | Qt::AlignTop;
  chart.x = ChartAxis::linear("time t", {0, end > 0 ? end : 1});
  chart.y = ChartAxis::linear("U(t) − U(0)", {-1.08 * reach, 1.08 * reach});
}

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
    if (!found.exact || !found.verdict.driver.kappa) continue;
    chart.series.push_back({SeriesKind::points,
                            words_of(model).name,
                            i,
                            {estimate_point(*found.exact, *found.verdict.driver.kappa)}});
  }
  const Interval range = chart.measured_range().value_or(Interval{2, 8});
  chart.series.push_back({SeriesKind::theory, "", {}, {{0, 0}, {10, 10}}});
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

/// `kappa` is that of the test that the chart is about.
QString verdict_headline(const Verdict& judged, const std::optional<Estimate>& kappa) {
  // No one value of κ stands for curves whose tests disagree.
  const QString verdict = QString::fromStdString(judged.summary());
  if (judged.tests_disagree) return "the tests disagree,  " + verdict;
  if (!kappa) return "no fit for κ,  " + verdict;
  // A wide answer must not look precise.
  const double error = kappa->standard_error.value_or(0);
  const int decimals = error >= 1 ? 1 : error >= 0.02 ? 2 : 3;
  return "κ = " + fixed_label(kappa->value, decimals) + " ± " + fixed_label(error, decimals) +
         ",  " + verdict;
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
      add_kappas(chart, findings);
      break;
    case EstimateChart::distribution:
      add_distribution(chart, found);
      break;
    case EstimateChart::correlation:
      add_correlations(chart, found);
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
    chart.headline = "κ = …";
    chart.remark = "The driver of SLE has independent Gaussian increments of variance κΔt.";
    chart.message = estimate_goals(scene).empty()
                        ? as_sentence(measured_curves(scene).absence(scene))
                    : scene.estimate.paused ? "Paused"
                                            : "Measuring…";
    return chart;
  }
  const TestResult* own_test = charted_test(scene.estimate.chart, findings.verdict);
  const bool is_about_driver = own_test == nullptr && scene.estimate.chart != EstimateChart::tests;
  // The tests of the curves' shapes start with the tenth sample.
  if (const std::vector<Goal> goals = estimate_goals(scene);
      own_test != nullptr && !own_test->kappa && !scene.estimate.paused && goals.size() == 1 &&
      findings.tally->samples < std::min<std::size_t>(10, goals.front().samples)) {
    chart.headline = "κ = …";
    chart.message = "Measuring…";
    return chart;
  }
  if (scene.estimate.chart != EstimateChart::drivers && !chart.measured_range())
    chart.message = is_about_driver ? "No increments to show"
                    : own_test != nullptr
                        ? "This test is skipped: " + QString::fromStdString(own_test->reason) + '.'
                        : "No test applies";
  const auto [caption, sentence] = measured_curves(scene).description(scene, *findings.tally);
  // A field's driver rests on its edges, so it stands for the field only if all tests agree.
  const bool is_by_shape = findings.verdict.consistent != true &&
                           findings.tally->shapes.is_of_field() &&
                           scene.estimate.chart == EstimateChart::tests;
  const TestResult* quoted =
      is_by_shape ? charted_test(EstimateChart::dimension, findings.verdict) : own_test;
  chart.headline =
      verdict_headline(findings.verdict, quoted != nullptr ? quoted->kappa : found.kappa);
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
