#include "ui/experiments/estimate/test_charts.h"

#include <cmath>
#include <numbers>

#include "core/analysis/estimate_text.h"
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

/// The test's value for a legend: "κ = 6.04 ± 0.10".
QString value_label(const TestResult& result) {
  const std::string text =
      result.unsettled
          ? "no plateau, κ from " + interval_text(*result.unsettled)
          : "fit: κ = " + estimate_text(result.reading().value_or(Reading()).with_total_error());
  return QString::fromStdString(text) + (result.is_rough && !result.unsettled ? " (rough)" : "");
}

/// Adds a test's points and its fit range. `place` gives the chart's x for the test's.
void add_points_and_band(ChartSpec& chart, const Findings& findings,
                         TestResult (*test)(const TestInput&), double (*place)(double)) {
  for (auto& side : findings.sides()) {
    for (const TestPoint& point : side.tests.at(number_of(test)).points)
      side.series.points.push_back(estimate_point(place(point.x), point.y));
    chart.series.push_back(side.series);
  }
  const TestResult& result = result_of(test, findings.verdict);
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
ChartAxis distance_axis(std::optional<Interval> distances) {
  const Interval range =
      distances ? Interval{std::log2(distances->low) - 0.6, std::log2(distances->high) + 0.6}
                : Interval{0, 6};
  ChartAxis axis{"distance L", range};
  const bool has_plain_numbers = range.low > -1 && range.high < 11;
  for (auto power = static_cast<int>(std::ceil(range.low)); power <= range.high; ++power) {
    axis.ticks.push_back({1.0 * power, has_plain_numbers ? count_label(std::size_t{1} << power)
                                                         : power_label(2, power)});
  }
  return axis;
}

void add_against_distance(ChartSpec& chart, const Findings& findings,
                          TestResult (*test)(const TestInput&)) {
  const std::vector<TestPoint>& points = result_of(test, findings.verdict).points;
  chart.x = distance_axis(
      points.empty() ? std::nullopt : std::optional(Interval{points.front().x, points.back().x}));
  add_points_and_band(chart, findings, test, [](double distance) { return std::log2(distance); });
}

void add_exact_kappa(ChartSpec& chart, double kappa) {
  chart.series.push_back(
      {LineKind::theory, "exact", {}, {{chart.x.range.low, kappa}, {chart.x.range.high, kappa}}});
}

/// A word on a value that is not precise, which stands below it.
QString remark_on(const TestResult& result, bool is_compared) {
  return !result.kappa      ? "skipped"
         : !is_compared     ? "not compared"
         : result.unsettled ? "no plateau"
         : result.is_rough  ? "rough"
                            : "";
}

}  // namespace

const TestResult* charted_test(EstimateChart chart, const Verdict& verdict) {
  if (chart == EstimateChart::dimension) return &result_of(test_dimension, verdict);
  if (chart == EstimateChart::winding) return &result_of(test_winding, verdict);
  return chart == EstimateChart::left_passage ? &result_of(test_left_passage, verdict) : nullptr;
}

