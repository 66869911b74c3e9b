#include <cmath>
#include <numbers>

#include "ui/experiments/visits.h"

namespace isct {
namespace {

using Kind = ChartSeries::Kind;

constexpr double log10_of_2 = std::numbers::ln2 / std::numbers::ln10;

/// The scale 2⁻ᵏ stands at x = −k.
double x_of(std::size_t level) { return -static_cast<double>(level); }

ChartAxis scale_axis(const Scene& scene) {
  const Levels levels = experiment_of(scene, present_dimension(scene)).levels();
  ChartAxis axis{scene.dimension.method == DimensionMethod::boxes ? "box side" : "tolerance",
                 {x_of(levels.finest) - 0.4, x_of(levels.coarsest) + 0.4}};
  for (std::size_t level = levels.finest + 1; level-- > levels.coarsest;) {
    axis.ticks.push_back(
        {x_of(level), level == 0 ? "1" : power_label(2, -static_cast<int>(level))});
  }
  return axis;
}

/// Calls `add(visit, tally, colour, name)` for each charted κ that has samples, by rising κ. The
/// name is empty if there is just one.
template <class Add>
void for_each_measured(const Scene& scene, const Measurements& measurements, const Add& add) {
  std::vector<DimensionVisit> visits = charted_dimensions(scene);
  std::ranges::sort(visits, {}, &DimensionVisit::kappa);
  for (std::size_t i = 0; i < visits.size(); ++i) {
    if (const DimensionTally* tally = measurements.find(scene, visits[i])) {
      add(visits[i], *tally, i, visits.size() > 1 ? "κ = " + kappa_label(visits[i].kappa) : "");
    }
  }
}

// Fig. 7 of the paper.
void add_counts(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  const Levels fit = fit_levels(scene, scene.dimension.method);
  const bool by_boxes = scene.dimension.method == DimensionMethod::boxes;
  chart.x = scale_axis(scene);
  chart.band = {x_of(fit.finest), x_of(fit.coarsest)};
  chart.is_editable = true;
  for_each_measured(
      scene, measurements,
      [&](const DimensionVisit& visit, const DimensionTally& tally, std::size_t colour,
          const QString& name) {
        const Scaling& scaling = tally.scalings.back();
        ChartSeries points{Kind::points, name, colour};
        if (name.isEmpty() && by_boxes)
          points.name = "N = " + count_label(scene.dimension.steps.back());
        ChartPoint centre{0, 0};
        for (const auto& [level, count] : scaling.log2_counts) {
          points.points.push_back({x_of(level), log10_of_2 * count.mean(),
                                   Interval{log10_of_2 * count.min(), log10_of_2 * count.max()}});
          if (level < fit.coarsest || level > fit.finest) continue;
          const auto weight = 1 / static_cast<double>(fit.finest - fit.coarsest + 1);
          centre = {centre.x + weight * x_of(level), centre.y + weight * points.points.back().y};
        }
        const auto line = [&](double slope) {
          return graph_of([&](double x) { return centre.y - slope * log10_of_2 * (x - centre.x); },
                          chart.x.range);
        };
        const double slope = scaling.slopes.at(fit).mean();
        const double exact = exact_dimension(visit.kappa);
        chart.series.push_back(points);
        chart.series.push_back({Kind::fit,
                                name.isEmpty() ? "fit, slope " + fixed_label(-slope, 2) : "",
                                colour, line(slope)});
        if (name.isEmpty())
          chart.series.push_back(
              {Kind::theory, "exact, slope " + fixed_label(-exact, 2), {}, line(exact)});
      });
  const Interval range = chart.measured_range().value_or(Interval{0, 4});
  chart.y = ChartAxis::decades(by_boxes ? "boxes met" : "steps needed",
                               {std::min(range.low - 0.2, 0.9), std::max(range.high + 0.3, 2.1)});
}

void set_dimension_axis(ChartSpec& chart, const Scene& scene) {
  Interval range = chart.measured_range().value_or(Interval{1, 2});
  for (const DimensionVisit& visit : charted_dimensions(scene)) {
    range = {std::min(range.low, exact_dimension(visit.kappa)),
             std::max(range.high, exact_dimension(visit.kappa))};
  }
  if (!chart.series.empty()) chart.series.push_back({Kind::theory, "exact"});
  const double span = std::max(0.1, range.high - range.low);
  chart.y =
      ChartAxis::linear("dimension d", {range.low - 0.15 * span, range.high + 0.08 * span}, 6);
  chart.legend_corner = Qt::AlignLeft | Qt::AlignBottom;
}

void add_exact_level(ChartSpec& chart, double kappa, std::size_t colour, bool is_alone) {
  const double exact = exact_dimension(kappa);
  chart.series.push_back({Kind::theory,
                          "",
                          is_alone ? std::nullopt : std::optional(colour),
                          {{chart.x.range.low, exact}, {chart.x.range.high, exact}}});
}

// Fig. 8.
void add_by_steps(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  const Levels fit = fit_levels(scene, DimensionMethod::boxes);
  const std::vector<std::size_t>& steps = scene.dimension.steps;
  const double widest = 1 / static_cast<double>(steps.front());
  chart.x = ChartAxis::linear("1/N", {-0.03 * widest, 1.07 * widest}, 3);
  for (Tick& tick : chart.x.ticks)
    tick.label = tick.value == 0 ? "0" : scientific_label(tick.value, 2);
  for_each_measured(
      scene, measurements,
      [&](const DimensionVisit& visit, const DimensionTally& tally, std::size_t colour,
          const QString& name) {
        ChartSeries points{Kind::points, name, colour};
        std::vector<double> means;
        for (std::size_t i = 0; i < steps.size(); ++i) {
          const RunningStatistics& slope = tally.scalings[i].slopes.at(fit);
          points.points.push_back({1 / static_cast<double>(steps[i]), slope.mean(),
                                   Interval{slope.min(), slope.max()}});
          means.push_back(slope.mean());
        }
        std::vector<double> a = extrapolation(steps).coefficients(means);
        a.resize(3);
        chart.series.push_back(points);
        chart.series.push_back(
            {Kind::fit, name.isEmpty() ? "a₀ + a₁/N + a₂/N²" : "", colour,
             graph_of([&](double x) { return a[0] + x * (a[1] + x * a[2]); }, {0, widest})});
        add_exact_level(chart, visit.kappa, colour, name.isEmpty());
      });
  set_dimension_axis(chart, scene);
}

// Refinement has no N. Its counterpart of Fig. 8 is the slope from each tolerance to the next.
void add_local_slopes(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  chart.x = scale_axis(scene);
  for_each_measured(
      scene, measurements,
      [&](const DimensionVisit& visit, const DimensionTally& tally, std::size_t colour,
          const QString& name) {
        ChartSeries points{Kind::points, name.isEmpty() ? "slope over one halving" : name, colour};
        for (const auto& [levels, slope] : tally.limit) {
          if (levels.finest != levels.coarsest + 1) continue;
          points.points.push_back(
              estimate_point(x_of(levels.finest), {slope.mean(), slope.standard_error()}));
        }
        chart.series.push_back(points);
        add_exact_level(chart, visit.kappa, colour, name.isEmpty());
      });
  set_dimension_axis(chart, scene);
}

// Fig. 9.
void add_by_kappa(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  std::array<ChartSeries, 2> by_method = {
      {{Kind::points, "boxes", 0}, {Kind::points, "refinement", 1}}};
  double widest = 8;
  for_each_measured(
      scene, measurements,
      [&](const DimensionVisit& visit, const DimensionTally& tally, std::size_t, const QString&) {
        by_method[static_cast<std::size_t>(visit.method)].points.push_back(
            estimate_point(visit.kappa, tally.estimate(fit_levels(scene, visit.method))));
        widest = std::max(widest, visit.kappa);
      });
  for (const ChartSeries& series : by_method) {
    if (!series.points.empty()) chart.series.push_back(series);
  }
  chart.x = ChartAxis::linear("κ", {-0.03 * widest, 1.06 * widest});
  chart.series.push_back(
      {Kind::theory, "min(1 + κ/8, 2)", {}, {{0, 1}, {8, 2}, {chart.x.range.high, 2}}});
  const Interval range = chart.measured_range().value_or(Interval{1, 2});
  chart.y = ChartAxis::linear(
      "dimension d", {std::min(0.95, range.low - 0.03), std::max(2.07, range.high + 0.03)}, 6);
  chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
}

QString dimension_remark(const Scene& scene, const DimensionTally* tally) {
  if (tally != nullptr && tally->unresolved > 0) {
    return count_label(tally->unresolved) +
           " paths reached the limit of memory or precision, so d is too low.";
  }
  if (scene.dimension.method == DimensionMethod::boxes) {
    return "Boxes read low at large κ: equal time steps leave long straight segments, which hide "
           "fine detail.";
  }
  return "Refinement resolves the curve evenly; near κ = 8 it still reads low, less so at finer "
         "tolerances.";
}

}  // namespace

ChartSpec dimension_chart(const Scene& scene, const Measurements& measurements) {
  const DimensionSettings& settings = scene.dimension;
  const bool by_boxes = settings.method == DimensionMethod::boxes;
  ChartSpec chart;
  if (settings.chart == DimensionChart::counts) add_counts(chart, scene, measurements);
  if (settings.chart == DimensionChart::by_steps)
    (by_boxes ? add_by_steps : add_local_slopes)(chart, scene, measurements);
  if (settings.chart == DimensionChart::by_kappa) add_by_kappa(chart, scene, measurements);

  const DimensionTally* tally = measurements.find(scene, present_dimension(scene));
  const Levels fit = fit_levels(scene, settings.method);
  const QString limit = by_boxes && settings.steps.size() > 1 ? " as N → ∞" : "";
  chart.headline =
      "d = " + (tally != nullptr ? estimate_label(tally->estimate(fit)) + limit : "…") +
      ",  exact " + short_label(exact_dimension(scene.curve.kappa));
  chart.is_of_one_kappa = charted_dimensions(scene).size() == 1;
  QStringList parts;
  if (chart.is_of_one_kappa) parts << "κ = " + kappa_label(scene.curve.kappa);
  if (tally != nullptr) parts << count_label(tally->samples, "sample");
  parts << "fit from " + power_label(2, -static_cast<int>(fit.coarsest)) + " to " +
               power_label(2, -static_cast<int>(fit.finest));
  chart.setting = parts.join(separator_dot);
  chart.remark = dimension_remark(scene, tally);
  if (settings.overlay) note_left_out(chart, settings.visited, charted_dimensions(scene));
  if (chart.series.empty()) chart.message = settings.paused ? "Paused" : "Measuring…";
  return chart;
}

}  // namespace isct
