// The Dimension and Cardy experiments, by the flow. Each call adds up to `more` samples, so newer
// work never waits long. The tallies are kept by κ and seed.
#include <array>
#include <cmath>
#include <map>

#include "core/analysis/cardy.h"
#include "core/analysis/level_counts.h"
#include "web/bindings/call.h"
#include "web/bindings/chosen_curve.h"

namespace isct {
namespace {

template <class Tally, class Experiment>
const Tally& advanced(const Experiment& experiment) {
  constexpr std::size_t most = 512;
  static std::map<Experiment, Tally> tallies;
  if (tallies.size() > most) tallies.clear();
  Tally& tally = tallies[experiment];
  const std::size_t goal = argument::count("goal");
  if (tally.samples > goal) tally = {};
  const std::size_t next = std::min(goal, tally.samples + argument::count("more"));
  if (next > tally.samples) tally = measure(experiment, next, tally);
  give_count("samples", tally.samples);
  return tally;
}

std::array<double, 2> with_error(const Estimate& estimate) {
  return {estimate.value, estimate.standard_error.value_or(NAN)};
}

}  // namespace

ISCT_EXPORT(dimension) {
  const DimensionExperiment experiment{argument::number("kappa"), DimensionMethod::flow,
                                       argument::seed()};
  const DimensionTally& tally = advanced<DimensionTally>(experiment);
  std::optional<Levels> chosen;
  if (const std::vector<double> ends = argument::numbers("dimension.fit"); ends.size() == 2)
    chosen = {static_cast<std::size_t>(ends[0]), static_cast<std::size_t>(ends[1])};
  const Levels fit = fit_levels(experiment, chosen);
  const auto ends_of = [](Levels levels) {
    return std::array{static_cast<double>(levels.coarsest), static_cast<double>(levels.finest)};
  };
  give("levels", ends_of(experiment.levels()));
  give("fit", ends_of(fit));
  give("exact", exact_dimension(experiment.kappa));
  if (tally.samples == 0) return;
  if (tally.has_estimate(fit)) give("estimate", with_error(tally.estimate(fit)));
  for (const auto& [level, mean, range] : level_counts(tally))
    append("counts", std::array{static_cast<double>(level), mean, range.low, range.high});
  for (const auto& [level, slope] : local_slopes(tally))
    append("slopes", std::array{static_cast<double>(level), slope.value, with_error(slope)[1]});
}

ISCT_EXPORT(dimension_law) { give("dimension", exact_dimension(argument::number("kappa"))); }

ISCT_EXPORT(cardy) {
  CardyExperiment experiment{argument::number("kappa"), CardyMethod::flow, argument::seed()};
  experiment.is_in_triangle = argument::text("cardy.chart") == "triangle";
  if (!cardy_applies(experiment.kappa)) return;
  const CardyTally& tally = advanced<CardyTally>(experiment);
  const Interval range = fit_range(CardyMethod::flow);
  give("fit", std::array{range.low, range.high});
  give_count("undecided", tally.samples - tally.hits());
  if (tally.samples == 0) return;
  if (const auto law = fit_power_law(tally, range)) {
    give("estimate", with_error(law->exponent));
    give("prefactor", law->prefactor);
  }
  for (std::size_t i = 0; i < cardy_s.size(); ++i) {
    const Interval interval = binomial_interval(tally.events(i), tally.samples);
    append("points", std::array{tally.s[i], tally.probability(i), interval.low, interval.high});
  }
}

/// The exponent at a κ, and the probability at an `s` if one is given.
ISCT_EXPORT(cardy_law) {
  const double kappa = argument::number("kappa");
  give("exponent", exact_hit_exponent(kappa));
  if (const auto s = argument::optional_number("s"))
    give("probability", exact_hit_probability(kappa, *s));
}

}  // namespace isct
