// A "visit" is a κ and a method, with whatever else an experiment keeps for its chart against κ.
#pragma once

#include <set>

#include "ui/experiments/experiment.h"
#include "ui/figures/labels.h"

namespace isct {

inline constexpr std::size_t most_visits = 64;

template <class Visit>
auto same_place_as(const Visit& visit) {
  return [&](const Visit& other) {
    return other.kappa == visit.kappa && other.method == visit.method;
  };
}

/// Adds a visit, in place of an earlier one to that κ by that method.
template <class Visit>
void remember(std::vector<Visit>& visited, const Visit& visit) {
  if (std::ranges::find(visited, visit) != visited.end()) return;
  std::erase_if(visited, same_place_as(visit));
  if (visited.size() == most_visits) visited.erase(visited.begin());
  visited.push_back(visit);
}

/// What a chart with these settings draws: the present visit first.
template <class Visit, class Settings>
std::vector<Visit> charted(const Visit& present, const Settings& settings) {
  std::vector<Visit> visits = settings.visited;
  std::erase_if(visits, same_place_as(present));
  if (settings.chart != decltype(settings.chart)::by_kappa) {
    std::erase_if(visits, [&](const Visit& other) {
      return !settings.overlay || other.method != present.method;
    });
    constexpr std::size_t most_overlaid = 5;  // as many as there are colours to tell apart
    if (visits.size() > most_overlaid) visits.erase(visits.begin(), visits.end() - most_overlaid);
  }
  visits.insert(visits.begin(), present);
  return visits;
}

template <class Visit>
codec::Choice<decltype(Visit::method)> method_codec() {
  QStringList keys;
  for (const Method& method : Visit::kind->methods) keys << method.key;
  return {"method", keys};
}

template <auto Charted>
std::vector<Goal> goals_of(const Scene& scene) {
  std::vector<Goal> goals;
  for (const auto& visit : Charted(scene)) goals.emplace_back(scene, visit);
  return goals;
}

/// `Json(scene, visit, tally)` for each charted visit that has samples.
template <auto Charted, auto Json>
QJsonArray measured_json(const Scene& scene, const Measurements& measurements) {
  QJsonArray all;
  for (const auto& visit : Charted(scene)) {
    if (const auto* tally = measurements.find(scene, visit)) all.append(Json(scene, visit, *tally));
  }
  return all;
}

/// Says which of the `visited` κ an overlay of the `charted` ones leaves out, if any.
template <class Visit>
void note_left_out(ChartSpec& chart, const std::vector<Visit>& visited,
                   const std::vector<Visit>& charted) {
  std::set<double> left_out;
  for (const Visit& visit : visited) left_out.insert(visit.kappa);
  for (const Visit& visit : charted) left_out.erase(visit.kappa);
  if (left_out.empty()) return;
  QStringList labels;
  for (const double kappa : left_out) labels << kappa_label(kappa);
  chart.remark =
      "Left out: κ = " + labels.join(", ") + ". The overlay holds the last six of this method.";
  chart.setting += separator_dot + "without κ = " + labels.join(", ");
}

}  // namespace isct
