#include <cmath>

#include "ui/experiments/cardy/cardy.h"
#include "ui/experiments/visits.h"

namespace isct {
namespace {

ChartSeries probability_points(const CardyTally& tally, const QString& name, std::size_t colour) {
  ChartSeries series{ChartSeries::Kind::points, name, colour};
  for (std::size_t i = 0; i < cardy_s.size(); ++i) {
    if (tally.events(i) == 0) continue;
    const Interval interval = binomial_interval(tally.events(i), tally.samples);
    series.points.push_back({std::log10(tally.s[i]), std::log10(tally.probability(i)),
                             Interval{std::log10(interval.low), std::log10(interval.high)}});
  }
  return series;
}

std::optional<Estimate> exponent_of(const Scene& scene, const Measurements& measurements,
                                    const CardyKappa& visit) {
  const CardyTally* tally = measurements.find(scene, visit);
  const auto law = tally != nullptr ? fit_power_law(*tally, fit_range(visit.method)) : std::nullopt;
  return law ? std::optional(law->exponent) : std::nullopt;
}

// Fig. 11 of the paper.
void add_probabilities(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  const bool is_both = shows_both(scene.cardy);
  chart.x = ChartAxis::decades("s = ε/(x + ε)", {-3.15, 0.08});
  for (const Drawn<CardyKappa>& each : drawn(charted_cardies(scene), is_both)) {
    const CardyTally* tally = measurements.find(scene, each.visit);
    if (tally == nullptr) continue;
    // The two methods are fitted over different ranges, so together they have no band.
    const Interval range = fit_range(each.visit.method);
    const Interval fitted{std::log10(range.low), std::log10(range.high)};
    if (!is_both) chart.band = fitted;
    const QString name =
        is_both && each.is_one_kappa
            ? result_name(each.name, "δ", exponent_of(scene, measurements, each.visit))
            : each.name;
    chart.series.push_back(probability_points(*tally, name, each.colour));
    // Beside the paper's method, the flow's own line would only hide the theory's.
    if (const auto law = fit_power_law(*tally, range); law && !(is_both && each.has_theory)) {
      const auto line = [&](double x) {
        return std::log10(law->prefactor) + law->exponent.value * x;
      };
      const double overhang = is_both ? 0 : 0.35;
      chart.series.push_back(
          {ChartSeries::Kind::fit, each.name.isEmpty() ? "fitted power law" : "", each.colour,
           graph_of(line, {fitted.low - overhang, std::min(0.0, fitted.high + overhang)})});
    }
    if (!each.has_theory) continue;
    const auto exact = [&](double x) {
      return std::log10(exact_hit_probability(each.visit.kappa, std::pow(10, x)));
    };
    chart.series.push_back({ChartSeries::Kind::theory, "",
                            each.is_one_kappa ? std::nullopt : std::optional(each.colour),
                            graph_of(exact, {chart.x.range.low, 0})});
  }
  if (!chart.series.empty()) chart.series.push_back({ChartSeries::Kind::theory, "exact law"});
  const double lowest = chart.measured_range().value_or(Interval{-2, 0}).low;
  chart.y = ChartAxis::decades("probability", {std::min(lowest - 0.1, -1.3), 0.08});
}

/// The same probabilities, after the conformal map onto an equilateral triangle that takes 0, x and
/// infinity to its corners. That map is the integral which is also the exact law at κ = 6.
void add_triangle(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  const auto place_of = [](double s) { return exact_hit_probability(6, s); };
  chart.x = ChartAxis::linear("place along the far side", {0, 1});
  chart.y = ChartAxis::linear("chance of a hit before it", {0, 1});
  chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
  for (const Drawn<CardyKappa>& each : drawn(charted_cardies(scene), shows_both(scene.cardy))) {
    const CardyTally* tally = measurements.find(scene, each.visit);
    if (tally == nullptr) continue;
    ChartSeries points{ChartSeries::Kind::points, each.name, each.colour};
    for (std::size_t i = 0; i < cardy_s.size(); ++i) {
      points.points.push_back({place_of(tally->s[i]), tally->probability(i),
                               binomial_interval(tally->events(i), tally->samples)});
    }
    chart.series.push_back(points);
  }
  chart.series.push_back({ChartSeries::Kind::theory, "uniform", {}, {{0, 0}, {1, 1}}});
}

// Fig. 12.
void add_exponents(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  std::array<ChartSeries, 2> by_method = {
      {{ChartSeries::Kind::points, "paths", 0}, {ChartSeries::Kind::points, "flow", 1}}};
  for (const CardyKappa& visit : charted_cardies(scene)) {
    if (const auto exponent = exponent_of(scene, measurements, visit)) {
      by_method[static_cast<std::size_t>(visit.method)].points.push_back(
          estimate_point(visit.kappa, *exponent));
    }
  }
  for (const ChartSeries& series : by_method) {
    if (!series.points.empty()) chart.series.push_back(series);
  }
  chart.series.push_back(
      {ChartSeries::Kind::theory, "(8 − κ)/κ", {}, graph_of(exact_hit_exponent, {4, 8})});
  const Interval range = chart.measured_range().value_or(Interval{0, 1});
  chart.x = ChartAxis::linear("κ", {3.9, 8.1});
  chart.y =
      ChartAxis::linear("exponent δ", {std::min(-0.03, range.low), std::max(1.05, range.high)}, 6);
}

QString triangle_headline(const CardyTally* tally) {
  if (tally == nullptr) return "Measuring the hits";
  double widest = 0;
  for (std::size_t i = 0; i < tally->s.size(); ++i)
    widest =
        std::max(widest, std::abs(tally->probability(i) - exact_hit_probability(6, tally->s[i])));
  return "Largest gap from a uniform hit " + fixed_label(widest, 3);
}

QString cardy_remark(const Scene& scene, const CardyTally* tally, bool has_fit) {
  if (scene.cardy.chart == CardyChart::triangle)
    return "The curve starts in a corner of an equilateral triangle. Only at κ = 6 is its first "
           "hit of the far side uniform.";
  const char* law =
      "The chance of landing within ε of x falls as a power of ε. Its exponent δ is the slope at "
      "small ε.";
  if (tally == nullptr) return law;
  if (scene.cardy.method == CardyMethod::flow) {
    const std::size_t undecided = tally->samples - tally->hits();
    return (has_fit ? law : "There are too few events for a fit, so take more samples.") +
           (undecided > 0 ? ' ' + count_label(undecided, "sample") + " left undecided." : "");
  }
  const double share =
      100.0 * static_cast<double>(tally->hits()) / static_cast<double>(tally->samples);
  const QString hit = fixed_label(share, 0) +
                      "\u00A0% of the paths hit by T = " + short_label(scene.cardy.time) + ".";
  if (!has_fit)
    return hit + " That is too few for a fit: take more samples, a smaller x or a larger T.";
  if (shows_both(scene.cardy))
    return "This is the chance of landing before x + ε; δ is its slope. Paths fall short, as "
           "only " +
           fixed_label(share, 0) + "\u00A0% land in time.";
  return hit + " The rest lower the points, near misses within h raise them, and both bias δ.";
}

}  // namespace

ChartSpec cardy_chart(const Scene& scene, const Measurements& measurements) {
  const CardySettings& settings = scene.cardy;
  const double kappa = scene.curve.kappa;
  ChartSpec chart;
  if (settings.chart == CardyChart::probability) {
    chart.legend_corner = Qt::AlignRight | Qt::AlignBottom;
    add_probabilities(chart, scene, measurements);
  } else if (settings.chart == CardyChart::triangle) {
    add_triangle(chart, scene, measurements);
  } else {
    add_exponents(chart, scene, measurements);
  }

  if (!cardy_applies(kappa)) {
    chart.headline = "Cardy's formula needs 4 < κ < 8";
    chart.remark =
        kappa <= 4
            ? "Up to κ = 4 the curve never returns to the real axis, so there is no first hit."
            : "From κ = 8 on the curve fills the half-plane, so it hits x itself.";
    if (chart.series.empty())
      chart.message = kappa <= 4 ? "No hits at κ ≤ 4" : "Every point is hit at κ ≥ 8";
    return chart;
  }
  const CardyTally* tally = measurements.find(scene, present_cardy(scene));
  const auto exponent = exponent_of(scene, measurements, present_cardy(scene));
  const CardyKappa by_flow{kappa, CardyMethod::flow};
  const QString exact = short_label(exact_hit_exponent(kappa), 3);
  if (settings.chart == CardyChart::triangle) {
    chart.headline =
        triangle_headline(shows_both(settings) ? measurements.find(scene, by_flow) : tally);
  } else if (shows_both(settings)) {
    chart.headline =
        headline_of_both(exponent_of(scene, measurements, by_flow), "paths", exponent, exact);
  } else {
    chart.headline = result_headline("exponent", exponent, tally != nullptr, exact);
  }
  const bool is_alone = drawn(charted_cardies(scene), false).front().is_one_kappa;
  chart.is_of_one_kappa = is_alone;
  const bool by_path = settings.method == CardyMethod::path;
  QStringList parts;
  if (is_alone) parts << "κ = " + kappa_label(kappa);
  if (is_alone && by_path)
    parts << "x = " + short_label(settings.x) + ", h = " + short_label(settings.height);
  if (tally != nullptr && by_path) parts << count_label(tally->samples, "path");
  if (const CardyTally* flow = measurements.find(scene, by_flow);
      flow != nullptr && shows_method(settings, CardyMethod::flow))
    parts << count_label(flow->samples, "flow sample");
  chart.setting = parts.join(separator_dot);
  chart.remark = cardy_remark(scene, tally, exponent.has_value());
  if (settings.overlay) note_left_out(chart, settings.visited, charted_cardies(scene));
  if (settings.chart == CardyChart::probability && !chart.measured_range()) {
    chart.message = tally != nullptr  ? "No sample has hit near x"
                    : settings.paused ? "Paused"
                                      : "Measuring…";
  }
  return chart;
}

}  // namespace isct
