#include "ui/experiments/estimate/test_charts.h"

#include <cmath>
#include <numbers>

#include "ui/figures/labels.h"

namespace isct {
namespace {

using LineKind = ChartSeries::Kind;

const TestResult& result_of(TestResult (*test)(const TestInput&), const Verdict& verdict) {
  return verdict.tests.at(number_of(test));
}

/// The κ whose exact law is drawn: the true one if it is known, and otherwise the driver's.
struct DrawnLaw {
  explicit DrawnLaw(const Findings& findings) {
    const std::optional<Estimate>& measured = findings.verdict.driver.kappa;
    if (findings.exact) {
      kappa = findings.exact;
      name = "exact, κ = " + kappa_label(*kappa);
    } else if (measured && measured->value > 0) {
      kappa = measured->value;
      name = "SLE at the driver's κ";
    }
  }

  std::optional<double> kappa;
  QString name;
};

Interval widened(Interval range, double value) {
  return {std::min(range.low, value), std::max(range.high, value)};
}

/// Adds a test's points and its fit range. `place` gives the chart's x for the test's.
void add_points_and_band(ChartSpec& chart, const TestResult& result, double (*place)(double)) {
  chart.series.push_back({LineKind::points, "", 0});
  for (const TestPoint& point : result.points)
    chart.series.back().points.push_back(estimate_point(place(point.x), point.y));
  if (result.points.empty()) return;
  const Interval all{result.points.front().x, result.points.back().x};
  // Where the rule finds no range, a narrow band at the end still gives the mouse a hold.
  const Interval fitted = result.fit_range.value_or(Interval{all.high, all.high});
  chart.band = {std::clamp(place(fitted.low), chart.x.range.low, chart.x.range.high),
                std::clamp(place(fitted.high), chart.x.range.low, chart.x.range.high)};
  chart.is_editable = true;
  chart.has_points_to_pick = false;
}

/// The axis holds base-2 logarithms.
void add_against_distance(ChartSpec& chart, const TestResult& result) {
  const bool is_empty = result.points.empty();
  const Interval range{is_empty ? 0 : std::log2(result.points.front().x) - 0.6,
                       is_empty ? 6 : std::log2(result.points.back().x) + 0.6};
  chart.x = {"distance L", range};
  const bool has_plain_numbers = range.low > -1 && range.high < 11;
  for (auto power = static_cast<int>(std::ceil(range.low)); power <= range.high; ++power) {
    chart.x.ticks.push_back({1.0 * power, has_plain_numbers ? count_label(std::size_t{1} << power)
                                                            : power_label(2, power)});
  }
  add_points_and_band(chart, result, [](double distance) { return std::log2(distance); });
}

}  // namespace

const TestResult* charted_test(EstimateChart chart, const Verdict& verdict) {
  if (chart == EstimateChart::dimension) return &result_of(test_dimension, verdict);
  if (chart == EstimateChart::winding) return &result_of(test_winding, verdict);
  return chart == EstimateChart::left_passage ? &result_of(test_left_passage, verdict) : nullptr;
}

void add_four_kappas(ChartSpec& chart, const Findings& findings) {
  const auto& results = findings.verdict.tests;
  chart.x = {"", {-0.45, static_cast<double>(results.size()) - 0.45}};
  chart.series.push_back({LineKind::points, "", 0});
  for (std::size_t i = 0; i < results.size(); ++i) {
    const auto x = static_cast<double>(i);
    chart.x.ticks.push_back({x, sle_tests[i].name});
    if (const std::optional<Estimate>& kappa = results[i].kappa) {
      chart.series.back().points.push_back(estimate_point(x, *kappa));
      chart.labels.push_back({x, kappa->value, fixed_label(kappa->value, 2), true});
    }
  }
  const double centre = findings.exact.value_or(4);
  Interval range = chart.measured_range().value_or(Interval{centre, centre});
  if (findings.exact) {
    range = widened(range, centre);
    chart.series.push_back({LineKind::theory,
                            "exact",
                            {},
                            {{chart.x.range.low, centre}, {chart.x.range.high, centre}}});
  }
  // The axis spans well more than the verdict allows, so that values which agree look close.
  const double middle = std::midpoint(range.low, range.high);
  const double reach = std::max({0.65 * (range.high - range.low), 0.25 * std::abs(middle), 0.5});
  chart.y = ChartAxis::linear("κ", {middle - reach, middle + reach});
  for (std::size_t i = 0; i < results.size() && findings.tally != nullptr; ++i) {
    if (!results[i].kappa)
      chart.labels.push_back({static_cast<double>(i), middle - 0.8 * reach, "skipped"});
  }
}

void add_dimension_test(ChartSpec& chart, const Findings& findings) {
  const TestResult& result = result_of(test_dimension, findings.verdict);
  add_against_distance(chart, result);
  Interval range = chart.measured_range().value_or(Interval{1, 2});
  if (result.kappa && chart.band) {
    const double fitted = 1 + result.kappa->value / 8;
    chart.series.push_back({LineKind::fit,
                            "fit: d = " + fixed_label(fitted, 3),
                            0,
                            {{chart.band->low, fitted}, {chart.band->high, fitted}}});
  }
  if (const DrawnLaw law(findings); law.kappa && !result.points.empty()) {
    const double exact = exact_dimension(*law.kappa);
    range = widened(range, exact);
    chart.series.push_back({LineKind::theory,
                            law.name,
                            {},
                            {{chart.x.range.low, exact}, {chart.x.range.high, exact}}});
  }
  chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
  // Steps of a lattice can give any slope at the shortest distance.
  chart.y = ChartAxis::linear("local dimension d", {std::max(0.9, range.low - 0.15),
                                                    std::clamp(range.high + 0.08, 1.0, 2.4)});
}

void add_winding_test(ChartSpec& chart, const Findings& findings) {
  const TestResult& result = result_of(test_winding, findings.verdict);
  add_against_distance(chart, result);
  // The law has a free constant, so both lines go through the centre of the fitted points.
  RunningStatistics x;
  RunningStatistics y;
  for (const ChartPoint& point : chart.series.front().points) {
    if (!chart.band || point.x < chart.band->low || point.x > chart.band->high) continue;
    x.add(point.x);
    y.add(point.y);
  }
  const auto line = [&](double kappa, Interval range) {
    return graph_of(
        [&](double at) { return y.mean() + kappa / 2 * std::numbers::ln2 * (at - x.mean()); },
        range);
  };
  if (result.kappa && chart.band) {
    const double kappa = result.kappa->value;
    chart.series.push_back(
        {LineKind::fit, "fit: κ = " + fixed_label(kappa, 2), 0, line(kappa, *chart.band)});
  }
  if (const DrawnLaw law(findings); law.kappa && x.count() > 0)
    chart.series.push_back({LineKind::theory, law.name, {}, line(*law.kappa, chart.x.range)});
  chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
  chart.y = ChartAxis::linear(
      "variance of the angle",
      {0, 1.1 * std::max(0.01, chart.measured_range().value_or(Interval{0, 5}).high)});
}

void add_left_passage_test(ChartSpec& chart, const Findings& findings) {
  const TestResult& result = result_of(test_left_passage, findings.verdict);
  chart.x = {result.radius > 0 ? "angle φ, at a distance of about " + short_label(result.radius)
                               : "angle φ",
             {0, 180}};
  for (int degrees = 0; degrees <= 180; degrees += 45)
    chart.x.ticks.push_back({1.0 * degrees, QString::number(degrees) + "°"});
  add_points_and_band(chart, result, [](double degrees) { return degrees; });
  const auto law_at = [](double kappa) {
    const auto probability = [=](double degrees) {
      return left_passage_probability(kappa, degrees * std::numbers::pi / 180);
    };
    return graph_of(probability, {0, 180});
  };
  if (result.kappa)
    chart.series.push_back({LineKind::fit, "fit: κ = " + fixed_label(result.kappa->value, 2), 0,
                            law_at(result.kappa->value)});
  if (const DrawnLaw law(findings); law.kappa > 0.01 && law.kappa < 8 && !result.points.empty())
    chart.series.push_back({LineKind::theory, law.name, {}, law_at(law.kappa.value_or(0))});
  chart.y = ChartAxis::linear("chance of passing left", {-0.02, 1.02});
}

}  // namespace isct
