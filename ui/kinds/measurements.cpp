#include "ui/kinds/measurements.h"

#include <chrono>

#include "ui/kinds/experiment.h"
#include "ui/kinds/source.h"

namespace isct {

Goal::Goal(const Scene& scene, const Experiment& kind, std::size_t method_number)
    : method(method_number),
      samples(setting_named(kind.methods[method].settings.front()).get(scene).toInteger()) {}

bool Experiment::measures_own_curves(const Scene& scene) const {
  return curve_words != nullptr && source_of(scene.curve).is_unzipped &&
         scene.view != View::lattice;
}

std::optional<QString> Experiment::shown_key(const Scene& scene) const {
  if (!source_of(scene.curve).is_unzipped && scene.view != View::lattice)
    return topic.key + ".shown";
  return curve_words != nullptr ? std::optional(topic.key + ".shown_for_curves") : std::nullopt;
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

std::vector<Idle> idle_on_chart(const Scene& scene, bool has_figure) {
  const Experiment& kind = kind_of(scene.subject);
  const auto setting = [&](const char* name) {
    return setting_named(kind.topic.key + name).get(scene);
  };
  std::vector<Idle> rules = {
      {R"(.*\.epsilon)", true, "unless a path shows its first hit"},
      {R"(.*\.visited)", setting(".overlay") == false && setting(".chart") != "kappa",
       "without the overlay or the chart against kappa"},
      {R"(.*\.chart)", !has_figure && setting(".visited").toArray().empty(), "on JSON"}};
  for (std::size_t i = 0; i < kind.methods.size(); ++i) {
    const bool is_unused = std::ranges::count(kind.goals(scene), i, &Goal::method) == 0;
    rules.push_back({kind.methods[i].settings.join('|'), is_unused,
                     "with the method '" + setting(".method").toString() + "'"});
  }
  return rules;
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
  double done = 0;
  auto due = steady_clock::now() + 60ms;
  for (const Goal& goal : plan.goals) {
    const auto report = [&](std::size_t samples, const auto& copy) {
      if (!on_update || (steady_clock::now() < due && samples < goal.samples)) return;
      due = steady_clock::now() + 200ms;
      on_update(copy());
    };
    const SampleRun::Pointer run = all.find(goal) ? all.find(goal) : goal.blank;
    if (run->samples() < goal.samples)
      all.put(
          run->grown_to(goal.samples, progress.stage(done / count, (done + 1) / count), report));
    ++done;
  }
  return all;
}

}  // namespace isct
