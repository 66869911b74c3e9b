// Charts against κ. A "visit" is a κ that the user has measured, with the method and whatever else
// its experiment needs to measure it again. DimensionKappa and CardyKappa are the two kinds.
#pragma once

#include <set>

#include "ui/figures/labels.h"
#include "ui/kinds/experiment.h"
#include "ui/sampling/measurements.h"

namespace isct {

template <class VisitedKappa>
auto same_place_as(const VisitedKappa& visit) {
  return [&](const VisitedKappa& other) {
    return other.kappa == visit.kappa && other.method == visit.method;
  };
}

/// Adds a visit, in place of an earlier one to that κ by that method.
template <class VisitedKappa>
void remember(std::vector<VisitedKappa>& visited, const VisitedKappa& visit) {
  if (std::ranges::find(visited, visit) != visited.end()) return;
  std::erase_if(visited, same_place_as(visit));
  if (visited.size() == most_visits) visited.erase(visited.begin());
  visited.push_back(visit);
}

/// Whether the paper's method, which is the first, and the flow are shown together.
template <class Settings>
bool shows_both(const Settings& settings) {
  return settings.with_flow && settings.method == decltype(settings.method){};
}

template <class Settings>
bool shows_method(const Settings& settings, decltype(Settings::method) method) {
  return method == settings.method || (shows_both(settings) && method == decltype(method)::flow);
}

/// The visit, after the same by the flow if that is shown too. What comes first is sampled first.
template <class VisitedKappa, class Settings>
std::vector<VisitedKappa> by_shown_methods(const VisitedKappa& visit, const Settings& settings) {
  if (!shows_both(settings)) return {visit};
  VisitedKappa by_flow = visit;
  by_flow.method = decltype(visit.method)::flow;
  return {by_flow, visit};
}

/// What a chart with these settings draws: the present visits first.
template <class VisitedKappa, class Settings>
std::vector<VisitedKappa> charted(const VisitedKappa& present, const Settings& settings) {
  const std::vector<VisitedKappa> presents = by_shown_methods(present, settings);
  std::vector<VisitedKappa> visits = settings.visited;
  for (const VisitedKappa& visit : presents) std::erase_if(visits, same_place_as(visit));
  if (settings.chart != decltype(settings.chart)::by_kappa) {
    std::erase_if(visits, [&](const VisitedKappa& other) {
      return !settings.overlay || !shows_method(settings, other.method);
    });
    constexpr std::size_t colours = 6;  // as many as can be told apart
    std::set<double> latest;
    for (std::size_t i = visits.size(); i-- > 0 && latest.size() + 1 < colours / presents.size();)
      latest.insert(visits[i].kappa);
    std::erase_if(visits, [&](const VisitedKappa& other) { return !latest.contains(other.kappa); });
  }
  visits.insert(visits.begin(), presents.begin(), presents.end());
  return visits;
}

/// A web page measures only by the flow, and has several values of κ only on the chart against κ.
template <class VisitedKappa, class Settings>
QString why_chart_is_still(const std::vector<VisitedKappa>& visits, const Settings& settings) {
  constexpr auto flow = decltype(settings.method)::flow;
  if (settings.method != flow ||
      std::ranges::count(visits, flow, &VisitedKappa::method) < std::ssize(visits))
    return "only the method 'flow' runs in a browser";
  const bool has_overlay =
      visits.size() > 1 && settings.chart != decltype(settings.chart)::by_kappa;
  return has_overlay ? "the overlay is drawn only in the desktop program" : "";
}

/// A charted visit, and how it is told from the others.
template <class VisitedKappa>
struct Drawn {
  VisitedKappa visit;
  std::size_t colour;
  QString name;       ///< empty if it is the only one
  bool is_one_kappa;  ///< whether all the others have its κ
  bool has_theory;    ///< whether the exact law for its κ is drawn with it
};

/// By rising κ. Of two methods, the flow has the odd colours, whose markers are open in one colour.
template <class VisitedKappa>
std::vector<Drawn<VisitedKappa>> drawn(std::vector<VisitedKappa> visits, bool is_both) {
  std::ranges::stable_sort(visits, {}, &VisitedKappa::kappa);
  std::vector<Drawn<VisitedKappa>> all;
  std::size_t rank = 0;
  for (const VisitedKappa& visit : visits) {
    const bool is_new = all.empty() || all.back().visit.kappa != visit.kappa;
    if (is_new && !all.empty()) ++rank;
    const bool is_one_kappa = visits.front().kappa == visits.back().kappa;
    const bool by_flow = visit.method == decltype(visit.method)::flow;
    QStringList name;
    if (!is_one_kappa) name << "κ = " + kappa_label(visit.kappa);
    if (is_both)
      name << kind_of(VisitedKappa::subject).methods[static_cast<std::size_t>(visit.method)].key;
    all.push_back({visit, is_both ? 2 * rank + (by_flow ? 1 : 0) : rank, name.join(", "),
                   is_one_kappa, is_new});
  }
  return all;
}

/// A method's name in the legend of a chart that compares two, with its result:
/// "flow: δ = 0.338 ± 0.002".
inline QString result_name(const QString& name, const QString& symbol,
                           const std::optional<Estimate>& estimate) {
  return estimate ? name + ": " + symbol + " = " + estimate_label(*estimate) : name;
}

/// "Measured dimension 1.750 ± 0.001, exact 1.75".
inline QString result_headline(const QString& quantity, const std::optional<Estimate>& estimate,
                               bool has_samples, const QString& exact) {
  return (estimate      ? "Measured " + quantity + ' ' + estimate_label(*estimate)
          : has_samples ? "No fit for the " + quantity
                        : "Measuring the " + quantity) +
         ",  exact " + exact;
}

/// "By the flow 1.750, by boxes 1.583, exact 1.75". The errors are in the legend, since they do not
/// fit.
inline QString headline_of_both(const std::optional<Estimate>& flow, const QString& paper_name,
                                const std::optional<Estimate>& paper, const QString& exact) {
  const auto value = [](const std::optional<Estimate>& estimate) {
    return estimate ? fixed_label(estimate->value, 3) : "…";
  };
  return "By the flow " + value(flow) + ",  by " + paper_name + ' ' + value(paper) + ",  exact " +
         exact;
}

template <class VisitedKappa>
codec::Choice<decltype(VisitedKappa::method)> method_codec() {
  QStringList keys;
  for (const Method& method : kind_of(VisitedKappa::subject).methods) keys << method.key;
  return {"method", keys};
}

/// Marks a setting as one that only this method uses.
SettingTraits for_method(auto method, SettingTraits traits = {}) {
  traits.method = static_cast<std::size_t>(method);
  return traits;
}

/// The setting `method`, which is a method's key or "both".
template <class VisitedKappa, class Settings>
Setting method_setting(const QString& key, Settings Scene::*part, const char* help) {
  codec::Choice<std::size_t> choice{"method", method_codec<VisitedKappa>().names};
  const std::size_t both = kind_of(VisitedKappa::subject).methods.size();
  choice.names << both_methods;
  const auto get = [=](const Scene& scene) {
    const Settings& settings = scene.*part;
    return choice.write(shows_both(settings) ? both : static_cast<std::size_t>(settings.method));
  };
  const auto set = [=](Scene& scene, const QJsonValue& value) {
    const std::size_t number = choice.read(value);
    (scene.*part).with_flow = number == both;
    (scene.*part).method = static_cast<decltype(VisitedKappa::method)>(number == both ? 0 : number);
  };
  return {key,
          get,
          set,
          [=](const Scene& a, const Scene& b) { return get(a) == get(b); },
          {.flag = {"--method", "M", help}}};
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
template <class VisitedKappa>
void note_left_out(ChartSpec& chart, const std::vector<VisitedKappa>& visited,
                   const std::vector<VisitedKappa>& charted) {
  std::set<double> left_out;
  for (const VisitedKappa& visit : visited) left_out.insert(visit.kappa);
  for (const VisitedKappa& visit : charted) left_out.erase(visit.kappa);
  if (left_out.empty()) return;
  QStringList labels;
  for (const double kappa : left_out) labels << kappa_label(kappa);
  const bool is_both = std::ranges::any_of(
      charted, [&](const VisitedKappa& visit) { return visit.method != charted.front().method; });
  chart.remark = "Left out: κ = " + labels.join(", ") + ". The overlay holds the last " +
                 (is_both ? "three of two methods." : "six of this method.");
  chart.setting += separator_dot + "without κ = " + labels.join(", ");
}

}  // namespace isct
