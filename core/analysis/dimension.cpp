#include "core/analysis/dimension.h"

#include <cmath>
#include <memory>
#include <numbers>
#include <numeric>

#include "core/analysis/box_count.h"
#include "core/analysis/ensemble.h"
#include "core/analysis/point_flow.h"
#include "core/paths/refinement.h"
#include "core/paths/trace.h"

namespace isct {
namespace {

struct Sample {
  std::vector<std::vector<double>> log2_counts;  // by scaling, then by level
  bool unresolved = false;
};

Sample box_sample(const DimensionExperiment& experiment, std::shared_ptr<const WalkTables> tables,
                  std::size_t index, const Progress& progress) {
  const std::size_t longest = experiment.steps.back();
  BlockTree tree(Walk::random(experiment.seed, longest, index), std::move(tables));
  tree.build(longest, progress);
  // At κ = 0 the path runs along the edge x = 0, where rounding would put it in the boxes on both
  // sides.
  constexpr double clear_of_edge = 1e-6;
  const Points unscaled = trace(tree, clear_of_edge, progress);

  Sample sample;
  for (const std::size_t steps : experiment.steps) {
    const double unit = std::sqrt(static_cast<double>(steps));
    auto& log2_counts = sample.log2_counts.emplace_back();
    for (const std::size_t count :
         count_boxes({unscaled.data(), steps + 1}, unit, experiment.levels().finest)) {
      log2_counts.push_back(std::log2(static_cast<double>(count)));
    }
  }
  return sample;
}

Sample refinement_sample(const DimensionExperiment& experiment, std::size_t index,
                         const Progress& progress) {
  Sample sample;
  auto& log2_counts = sample.log2_counts.emplace_back();
  RefinedPath path = RefinedPath::coarsest({experiment.seed, index}, experiment.kappa, 1);
  for (std::size_t level = 0; level <= experiment.finest_level; ++level) {
    path = refine(path, std::exp2(-static_cast<double>(level)), progress);
    log2_counts.push_back(std::log2(static_cast<double>(path.steps.size())));
  }
  sample.unresolved = path.too_long > 0;
  return sample;
}

/// A straight-line fit for each run of two or more levels.
std::map<Levels, PolynomialFit> line_fits(Levels measured) {
  std::map<Levels, PolynomialFit> fits;
  for (std::size_t coarsest = measured.coarsest; coarsest < measured.finest; ++coarsest) {
    for (std::size_t finest = coarsest + 1; finest <= measured.finest; ++finest) {
      std::vector<double> levels(finest - coarsest + 1);
      std::iota(levels.begin(), levels.end(), static_cast<double>(coarsest));
      fits.emplace(Levels{coarsest, finest}, PolynomialFit(levels, 1));
    }
  }
  return fits;
}

/// The least-squares slope of log₂(4ᵏ·reached) is a weighted mean of the slopes over single
/// halvings. Each of those is a binomial share of the level before, so their errors are
/// uncorrelated.
Estimate flow_estimate(const std::vector<std::size_t>& reached, Levels fit) {
  const auto n = static_cast<double>(fit.finest - fit.coarsest + 1);
  double slope = 0;
  double variance = 0;
  for (std::size_t level = fit.coarsest + 1; level <= fit.finest; ++level) {
    const auto i = static_cast<double>(level - fit.coarsest);
    const double weight = 6 * i * (n - i) / (n * (n * n - 1));
    const auto before = static_cast<double>(reached.at(level - 1));
    const auto after = static_cast<double>(reached.at(level));
    slope += weight * std::log2(after / before);
    variance += weight * weight * (1 / after - 1 / before);
  }
  if (reached[fit.coarsest] < 2) return {2 + slope};
  return {2 + slope, std::sqrt(variance) * std::numbers::log2e};
}

DimensionTally measure_flow(const DimensionExperiment& experiment, std::size_t samples,
                            DimensionTally tally, const Progress& progress,
                            const std::function<void(const DimensionTally&)>& on_samples) {
  const std::size_t finest = experiment.levels().finest;
  tally.reached.resize(finest + 1);
  const auto merge = [&](std::size_t count, const std::vector<std::size_t>& depths) {
    tally.samples += count;
    std::vector<std::size_t> ended(finest + 1);
    for (const std::size_t depth : depths) ++ended[depth];
    for (std::size_t level = 0; level <= finest; ++level) {
      tally.reached[level] += count;
      count -= ended[level];
    }
    if (on_samples) on_samples(tally);
  };
  sample_point_flow(experiment.kappa, experiment.seed, finest, tally.samples, samples, merge,
                    progress);
  return tally;
}

}  // namespace

Levels DimensionExperiment::levels() const {
  return method == DimensionMethod::refinement ? Levels{1, finest_level} : Levels{0, 8};
}

bool DimensionTally::has_estimate(Levels fit) const {
  return reached.empty() ? limit.contains(fit) : reached.at(fit.finest) > 0;
}

Estimate DimensionTally::estimate(Levels fit) const {
  if (!reached.empty()) return flow_estimate(reached, fit);
  return {limit.at(fit).mean(), limit.at(fit).standard_error()};
}

PolynomialFit extrapolation(const std::vector<std::size_t>& steps) {
  std::vector<double> inverses;
  inverses.reserve(steps.size());
  for (const std::size_t n : steps) inverses.push_back(1 / static_cast<double>(n));
  return {inverses, std::min<std::size_t>(2, steps.size() - 1)};
}

DimensionTally measure(const DimensionExperiment& experiment, std::size_t samples,
                       DimensionTally tally, const Progress& progress,
                       const std::function<void(const DimensionTally&)>& on_sample) {
  if (experiment.method == DimensionMethod::flow)
    return measure_flow(experiment, samples, std::move(tally), progress, on_sample);
  const bool by_boxes = experiment.method == DimensionMethod::boxes;
  const auto tables =
      by_boxes ? std::make_shared<const WalkTables>(Step{1, std::sqrt(experiment.kappa)}) : nullptr;
  const Levels measured = experiment.levels();
  const auto fits = line_fits(measured);
  const PolynomialFit to_limit = extrapolation(experiment.steps);

  const auto sample = [&](std::size_t index) {
    return by_boxes ? box_sample(experiment, tables, index, progress.silent())
                    : refinement_sample(experiment, index, progress.silent());
  };
  const auto merge = [&](const Sample& result) {
    const std::size_t count = result.log2_counts.size();
    tally.scalings.resize(count);
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t level = measured.coarsest; level <= measured.finest; ++level) {
        tally.scalings[i].log2_counts[level].add(result.log2_counts[i][level]);
      }
    }
    // Extrapolating sample by sample gives the same mean as extrapolating the means, and a standard
    // error that allows for one sample's N sharing a walk.
    for (const auto& [range, fit] : fits) {
      std::vector<double> slopes(count);
      for (std::size_t i = 0; i < count; ++i) {
        slopes[i] = fit.coefficients(std::span(result.log2_counts[i]).subspan(range.coarsest))[1];
        tally.scalings[i].slopes[range].add(slopes[i]);
      }
      tally.limit[range].add(by_boxes ? to_limit.coefficients(slopes)[0] : slopes[0]);
    }
    tally.unresolved += result.unresolved ? 1 : 0;
    ++tally.samples;
    if (on_sample) on_sample(tally);
  };
  run_ensemble(tally.samples, samples, sample, merge, progress);
  return tally;
}

}  // namespace isct
