// The dimension and the Cardy experiment, with the keys of the program's JSON.
#include <cmath>

#include "core/analysis/cardy.h"
#include "core/analysis/defaults.h"
#include "core/analysis/level_counts.h"
#include "python/bindings/bindings.h"
#include "python/bindings/interruptible.h"

namespace isct {
namespace {

py::dict measure_dimension(double kappa, const std::string& method, std::uint64_t seed,
                           std::optional<std::size_t> samples,
                           const std::optional<std::vector<std::size_t>>& steps,
                           std::optional<std::size_t> finest,
                           std::optional<std::pair<std::size_t, std::size_t>> chosen_fit) {
  DimensionExperiment experiment{
      kappa, named<DimensionMethod>("method", std::array{"boxes", "refinement", "flow"}, method),
      seed};
  if (steps) experiment.steps = *steps;
  if (finest) experiment.finest_level = *finest;
  constexpr std::array usual_samples = {defaults::box_samples, defaults::refinement_samples,
                                        defaults::point_flow_samples};
  const std::size_t count = samples.value_or(usual_samples[static_cast<int>(experiment.method)]);
  const DimensionTally tally = interruptibly(
      [&](const Progress& progress) { return measure(experiment, count, {}, progress); });

  const Levels fit = fit_levels(
      experiment,
      chosen_fit ? std::optional(Levels{chosen_fit->first, chosen_fit->second}) : std::nullopt);
  const auto found = tally.has_estimate(fit) ? std::optional(tally.estimate(fit)) : std::nullopt;
  const auto scale = [](std::size_t level) { return std::exp2(-static_cast<double>(level)); };
  std::vector<double> scales;
  std::vector<double> counts;
  for (const LevelCount& each : level_counts(tally)) {
    scales.push_back(scale(each.level));
    counts.push_back(std::exp2(each.mean));
  }
  return py::dict("kappa"_a = kappa, "method"_a = method, "samples"_a = tally.samples,
                  "estimate"_a = value_of(found), "standard_error"_a = error_of(found),
                  "exact"_a = exact_dimension(kappa),
                  "fit_range"_a = tuple_of({scale(fit.finest), scale(fit.coarsest)}),
                  "scale"_a = moved_into_array(std::move(scales)),
                  "count"_a = moved_into_array(std::move(counts)));
}

py::dict measure_cardy(double kappa, const std::string& method, std::uint64_t seed,
                       std::optional<std::size_t> samples, std::optional<double> x,
                       std::optional<double> height, std::size_t steps, double time) {
  require_cardy_range(kappa);
  check_total_steps(steps, time);
  const auto in_paper = std::ranges::find(paper_cardy_experiments, kappa, &CardyExperiment::kappa);
  const CardyExperiment usual =
      in_paper != paper_cardy_experiments.end() ? *in_paper : CardyExperiment();
  const CardyExperiment experiment{kappa,
                                   named<CardyMethod>("method", std::array{"path", "flow"}, method),
                                   seed,
                                   x.value_or(usual.x),
                                   height.value_or(usual.height),
                                   steps,
                                   time};
  const std::size_t count =
      samples.value_or(experiment.method == CardyMethod::path ? defaults::cardy_path_samples
                                                              : defaults::cardy_flow_samples);
  const CardyTally tally = interruptibly(
      [&](const Progress& progress) { return measure(experiment, count, {}, progress); });

  const auto column = [](const std::function<double(std::size_t)>& value) {
    std::vector<double> values(cardy_s.size());
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = value(i);
    return moved_into_array(std::move(values));
  };
  const auto interval = [&](std::size_t i) { return binomial_interval(tally.events(i), count); };
  const auto law = fit_power_law(tally, fit_range(experiment.method));
  const auto exponent = law ? std::optional(law->exponent) : std::nullopt;
  return py::dict("kappa"_a = kappa, "method"_a = method, "samples"_a = tally.samples,
                  "hits"_a = tally.hits(), "estimate"_a = value_of(exponent),
                  "standard_error"_a = error_of(exponent), "exact"_a = exact_hit_exponent(kappa),
                  "fit_range"_a = law ? py::object(tuple_of(law->range)) : py::none(),
                  "s"_a = column([](std::size_t i) { return cardy_s[i]; }),
                  "probability"_a = column([&](std::size_t i) { return tally.probability(i); }),
                  "low"_a = column([&](std::size_t i) { return interval(i).low; }),
                  "high"_a = column([&](std::size_t i) { return interval(i).high; }),
                  "exact_probability"_a = column(
                      [&](std::size_t i) { return exact_hit_probability(kappa, cardy_s[i]); }));
}

}  // namespace

void bind_experiments(py::module_& module) {
  module.def("dimension", measure_dimension);
  module.def("cardy", measure_cardy);
}

}  // namespace isct
