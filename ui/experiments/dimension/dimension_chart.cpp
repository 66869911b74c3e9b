#include <cmath>
#include <numbers>

#include "ui/experiments/dimension/dimension.h"
#include "ui/experiments/visits.h"

namespace isct {
namespace {

using Kind = ChartSeries::Kind;

constexpr double log10_of_2 = std::numbers::ln2 / std::numbers::ln10;

struct Wording {
  const char* scale;
  const char* count;
  const char* remark;
};

Wording wording_of(const Scene& scene) {
  if (shows_both(scene.dimension)) {
    return {"scale", "relative count",
            "Counting boxes gives too low a value at a large κ. Following one point as it flows "
            "under the maps does not."};
  }
  if (scene.dimension.method == DimensionMethod::flow) {
    return {"distance ε", "chance / ε²",
            scene.curve.kappa < 8
                ? "A rougher curve comes within ε of a given point more often. The slope of this "
                  "chance gives d."
                : "From κ = 8 on the curve reaches every point, so every sample gives d = 2."};
  }
  if (scene.dimension.method == DimensionMethod::boxes) {
    return {"box side", "boxes met",
            "This counts the boxes that curves meet. It is too low at a large κ, where long "
            "straight segments hide detail."};
  }
  return {"tolerance", "steps needed",
          "This counts the steps that a curve needs for each tolerance. It is too low near κ = 8, "
          "though less so at finer tolerances."};
}

/// The scale 2⁻ᵏ stands at x = −k.
double x_of(std::size_t level) { return -static_cast<double>(level); }

ChartAxis scale_axis(const Scene& scene) {
  const Levels levels = experiment_of(scene, present_dimension(scene)).levels();
  ChartAxis axis{wording_of(scene).scale, {x_of(levels.finest) - 0.4, x_of(levels.coarsest) + 0.4}};
  for (std::size_t level = levels.finest + 1; level-- > levels.coarsest;) {
    axis.ticks.push_back(
        {x_of(level), level == 0 ? "1" : power_label(2, -static_cast<int>(level))});
  }
  return axis;
}

using DrawnDimension = Drawn<DimensionKappa>;

/// Calls `add(drawn, tally)` for each charted visit that has samples, by rising κ.
template <class Add>
void for_each_measured(const Scene& scene, const Measurements& measurements, const Add& add) {
  for (const DrawnDimension& each : drawn(charted_dimensions(scene), shows_both(scene.dimension))) {
    if (const DimensionTally* tally = measurements.find(scene, each.visit)) add(each, *tally);
  }
}

std::optional<Estimate> dimension_of(const Scene& scene, const DimensionTally* tally,
                                     DimensionMethod method) {
  const Levels fit = fit_levels(scene, method);
  if (tally == nullptr || !tally->has_estimate(fit)) return std::nullopt;
  return tally->estimate(fit);
}

QString legend_name(const Scene& scene, const DrawnDimension& each, const DimensionTally& tally) {
  if (each.name.isEmpty() || !each.is_one_kappa) return each.name;
  return result_name(each.name, "d", dimension_of(scene, &tally, each.visit.method));
}

void add_counts_of(ChartSpec& chart, const Scene& scene, const DrawnDimension& each,
                   const DimensionTally& tally) {
  const Levels fit = fit_levels(scene, each.visit.method);
  const bool is_alone = each.name.isEmpty();
  const std::vector<LevelCount> counts = level_counts(tally);
  // Two methods count in different units, so they are made to meet where the fit begins.
  const auto first = std::ranges::find(counts, fit.coarsest, &LevelCount::level);
  const double unit = shows_both(scene.dimension) && first != counts.end() ? first->mean : 0;
  const auto y_of = [&](double log2) { return log10_of_2 * (log2 - unit); };

  ChartSeries points{Kind::points, legend_name(scene, each, tally), each.colour};
  if (is_alone && each.visit.method == DimensionMethod::boxes)
    points.name = "N = " + count_label(scene.dimension.steps.back());
  ChartPoint centre{0, 0};
  for (const LevelCount& count : counts) {
    points.points.push_back({x_of(count.level), y_of(count.mean),
                             Interval{y_of(count.range.low), y_of(count.range.high)}});
    if (count.level < fit.coarsest || count.level > fit.finest) continue;
    const auto weight = 1 / static_cast<double>(fit.finest - fit.coarsest + 1);
    centre = {centre.x + weight * x_of(count.level), centre.y + weight * y_of(count.mean)};
  }
  chart.series.push_back(points);
  if (!tally.has_estimate(fit)) return;

  const auto line = [&](double slope) {
    return graph_of([&](double x) { return centre.y - slope * log10_of_2 * (x - centre.x); },
                    chart.x.range);
  };
  const double slope = tally.scalings.empty() ? tally.estimate(fit).value
                                              : tally.scalings.back().slopes.at(fit).mean();
  const double exact = exact_dimension(each.visit.kappa);
  const bool shows_theory = each.is_one_kappa && each.has_theory;
  // Beside the paper's method, the flow's own line would only hide the theory's.
  if (is_alone || !shows_theory) {
    chart.series.push_back({Kind::fit, is_alone ? "fit, slope " + fixed_label(-slope, 2) : "",
                            each.colour, line(slope)});
  }
  if (shows_theory) {
    const QString name =
        is_alone ? "exact, slope " + fixed_label(-exact, 2) : "exact: d = " + short_label(exact);
    chart.series.push_back({Kind::theory, name, {}, line(exact)});
  }
}

// Fig. 7 of the paper.
void add_counts(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  const Levels fit = fit_levels(scene, scene.dimension.method);
  chart.x = scale_axis(scene);
  chart.band = {x_of(fit.finest), x_of(fit.coarsest)};
  chart.is_editable = true;
  for_each_measured(scene, measurements,
                    [&](const DrawnDimension& each, const DimensionTally& tally) {
                      add_counts_of(chart, scene, each, tally);
                    });
  std::stable_partition(chart.series.begin(), chart.series.end(),
                        [](const ChartSeries& each) { return each.kind != Kind::theory; });
  const Interval range = chart.measured_range().value_or(Interval{0, 4});
  chart.y = ChartAxis::decades(wording_of(scene).count,
                               {std::min(range.low - 0.2, 0.9), std::max(range.high + 0.3, 2.1)});
}

void set_dimension_axis(ChartSpec& chart, const Scene& scene) {
  Interval range = chart.measured_range().value_or(Interval{1, 2});
  for (const DimensionKappa& visit : charted_dimensions(scene)) {
    range = {std::min(range.low, exact_dimension(visit.kappa)),
             std::max(range.high, exact_dimension(visit.kappa))};
  }
  if (!chart.series.empty()) chart.series.push_back({Kind::theory, "exact"});
  const double span = std::max(0.1, range.high - range.low);
  chart.y =
      ChartAxis::linear("dimension d", {range.low - 0.15 * span, range.high + 0.08 * span}, 6);
  chart.legend_corner = Qt::AlignLeft | Qt::AlignBottom;
}

void add_exact_level(ChartSpec& chart, const DrawnDimension& each) {
  if (!each.has_theory) return;
  const double exact = exact_dimension(each.visit.kappa);
  chart.series.push_back({Kind::theory,
                          "",
                          each.is_one_kappa ? std::nullopt : std::optional(each.colour),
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
      scene, measurements, [&](const DrawnDimension& each, const DimensionTally& tally) {
        ChartSeries points{Kind::points, each.name, each.colour};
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
            {Kind::fit, each.name.isEmpty() ? "a₀ + a₁/N + a₂/N²" : "", each.colour,
             graph_of([&](double x) { return a[0] + x * (a[1] + x * a[2]); }, {0, widest})});
        add_exact_level(chart, each);
      });
  set_dimension_axis(chart, scene);
}

// Refinement and the flow have no N. Their Fig. 8 is the slope from each scale to the next.
void add_local_slopes(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  chart.x = scale_axis(scene);
  for_each_measured(
      scene, measurements, [&](const DrawnDimension& each, const DimensionTally& tally) {
        ChartSeries points{Kind::points, legend_name(scene, each, tally), each.colour};
        if (points.name.isEmpty()) points.name = "slope over one halving";
        for (const auto& [level, slope] : local_slopes(tally))
          points.points.push_back(estimate_point(x_of(level), slope));
        chart.series.push_back(points);
        add_exact_level(chart, each);
      });
  set_dimension_axis(chart, scene);
}

// Fig. 9.
void add_by_kappa(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  std::array<ChartSeries, 3> by_method = {
      {{Kind::points, "boxes", 0}, {Kind::points, "refinement", 2}, {Kind::points, "flow", 1}}};
  double widest = 8;
  for (const DrawnDimension& each : drawn(charted_dimensions(scene), false)) {
    const DimensionKappa& visit = each.visit;
    if (const auto estimate = dimension_of(scene, measurements.find(scene, visit), visit.method)) {
      by_method[static_cast<std::size_t>(visit.method)].points.push_back(
          estimate_point(visit.kappa, *estimate));
      widest = std::max(widest, visit.kappa);
    }
  }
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
  if (tally != nullptr && !dimension_of(scene, tally, scene.dimension.method))
    return "No sample came near enough for a fit: take more samples, or fit coarser scales.";
  return wording_of(scene).remark;
}

QString dimension_headline(const Scene& scene, const DimensionTally* tally,
                           const DimensionTally* flow) {
  const DimensionSettings& settings = scene.dimension;
  const auto estimate = dimension_of(scene, tally, settings.method);
  const QString exact = short_label(exact_dimension(scene.curve.kappa));
  if (shows_both(settings)) {
    return headline_of_both(dimension_of(scene, flow, DimensionMethod::flow), "boxes", estimate,
                            exact);
  }
  return result_headline("dimension", estimate, tally != nullptr, exact);
}

}  // namespace

ChartSpec dimension_chart(const Scene& scene, const Measurements& measurements) {
  const DimensionSettings& settings = scene.dimension;
  const bool is_both = shows_both(settings);
  const bool by_boxes = settings.method == DimensionMethod::boxes && !is_both;
  ChartSpec chart;
  if (settings.chart == DimensionChart::counts) add_counts(chart, scene, measurements);
  if (settings.chart == DimensionChart::by_steps)
    (by_boxes ? add_by_steps : add_local_slopes)(chart, scene, measurements);
  if (settings.chart == DimensionChart::by_kappa) add_by_kappa(chart, scene, measurements);

  const DimensionTally* tally = measurements.find(scene, present_dimension(scene));
  const Levels fit = fit_levels(scene, settings.method);
  const DimensionTally* flow =
      measurements.find(scene, DimensionKappa{scene.curve.kappa, DimensionMethod::flow});
  chart.headline = dimension_headline(scene, tally, flow);
  chart.is_of_one_kappa = drawn(charted_dimensions(scene), is_both).front().is_one_kappa;
  QStringList parts;
  if (chart.is_of_one_kappa) parts << "κ = " + kappa_label(scene.curve.kappa);
  if (tally != nullptr) parts << count_label(tally->samples, is_both ? "path" : "sample");
  if (is_both && flow != nullptr) parts << count_label(flow->samples, "flow sample");
  if (by_boxes && settings.steps.size() > 1) parts << "N → ∞";
  parts << "fit from " + power_label(2, -static_cast<int>(fit.coarsest)) + " to " +
               power_label(2, -static_cast<int>(fit.finest));
  chart.setting = parts.join(separator_dot);
  chart.remark = dimension_remark(scene, tally);
  if (settings.overlay) note_left_out(chart, settings.visited, charted_dimensions(scene));
  if (chart.series.empty()) chart.message = settings.paused ? "Paused" : "Measuring…";
  return chart;
}

}  // namespace isct
