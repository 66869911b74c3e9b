#include "ui/sampling/measurements.h"

#include <chrono>

namespace isct {

Goal::Goal(const Scene& scene, const Experiment& kind, std::size_t method_number)
    : method(method_number),
      samples(
          kind.topic.value(scene, kind.methods[method].samples_key.section('.', 1)).toInteger()) {}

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
