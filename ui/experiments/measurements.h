#pragma once

// From a scene to the experiments that its charts draw, and their tallies.

#include <map>

#include "ui/scene/scene.h"

namespace isct {

DimensionExperiment experiment_of(const Scene& scene, const DimensionVisit& visit);
CardyExperiment experiment_of(const Scene& scene, const CardyVisit& visit);

/// The scene's present κ and method.
DimensionVisit present_dimension(const Scene& scene);
CardyVisit present_cardy(const Scene& scene);

/// The sample count of a method.
std::size_t samples_of(const Scene& scene, DimensionMethod method);
std::size_t samples_of(const Scene& scene, CardyMethod method);

/// The scene's fit range, or the default: sides 2⁻² to 2⁻⁶, or the four finest tolerances.
Levels fit_levels(const Scene& scene, DimensionMethod method);

/// Adds to the κ that a chart collects, in place of an earlier visit to that κ by that method.
void remember(Scene& scene, const DimensionVisit& visit);
void remember(Scene& scene, const CardyVisit& visit);

/// What a chart draws: the present setting first, if it can be measured, then those visited.
std::vector<DimensionVisit> charted_dimensions(const Scene& scene);
std::vector<CardyVisit> charted_cardies(const Scene& scene);

/// Tallies, by their experiment.
struct Measurements {
  std::map<DimensionExperiment, DimensionTally> dimension;
  std::map<CardyExperiment, CardyTally> cardy;

  /// A tally with at least one sample and no more than the scene asks for, or null.
  const DimensionTally* find(const Scene& scene, const DimensionVisit& visit) const;
  const CardyTally* find(const Scene& scene, const CardyVisit& visit) const;

  /// Takes over the other's tallies.
  void update(const Measurements& newer);
};

/// The experiments of one panel's chart, each with its number of samples.
struct Plan {
  Plan() = default;
  Plan(const Scene& scene, Subject panel);

  std::vector<std::pair<DimensionExperiment, std::size_t>> dimension;
  std::vector<std::pair<CardyExperiment, std::size_t>> cardy;

  /// The tallies among `all` that the plan can go on from.
  Measurements usable(const Measurements& all) const;
  /// How many samples the plan asks for, and how many of them are in.
  std::size_t samples() const;
  std::size_t samples_in(const Measurements& all) const;

  bool operator==(const Plan&) const = default;
};

/// Completes the plan's tallies. `on_update` gets the one that is growing, several times a second.
Measurements carry_out(const Plan& plan, const Measurements& known = {},
                       const Progress& progress = {},
                       const std::function<void(const Measurements&)>& on_update = {});

}  // namespace isct