void add_four_kappas(ChartSpec& chart, const Findings& findings) {
  const auto& results = findings.verdict.tests;
  chart.x = {"", {-0.5, static_cast<double>(results.size()) - 0.4}};
  for (std::size_t i = 0; i < results.size(); ++i)
    chart.x.ticks.push_back({static_cast<double>(i), sle_tests[i].name});
  for (auto& side : findings.sides()) {
    const bool is_data = &side.tests == &results;
    for (std::size_t i = 0; i < results.size(); ++i) {
      const std::optional<Reading> kappa = side.tests[i].reading();
      if (!kappa) continue;
      const double x = static_cast<double>(i) - (is_data ? 0 : 0.2);
      side.series.points.push_back(estimate_point(x, kappa->with_total_error()));
      if (!is_data) continue;
      const std::optional<Interval>& range = results[i].unsettled;
      const QString text = range
                               ? QString::fromStdString(interval_text(*range)).replace(" to ", "–")
                               : fixed_label(kappa->value, kappa->total_error() < 0.3 ? 2 : 1);
      chart.labels.push_back({x, kappa->value, text, true});
    }
    chart.series.push_back(side.series);
  }
  const double centre = findings.exact.value_or(4);
  Interval range = chart.measured_range().value_or(Interval{centre, centre});
  if (findings.exact) {
    range = widened(range, centre);
    add_exact_kappa(chart, centre);
  }
  // The axis spans well more than the errors, so that values which agree look close.
  const double middle = std::midpoint(range.low, range.high);
  const double reach = std::max({0.75 * (range.high - range.low), 0.25 * std::abs(middle), 0.5});
  const double top = middle + reach;
  // The lowest sixth is kept free for the remarks.
  const double bottom = std::min(std::max(middle - reach, 0.0), range.low - (top - range.low) / 5);
  chart.y = ChartAxis::linear("κ", {bottom, top});
  std::erase_if(chart.y.ticks,
                [&](const Tick& tick) { return tick.value < std::min(0.0, range.low); });
  for (std::size_t i = 0; i < results.size() && findings.tally != nullptr; ++i) {
    const QString remark =
        remark_on(results[i], findings.verdict.compared[all_quantities[i]].has_value());
    if (!remark.isEmpty())
      chart.labels.push_back({static_cast<double>(i), std::lerp(bottom, top, 0.07), remark});
  }
}

void add_kappas_by_scale(ChartSpec& chart, const Findings& findings) {
  std::optional<Interval> distances;
  for (const auto& side : findings.sides()) {
    const bool is_control = side.series.is_open;
    for (std::size_t i = 0; i < sle_tests.size(); ++i) {
      // The control's values lie on thin lines, since eight kinds of marker could not be told
      // apart.
      ChartSeries series{is_control ? LineKind::sample : LineKind::points,
                         !is_control ? sle_tests[i].name
                         : i == 1    ? "lines: control, κ = 6"
                                     : "",
                         i};
      for (const auto& [distance, kappa] : side.tests[i].kappas) {
        series.points.push_back(estimate_point(std::log2(distance), kappa));
        if (is_control) series.points.back().bar.reset();
        distances = widened(distances.value_or(Interval{distance, distance}), distance);
      }
      if (!series.points.empty()) chart.series.push_back(series);
    }
  }
  chart.x = distance_axis(distances);
  chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
  if (findings.exact) add_exact_kappa(chart, *findings.exact);
  double top = findings.exact.value_or(0);
  for (const ChartSeries& series : chart.series) {
    for (const ChartPoint& point : series.points) top = std::max(top, point.y);
  }
  chart.y = ChartAxis::linear("κ at that distance", {0, top > 1e-9 ? 1.15 * top : 1});
}

void add_dimension_test(ChartSpec& chart, const Findings& findings) {
  const TestResult& result = result_of(test_dimension, findings.verdict);
  add_against_distance(chart, findings, test_dimension);
  Interval range = chart.measured_range().value_or(Interval{1, 2});
  if (result.kappa && chart.band) {
    const double fitted = 1 + result.kappa->value / 8;
    chart.series.push_back({LineKind::fit,
                            value_label(result),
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
  add_against_distance(chart, findings, test_winding);
  if (findings.tally == nullptr) chart.series.push_back({LineKind::points});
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
    chart.series.push_back({LineKind::fit, value_label(result), 0, line(kappa, *chart.band)});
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
  add_points_and_band(chart, findings, test_left_passage, [](double degrees) { return degrees; });
  const auto law_at = [](double kappa) {
    const auto probability = [=](double degrees) {
      return left_passage_probability(kappa, degrees * std::numbers::pi / 180);
    };
    return graph_of(probability, {0, 180});
  };
  if (result.kappa)
    chart.series.push_back({LineKind::fit, value_label(result), 0,
                            law_at(std::min(result.kappa->value, space_filling_kappa - 0.01))});
  if (const DrawnLaw law(findings); law.kappa > 0.01 && law.kappa < 8 && !result.points.empty())
    chart.series.push_back({LineKind::theory, law.name, {}, law_at(law.kappa.value_or(0))});
  chart.y = ChartAxis::linear("chance of passing left", {-0.02, 1.02});
}

}  // namespace isct
