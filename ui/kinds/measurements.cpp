#include "ui/kinds/measurements.h"

#include <chrono>

#include "ui/kinds/experiment.h"
#include "ui/kinds/studied_curves.h"

namespace isct {

Goal::Goal(const Scene& scene, const Experiment& kind, std::size_t method_number)
    : method(method_number),
      samples(setting_named(kind.methods[method].samples_key).get(scene).toInteger()) {}

bool Experiment::measures_own_curves(const Scene& scene) const {
  return takes_studied_curves && studied_curves(scene).are_users_own();
}

std::optional<QString> Experiment::shown_key(const Scene& scene) const {
  if (studies_control(scene)) return topic.key + ".shown";
  return takes_studied_curves ? std::optional(topic.key + ".shown_for_curves") : std::nullopt;
}

bool Experiment::is_shown(const Scene& scene) const {
  const auto key = shown_key(scene);
  return key && setting_named(*key).get(scene).toBool();
}

std::vector<const Method*> Experiment::chosen(const Scene& scene) const {
  if (methods.size() == 1) return {&methods.front()};
  const QString key = setting_named(topic.key + ".method").text(scene);
  if (key == both_methods) return {&methods.front(), &methods.back()};
  return {&*std::ranges::find(methods, key, &Method::key)};
}

QString unused_without_chart_of_kappas(const Usage& usage) {
  const auto value_of = [&](const char* name) {
    return setting_named(topic_of(usage.scene).key + name).get(usage.scene);
  };
  return value_of(".overlay") == false && value_of(".chart") != "kappa"
             ? "without the overlay or the chart against kappa"
             : "";
}

QString unused_on_json_of_one_kappa(const Usage& usage) {
  const QJsonValue visited = setting_named(topic_of(usage.scene).key + ".visited").get(usage.scene);
  return !usage.has_figure && !usage.has_chart_data && visited.toArray().empty() ? "on JSON" : "";
}

SampleRun::Pointer Measurements::find(const Goal& goal) const {
  for (const SampleRun::Pointer& run : runs_) {
    if (run->has_setup_of(*goal.blank) && run->samples() > 0 && run->samples() <= goal.samples)
      return run;
  }
  return nullptr;
}

void Measurements::put(const SampleRun::Pointer& run) {
  std::erase_if(runs_, [&](const SampleRun::Pointer& old) { return old->has_setup_of(*run); });
  runs_.push_back(run);
}

Plan::Plan(const Scene& scene, Subject subject) {
  if (subject != Subject::view) goals = kind_of(subject).goals(scene);
}

Measurements Plan::usable(const Measurements& all) const {
  Measurements some;
  for (const Goal& goal : goals) {
    if (const SampleRun::Pointer run = all.find(goal)) some.put(run);
  }
  return some;
}

std::size_t Plan::samples() const {
  std::size_t sum = 0;
  for (const Goal& goal : goals) sum += goal.samples;
  return sum;
}

std::size_t Plan::samples_in(const Measurements& all) const {
  std::size_t sum = 0;
  for (const Goal& goal : goals) sum += all.find(goal) ? all.find(goal)->samples() : 0;
  return sum;
}

double Plan::fraction_in(const Measurements& all) const {
  double sum = 0;
  for (const Goal& goal : goals) {
    if (const SampleRun::Pointer run = all.find(goal))
      sum += static_cast<double>(run->samples()) / static_cast<double>(goal.samples);
  }
  return goals.empty() ? 0 : sum / static_cast<double>(goals.size());
}

Plan Plan::of_method(std::size_t method) const {
  Plan part = *this;
  std::erase_if(part.goals, [&](const Goal& goal) { return goal.method != method; });
  return part;
}

Measurements carry_out(const Plan& plan, const Measurements& known, const Progress& progress,
                       const std::function<void(const SampleRun::Pointer&)>& on_update) {
  using namespace std::chrono;
  Measurements all = plan.usable(known);
  const auto count = static_cast<double>(plan.goals.size());
  auto due = steady_clock::now() + 60ms;
  const auto grow = [&](const Goal& goal, std::size_t wanted, const Progress& part) {
    const auto report = [&](std::size_t samples, const auto& copy) {
      if (!on_update || (steady_clock::now() < due && samples < wanted)) return;
      due = steady_clock::now() + 200ms;
      on_update(copy());
    };
    const SampleRun::Pointer run = all.find(goal) ? all.find(goal) : goal.blank;
    if (run->samples() < wanted) all.put(run->grown_to(wanted, part, report));
  };
  // When someone watches many goals, they take turns, so that the whole chart appears early.
  if (on_update && plan.goals.size() > 2) {
    for (const double fraction : {0.03, 0.1, 0.2, 0.35, 0.5, 0.75}) {
      for (const Goal& goal : plan.goals) {
        const auto some = static_cast<std::size_t>(fraction * static_cast<double>(goal.samples));
        grow(goal, std::min(goal.samples, some + 2 - some % 2), progress.silent());
      }
    }
  }
  double done = 0;
  for (const Goal& goal : plan.goals) {
    grow(goal, goal.samples, progress.stage(done / count, (done + 1) / count));
    ++done;
  }
  return all;
}

}  // namespace isct
