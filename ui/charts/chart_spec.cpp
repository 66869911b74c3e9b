#include "ui/charts/chart_spec.h"

#include <cmath>

#include "ui/figures/labels.h"

namespace isct {

ChartAxis ChartAxis::linear(const QString& title, Interval range, int divisions) {
  const double step = round_step((range.high - range.low) / divisions);
  const Ticks ticks = ticks_between(range.low, range.high, step, 8);
  return {ticks.title(title), range, ticks.marks};
}

ChartAxis ChartAxis::decades(const QString& title, Interval range) {
  ChartAxis axis{title, range};
  for (auto power = static_cast<int>(std::ceil(range.low)); power <= range.high; ++power) {
    axis.ticks.push_back({1.0 * power, power == 0   ? "1"
                                       : power == 1 ? "10"
                                                    : power_label(10, power)});
  }
  return axis;
}

QString ChartSpec::description() const {
  QStringList parts = {headline, QString(setting).replace(separator_dot, ", "), remark};
  parts.removeAll("");
  return parts.join(". ").simplified();
}

std::optional<Interval> ChartSpec::measured_range() const {
  std::optional<Interval> range;
  for (const ChartSeries& each : series) {
    if (each.kind != ChartSeries::Kind::points) continue;
    for (const ChartPoint& point : each.points) {
      const Interval own = point.bar.value_or(Interval{point.y, point.y});
      range =
          range ? Interval{std::min(range->low, own.low), std::max(range->high, own.high)} : own;
    }
  }
  return range;
}

std::vector<ChartPoint> graph_of(const std::function<double(double)>& function, Interval range) {
  constexpr int pieces = 80;
  std::vector<ChartPoint> points;
  for (int i = 0; i <= pieces; ++i) {
    const double x = std::lerp(range.low, range.high, 1.0 * i / pieces);
    points.push_back({x, function(x)});
  }
  return points;
}

ChartPoint estimate_point(double x, const Estimate& estimate) {
  const double error = estimate.standard_error.value_or(0);
  return {x, estimate.value, Interval{estimate.value - error, estimate.value + error}};
}

}  // namespace isct
