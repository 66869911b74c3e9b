#include "ui/experiments/estimate/driver_charts.h"

#include <cmath>
#include <numbers>

#include "ui/figures/labels.h"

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

double normal_density(double z) { return std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi); }

/// The distribution of U/√t, under the Gaussian that has the data's variance.
ChartSpec start_distribution(const Findings& findings, const DriverSpread& of_data) {
  const double unit = of_data.root_mean_square;
  ChartSpec chart{ChartAxis::linear("distribution of U/√t", {-3.5 * unit, 3.5 * unit}, 7),
                  {"", {0, 1.25 * normal_density(0) / unit}}};
  for (auto& side : findings.sides()) {
    const DriverSpread spread = spread_of(side.tally.driver);
    for (const auto& [bin, density] : spread.distribution) {
      side.series.points.push_back({std::midpoint(bin.low, bin.high) * spread.root_mean_square,
                                    density.value / spread.root_mean_square});
      chart.y.range.high = std::max(chart.y.range.high, 1.1 * side.series.points.back().y);
    }
    chart.series.push_back(side.series);
  }
  const auto gaussian = [=](double x) { return normal_density(x / unit) / unit; };
  chart.series.push_back({SeriesKind::theory, "", {}, graph_of(gaussian, chart.x.range)});
  return chart;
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

}  // namespace

void add_mean_squares(ChartSpec& chart, const Findings& findings) {
  const DriverSpread of_data =
      findings.tally != nullptr ? spread_of(findings.tally->driver) : DriverSpread();
  for (auto& side : findings.sides()) {
    for (const auto& [time, mean_square] : spread_of(side.tally.driver).points)
      side.series.points.push_back(estimate_point(time, mean_square));
    chart.series.push_back(side.series);
  }
  const double end = of_data.points.empty() ? 1 : 1.04 * of_data.points.back().time;
  double top = chart.measured_range().value_or(Interval()).high;
  const auto add_line = [&](SeriesKind kind, const QString& name, double kappa) {
    if (of_data.points.empty()) return;
    const auto colour = kind == SeriesKind::fit ? std::optional<std::size_t>(0) : std::nullopt;
    chart.series.push_back({kind, name, colour, {{0, 0}, {end, kappa * end}}});
    top = std::max(top, kappa * end);
  };
  if (const std::optional<Estimate>& kappa = findings.verdict.driver.kappa)
    add_line(SeriesKind::fit, "κt, with the driver's κ", kappa->value);
  if (findings.exact) add_line(SeriesKind::theory, "exact", *findings.exact);
  if (!of_data.distribution.empty()) chart.inset = {start_distribution(findings, of_data)};
  chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
  chart.x = ChartAxis::linear("time t", {0, end});
  chart.y = ChartAxis::linear("mean of U²", {0, top > 1e-9 * end ? 1.25 * top : end});
  if (of_data.points.empty() && !findings.verdict.driver.points.empty())
    chart.message = "This scene does not keep these sums. Open its files again.";
}

void add_lags(ChartSpec& chart, const Findings& findings) {
  const Assessment& found = findings.verdict.driver;
  add_lag_axis(chart, found);
  chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
  for (auto& side : findings.sides()) {
    for (const LagPoint& point : side.driver.points)
      side.series.points.push_back(estimate_point(std::log2(point.lag), point.kappa));
    chart.series.push_back(side.series);
  }
  if (found.kappa && chart.band) {
    // The fit is a straight line of (ΔU)² against Δt, so the ratio only tends to its slope.
    const double slope = found.kappa->value;
    const double lack =
        slope - std::ranges::find(found.points, found.lags.low, &LagPoint::lag)->kappa.value;
    const auto ratio = [&](double level) {
      return slope - lack * found.lags.low / std::exp2(level);
    };
    chart.series.push_back({SeriesKind::fit, "fit: κ − c/Δt", 0,
                            graph_of(ratio, {chart.band->low - 0.25, chart.band->high + 0.5})});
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

void add_correlations(ChartSpec& chart, const Findings& findings) {
  add_lag_axis(chart, findings.verdict.driver);
  for (auto& side : findings.sides()) {
    for (const LagPoint& point : side.driver.points) {
      if (point.correlation)
        side.series.points.push_back(estimate_point(std::log2(point.lag), *point.correlation));
    }
    chart.series.push_back(side.series);
  }
  chart.series.push_back(level_line(SeriesKind::theory, "independent", {}, chart.x.range, 0));
  const Interval range = chart.measured_range().value_or(Interval());
  const double reach = std::clamp(1.2 * std::max(-range.low, range.high), 0.2, 1.1);
  chart.y = ChartAxis::linear("correlation", {-reach, reach});
}

/// On a logarithmic axis, since the tails are where jumps show.
void add_distribution(ChartSpec& chart, const Findings& findings) {
  double reach = 4.2;
  for (auto& side : findings.sides()) {
    for (const DensityPoint& point : side.driver.distribution) {
      const double x = std::midpoint(point.bin.low, point.bin.high);
      const double y = std::log10(point.density.value);
      const double spread =
          std::log10(1 + point.density.standard_error.value_or(0) / point.density.value);
      side.series.points.push_back({x, y, Interval{y - spread, y + spread}});
      reach = std::max(reach, 1.05 * std::abs(x));
    }
    chart.series.push_back(side.series);
  }
  const auto gaussian = [](double z) { return std::log10(normal_density(z)); };
  chart.series.push_back({SeriesKind::theory, "Gaussian", {}, graph_of(gaussian, {-6, 6})});
  const Interval range = chart.measured_range().value_or(Interval{-3, 0});
  chart.x = ChartAxis::linear("ΔU/√(κΔt) at the shorter lag", {-reach, reach});
  chart.y = ChartAxis::decades("density",
                               {std::min(range.low - 0.1, -2.2), std::max(range.high + 0.1, 0.1)});
}

void add_sheaf(ChartSpec& chart, const Scene& scene, const Findings& findings) {
  const auto drivers = findings.verdict.driver.points.empty() ? std::vector<Polyline>()
                                                              : findings.tally->driver.sheaf;
  const double end = time_of_most(drivers);
  const bool stop_at_radius = measured_curves(scene).stop_at_radius();
  ChartSeries early_ends{SeriesKind::points,
                         stop_at_radius ? "a curve ends (wide ones end first)" : "a curve ends", 2};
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
  if (findings.verdict.control) {
    QString name = "control, κ = 6";
    for (const Polyline& driver : findings.tally->control.front().driver.sheaf) {
      chart.series.push_back({SeriesKind::sample, std::exchange(name, ""), 1, {}, true});
      for (const Complex point : driver)
        chart.series.back().points.push_back({point.real(), point.imag()});
    }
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
    ChartSeries parabola{SeriesKind::theory, "±√(κt), κ = " + short_label(kappa, 2)};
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

}  // namespace isct
