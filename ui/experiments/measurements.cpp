#include "ui/jobs/measurements.h"

#include <chrono>

namespace isct {
namespace {

template <class Visit>
auto same_place_as(const Visit& visit) {
  return [&](const Visit& other) {
    return other.kappa == visit.kappa && other.method == visit.method;
  };
}

template <class Visit>
void remember_in(std::vector<Visit>& visited, const Visit& visit) {
  if (std::ranges::find(visited, visit) != visited.end()) return;
  std::erase_if(visited, same_place_as(visit));
  if (visited.size() == most_visits) visited.erase(visited.begin());
  visited.push_back(visit);
}

template <class Visit>
std::vector<Visit> charted(const Visit& present, std::vector<Visit> visited, bool by_kappa,
                           bool overlay) {
  std::erase_if(visited, same_place_as(present));
  if (!by_kappa) {
    std::erase_if(visited,
                  [&](const Visit& other) { return !overlay || other.method != present.method; });
    constexpr std::size_t most_overlaid = 5;  // as many as there are colours to tell apart
    if (visited.size() > most_overlaid)
      visited.erase(visited.begin(), visited.end() - most_overlaid);
  }
  visited.insert(visited.begin(), present);
  return visited;
}

template <class Experiment, class Tally>
const Tally* usable_tally(const std::map<Experiment, Tally>& tallies, const Experiment& experiment,
                          std::size_t samples) {
  const auto found = tallies.find(experiment);
  const bool is_usable =
      found != tallies.end() && found->second.samples > 0 && found->second.samples <= samples;
  return is_usable ? &found->second : nullptr;
}

/// Calls `visit(runs, tallies)` with the plan's runs of each kind, and the member that holds their
/// tallies.
template <class Visit>
void for_both(const Plan& plan, const Visit& visit) {
  visit(plan.dimension, &Measurements::dimension);
  visit(plan.cardy, &Measurements::cardy);
}

}  // namespace

DimensionExperiment experiment_of(const Scene& scene, const DimensionVisit& visit) {
  DimensionExperiment experiment{visit.kappa, visit.method, scene.curve.seed};
  if (visit.method == DimensionMethod::boxes) {
    experiment.steps = scene.dimension.steps;
  } else {
    experiment.finest_level = scene.dimension.finest_level;
  }
  return experiment;
}

CardyExperiment experiment_of(const Scene& scene, const CardyVisit& visit) {
  if (visit.method == CardyMethod::flow) return {visit.kappa, visit.method, scene.curve.seed};
  return {visit.kappa,  visit.method,      scene.curve.seed, visit.x,
          visit.height, scene.cardy.steps, scene.cardy.time};
}

DimensionVisit present_dimension(const Scene& scene) {
  return {scene.curve.kappa, scene.dimension.method};
}

CardyVisit present_cardy(const Scene& scene) {
  return {scene.curve.kappa, scene.cardy.method, scene.cardy.x, scene.cardy.height};
}

std::size_t samples_of(const Scene& scene, DimensionMethod method) {
  return method == DimensionMethod::boxes ? scene.dimension.box_samples
                                          : scene.dimension.refinement_samples;
}
std::size_t samples_of(const Scene& scene, CardyMethod method) {
  return method == CardyMethod::path ? scene.cardy.path_samples : scene.cardy.flow_samples;
}

Levels fit_levels(const Scene& scene, DimensionMethod method) {
  const Levels measured = experiment_of(scene, DimensionVisit{0, method}).levels();
  if (const auto& fit = scene.dimension.fit; fit && method == scene.dimension.method) {
    const std::size_t coarsest = std::clamp(fit->coarsest, measured.coarsest, measured.finest - 1);
    return {coarsest, std::clamp(fit->finest, coarsest + 1, measured.finest)};
  }
  return method == DimensionMethod::boxes ? Levels{2, 6}
                                          : Levels{measured.finest - 3, measured.finest};
}

void remember(Scene& scene, const DimensionVisit& visit) {
  remember_in(scene.dimension.visited, visit);
}

void remember(Scene& scene, const CardyVisit& visit) {
  if (cardy_applies(visit.kappa)) remember_in(scene.cardy.visited, visit);
}

std::vector<DimensionVisit> charted_dimensions(const Scene& scene) {
  return charted(present_dimension(scene), scene.dimension.visited,
                 scene.dimension.chart == DimensionChart::by_kappa, scene.dimension.overlay);
}

std::vector<CardyVisit> charted_cardies(const Scene& scene) {
  auto visits = charted(present_cardy(scene), scene.cardy.visited,
                        scene.cardy.chart == CardyChart::by_kappa, scene.cardy.overlay);
  if (!cardy_applies(scene.curve.kappa)) visits.erase(visits.begin());
  return visits;
}

const DimensionTally* Measurements::find(const Scene& scene, const DimensionVisit& visit) const {
  return usable_tally(dimension, experiment_of(scene, visit), samples_of(scene, visit.method));
}

const CardyTally* Measurements::find(const Scene& scene, const CardyVisit& visit) const {
  return usable_tally(cardy, experiment_of(scene, visit), samples_of(scene, visit.method));
}

void Measurements::update(const Measurements& newer) {
  for (const auto& [experiment, tally] : newer.dimension) dimension[experiment] = tally;
  for (const auto& [experiment, tally] : newer.cardy) cardy[experiment] = tally;
}

Plan::Plan(const Scene& scene, Subject panel) {
  const auto plan_for = [&](const auto& visits, auto& runs) {
    for (const auto& visit : visits) {
      runs.emplace_back(experiment_of(scene, visit), samples_of(scene, visit.method));
    }
  };
  if (panel == Subject::dimension) plan_for(charted_dimensions(scene), dimension);
  if (panel == Subject::cardy) plan_for(charted_cardies(scene), cardy);
}

Measurements Plan::usable(const Measurements& all) const {
  Measurements some;
  for_both(*this, [&](const auto& runs, auto tallies) {
    for (const auto& [experiment, count] : runs) {
      if (auto* tally = usable_tally(all.*tallies, experiment, count))
        (some.*tallies)[experiment] = *tally;
    }
  });
  return some;
}

std::size_t Plan::samples() const {
  std::size_t sum = 0;
  for_both(*this, [&](const auto& runs, auto /*tallies*/) {
    for (const auto& run : runs) sum += run.second;
  });
  return sum;
}

std::size_t Plan::samples_in(const Measurements& all) const {
  std::size_t sum = 0;
  for_both(*this, [&](const auto& runs, auto tallies) {
    for (const auto& [experiment, count] : runs) {
      if (auto* tally = usable_tally(all.*tallies, experiment, count)) sum += tally->samples;
    }
  });
  return sum;
}

Measurements carry_out(const Plan& plan, const Measurements& known, const Progress& progress,
                       const std::function<void(const Measurements&)>& on_update) {
  using namespace std::chrono;
  Measurements all = plan.usable(known);
  const auto count = static_cast<double>(plan.dimension.size() + plan.cardy.size());
  double done = 0;
  auto due = steady_clock::now() + 60ms;

  for_both(plan, [&](const auto& runs, auto tallies) {
    for (const auto& run : runs) {
      const auto report = [&](const auto& growing) {
        if (!on_update || (steady_clock::now() < due && growing.samples < run.second)) return;
        due = steady_clock::now() + 200ms;
        Measurements update;
        (update.*tallies)[run.first] = growing;
        on_update(update);
      };
      auto& tally = (all.*tallies)[run.first];
      if (tally.samples < run.second) {
        tally = measure(run.first, run.second, tally,
                        progress.stage(done / count, (done + 1) / count), report);
      }
      ++done;
    }
  });
  return all;
}

}  // namespace isct
