#include "core/analysis/cardy.h"

#include <algorithm>
#include <boost/math/special_functions/beta.hpp>
#include <cmath>
#include <numeric>

#include "core/analysis/boundary_flow.h"
#include "core/analysis/ensemble.h"
#include "core/maps/block_tree.h"
#include "core/support/error.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// The map onto the equilateral triangle is the exact law at κ = 6. This inverts it by bisection.
CardyValues values_in_triangle() {
  CardyValues values{};
  for (std::size_t i = 0; i < values.size(); ++i) {
    const double place = static_cast<double>(i + 1) / (values.size() + 1.0);
    for (int digit = 1; digit <= 30; ++digit) {
      const double tried = values[i] + std::ldexp(1, -digit);
      if (exact_hit_probability(6, tried) <= place) values[i] = tried;
    }
  }
  return values;
}

/// Traces one path only as far as its hit, and returns the first of the values that is an event.
std::optional<std::size_t> path_sample(const CardyExperiment& experiment, const CardyValues& values,
                                       std::shared_ptr<const WalkTables> tables, std::size_t index,
                                       const Progress& progress) {
  const auto total = static_cast<std::size_t>(
      std::llround(static_cast<double>(experiment.steps) * experiment.time));
  BlockTree tree(Walk::random(experiment.seed, total, index), std::move(tables));
  std::array<Complex, 512> buffer;
  for (std::size_t begin = 0; begin < total; begin += buffer.size()) {
    const std::span tips(buffer.data(), std::min(buffer.size(), total - begin));
    tree.build(begin + tips.size(), progress);
    tree.tips(begin, tips);
    if (const auto hit = first_hit(tips, experiment.x, experiment.height)) {
      const double s = 1 - experiment.x / tips[*hit].real();
      return static_cast<std::size_t>(std::ranges::upper_bound(values, s) - values.begin());
    }
  }
  return std::nullopt;
}

}  // namespace

void require_cardy_range(double kappa) {
  if (!cardy_applies(kappa)) {
    throw InputError("kappa must be above 4 and below 8 for Cardy's formula, not '" +
                     exact_text(kappa) + "'");
  }
}

double exact_hit_probability(double kappa, double s) {
  return boost::math::ibeta(8 / kappa - 1, 1 - 4 / kappa, s);
}

double exact_hit_exponent(double kappa) { return (8 - kappa) / kappa; }

std::size_t CardyTally::hits() const { return events(cardy_s.size()); }

std::size_t CardyTally::events(std::size_t i) const {
  const auto counted = std::span(first_events).first(i + 1);
  return std::reduce(counted.begin(), counted.end());
}

double CardyTally::probability(std::size_t i) const {
  return samples == 0 ? 0 : static_cast<double>(events(i)) / static_cast<double>(samples);
}

std::optional<std::size_t> first_hit(std::span<const Complex> points, double x, double height) {
  for (std::size_t n = 0; n < points.size(); ++n) {
    if (points[n].real() >= x && points[n].imag() < height) return n;
  }
  return std::nullopt;
}

CardyTally measure(const CardyExperiment& experiment, std::size_t samples, CardyTally tally,
                   const Progress& progress,
                   const std::function<void(const CardyTally&)>& on_samples) {
  require_cardy_range(experiment.kappa);
  if (experiment.is_in_triangle && tally.samples == 0) tally.s = values_in_triangle();
  if (experiment.method == CardyMethod::flow) {
    const auto add = [&](std::size_t count, const std::vector<std::size_t>& first_events) {
      tally.samples += count;
      for (const std::size_t first_event : first_events) ++tally.first_events[first_event];
      if (on_samples) on_samples(tally);
    };
    sample_boundary_flow(experiment.kappa, experiment.seed, tally.samples, samples, add, progress,
                         tally.s);
    return tally;
  }
  const double dt = 1 / static_cast<double>(experiment.steps);
  const auto tables =
      std::make_shared<const WalkTables>(Step{dt, std::sqrt(experiment.kappa * dt)});
  const Progress silent = progress.silent();

  const auto sample = [&](std::size_t index) {
    return path_sample(experiment, tally.s, tables, index, silent);
  };
  const auto merge = [&](std::optional<std::size_t> first_event) {
    ++tally.samples;
    if (first_event) ++tally.first_events[*first_event];
    if (on_samples) on_samples(tally);
  };
  run_ensemble(tally.samples, samples, sample, merge, progress);
  return tally;
}

Interval fit_range(CardyMethod method) {
  // The height h blurs small s on a path. The flow has no h, and keeps to where s is small.
  return method == CardyMethod::path ? Interval{0.05, 0.5} : Interval{0.001, 0.1};
}

std::optional<PowerLaw> fit_power_law(const CardyTally& tally, Interval range) {
  std::vector<std::size_t> used;
  std::vector<double> log_s;
  for (std::size_t i = 0; i < cardy_s.size(); ++i) {
    if (tally.s[i] < range.low || tally.s[i] > range.high || tally.events(i) < 5) continue;
    used.push_back(i);
    log_s.push_back(std::log(tally.s[i]));
  }
  if (used.size() < 3) return std::nullopt;

  const PolynomialFit fit(log_s, 1);
  const auto line_through = [&](const CardyTally& some) {
    std::vector<double> log_p;
    log_p.reserve(used.size());
    for (const std::size_t i : used) log_p.push_back(std::log(some.probability(i)));
    return fit.coefficients(log_p);
  };
  const std::vector<double> line = line_through(tally);

  // Leaving out any sample of one bin changes the slope alike; one that did not hit, not at all.
  double sum = 0;
  double sum_of_squares = 0;
  for (std::size_t bin = 0; bin < tally.first_events.size(); ++bin) {
    if (tally.first_events[bin] == 0) continue;
    CardyTally fewer = tally;
    --fewer.first_events[bin];
    const double change = line_through(fewer)[1] - line[1];
    sum += static_cast<double>(tally.first_events[bin]) * change;
    sum_of_squares += static_cast<double>(tally.first_events[bin]) * change * change;
  }
  const auto n = static_cast<double>(tally.samples);
  const double variance = std::max(0.0, (n - 1) / n * (sum_of_squares - sum * sum / n));
  return PowerLaw{{line[1], std::sqrt(variance)},
                  std::exp(line[0]),
                  {tally.s[used.front()], tally.s[used.back()]}};
}

}  // namespace isct
