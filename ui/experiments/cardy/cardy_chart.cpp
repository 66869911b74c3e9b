#include <cmath>

#include "ui/experiments/visits.h"

namespace isct {
namespace {

ChartSeries probability_points(const CardyTally& tally, const QString& name, std::size_t colour) {
  ChartSeries series{ChartSeries::Kind::points, name, colour};
  for (std::size_t i = 0; i < cardy_s.size(); ++i) {
    if (tally.events(i) == 0) continue;
    const Interval interval = binomial_interval(tally.events(i), tally.samples);
    series.points.push_back({std::log10(cardy_s[i]), std::log10(tally.probability(i)),
                             Interval{std::log10(interval.low), std::log10(interval.high)}});
  }
  return series;
}

// Fig. 11 of the paper.
void add_probabilities(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  std::vector<CardyVisit> visits = charted_cardies(scene);
  std::ranges::sort(visits, {}, &CardyVisit::kappa);
  const bool is_alone = visits.size() == 1;
  const Interval range = fit_range(scene.cardy.method);
  chart.x = ChartAxis::decades("s = ε/(x + ε)", {-3.15, 0.08});
  for (std::size_t i = 0; i < visits.size(); ++i) {
    const CardyVisit& visit = visits[i];
    const CardyTally* tally = measurements.find(scene, visit);
    if (tally == nullptr) continue;
    chart.band = {std::log10(range.low), std::log10(range.high)};
    chart.series.push_back(
        probability_points(*tally, is_alone ? "" : "κ = " + kappa_label(visit.kappa), i));
    if (const auto law = fit_power_law(*tally, range)) {
      const auto line = [&](double x) {
        return std::log10(law->prefactor) + law->exponent.value * x;
      };
      chart.series.push_back(
          {ChartSeries::Kind::fit, is_alone ? "fitted power law" : "", i,
           graph_of(line, {chart.band->low - 0.35, std::min(0.0, chart.band->high + 0.35)})});
    }
    const auto exact = [&](double x) {
      return std::log10(exact_hit_probability(visit.kappa, std::pow(10, x)));
    };
    chart.series.push_back({ChartSeries::Kind::theory, is_alone ? "exact law" : "",
                            is_alone ? std::nullopt : std::optional(i),
                            graph_of(exact, {chart.x.range.low, 0})});
  }
  if (!is_alone && !chart.series.empty())
    chart.series.push_back({ChartSeries::Kind::theory, "exact law"});
  const double lowest = chart.measured_range().value_or(Interval{-2, 0}).low;
  chart.y = ChartAxis::decades("probability", {std::min(lowest - 0.1, -1.3), 0.08});
}

// Fig. 12.
void add_exponents(ChartSpec& chart, const Scene& scene, const Measurements& measurements) {
  std::array<ChartSeries, 2> by_method = {
      {{ChartSeries::Kind::points, "paths", 0}, {ChartSeries::Kind::points, "flow", 1}}};
  for (const CardyVisit& visit : charted_cardies(scene)) {
    const CardyTally* tally = measurements.find(scene, visit);
    if (const auto law =
            tally != nullptr ? fit_power_law(*tally, fit_range(visit.method)) : std::nullopt) {
      by_method[static_cast<std::size_t>(visit.method)].points.push_back(
          estimate_point(visit.kappa, law->exponent));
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

QString cardy_remark(const Scene& scene, const CardyTally* tally, bool has_fit) {
  if (tally == nullptr) return "Where does the curve first hit the real axis beyond x?";
  if (scene.cardy.method == CardyMethod::flow) {
    return count_label(tally->samples - tally->hits(), "sample") + " left undecided." +
           (has_fit ? " The flow has no T or h; δ is the slope at small s, shaded."
                    : " Too few events for a fit: take more samples.");
  }
  const double share =
      100.0 * static_cast<double>(tally->hits()) / static_cast<double>(tally->samples);
  const QString hit = fixed_label(share, 0) +
                      "\u00A0% of the paths hit by T = " + short_label(scene.cardy.time) + ".";
  if (!has_fit)
    return hit + " That is too few for a fit: take more samples, a smaller x or a larger T.";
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
  const auto law =
      tally != nullptr ? fit_power_law(*tally, fit_range(settings.method)) : std::nullopt;
  chart.headline = (law                ? "δ = " + estimate_label(law->exponent)
                    : tally != nullptr ? "no fit for δ"
                                       : "δ = …") +
                   ",  exact " + short_label(exact_hit_exponent(kappa), 3);
  const bool is_alone = charted_cardies(scene).size() == 1;
  chart.is_of_one_kappa = is_alone;
  const bool by_path = settings.method == CardyMethod::path;
  QStringList parts;
  if (is_alone) parts << "κ = " + kappa_label(kappa);
  if (is_alone && by_path)
    parts << "x = " + short_label(settings.x) + ", h = " + short_label(settings.height);
  if (tally != nullptr) parts << count_label(tally->samples, by_path ? "path" : "flow sample");
  chart.setting = parts.join(separator_dot);
  chart.remark = cardy_remark(scene, tally, law.has_value());
  if (settings.overlay) note_left_out(chart, settings.visited, charted_cardies(scene));
  if (settings.chart == CardyChart::probability && !chart.measured_range()) {
    chart.message = tally != nullptr  ? "No sample has hit near x"
                    : settings.paused ? "Paused"
                                      : "Measuring…";
  }
  return chart;
}

}  // namespace isct
