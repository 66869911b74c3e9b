// Plans, runs and keeps the samples of any experiment. What is sampled is a "setup": a value that
// decides every sample, and for which `measure(setup, samples, tally, progress, on_growth)` exists.
#pragma once

#include "ui/kinds/experiment.h"

namespace isct {

/// One run of sampling: a setup with its tally so far. It never changes, so any thread may look at
/// it.
class SampleRun {
 public:
  using Pointer = std::shared_ptr<const SampleRun>;
  /// Hears how many samples there are, and may ask for a copy.
  using OnGrowth = std::function<void(std::size_t samples, const std::function<Pointer()>& copy)>;

  virtual ~SampleRun() = default;
  virtual bool has_setup_of(const SampleRun& other) const = 0;
  virtual std::size_t samples() const = 0;
  virtual Pointer grown_to(std::size_t samples, const Progress&, const OnGrowth&) const = 0;
};

template <class Setup>
struct SampleRunOf final : SampleRun {
  using Tally = decltype(measure(Setup(), 0));

  explicit SampleRunOf(Setup of, Tally so_far = {})
      : setup(std::move(of)), tally(std::move(so_far)) {}

  bool has_setup_of(const SampleRun& other) const override {
    const auto* same_kind = dynamic_cast<const SampleRunOf*>(&other);
    return same_kind != nullptr && same_kind->setup == setup;
  }
  std::size_t samples() const override { return tally.samples; }
  Pointer grown_to(std::size_t count, const Progress& progress,
                   const OnGrowth& on_growth) const override {
    const auto report = [&](const Tally& growing) {
      on_growth(growing.samples, [&] { return std::make_shared<SampleRunOf>(setup, growing); });
    };
    return std::make_shared<SampleRunOf>(setup, measure(setup, count, tally, progress, report));
  }

  Setup setup;
  Tally tally;
};

/// A run with no samples yet, and how many it is to have.
struct Goal {
  /// For one of the things that a chart draws.
  template <class VisitedKappa>
  Goal(const Scene& scene, const VisitedKappa& visit)
      : Goal(scene, kind_of(VisitedKappa::subject), static_cast<std::size_t>(visit.method)) {
    blank = std::make_shared<SampleRunOf<decltype(experiment_of(scene, visit))>>(
        experiment_of(scene, visit));
  }
  Goal(const Scene& scene, const Experiment& kind, std::size_t method_number);
  /// For an experiment with one method.
  Goal(SampleRun::Pointer run, std::size_t count)
      : method(0), blank(std::move(run)), samples(count) {}

  std::size_t method;
  SampleRun::Pointer blank;
  std::size_t samples;

  bool operator==(const Goal& other) const {
    return samples == other.samples && blank->has_setup_of(*other.blank);
  }
};

/// One run for each setup.
class Measurements {
 public:
  /// The goal's run if it has at least one sample and no more than are asked for, or null.
  SampleRun::Pointer find(const Goal& goal) const;

  /// The same as a tally.
  template <class VisitedKappa>
  auto find(const Scene& scene, const VisitedKappa& visit) const {
    const auto* run = static_cast<const SampleRunOf<decltype(experiment_of(scene, visit))>*>(
        find({scene, visit}).get());
    return run != nullptr ? &run->tally : nullptr;
  }

  void put(const SampleRun::Pointer& run);
  const std::vector<SampleRun::Pointer>& runs() const { return runs_; }

 private:
  std::vector<SampleRun::Pointer> runs_;
};

/// What one panel's chart needs.
struct Plan {
  /// It is empty for the view.
  Plan(const Scene& scene, Subject subject);

  std::vector<Goal> goals;

  /// The runs among `all` that the plan can go on from.
  Measurements usable(const Measurements& all) const;

  /// How many samples the plan asks for, and how many of them are in.
  std::size_t samples() const;
  std::size_t samples_in(const Measurements& all) const;
  /// How far it has come, with each goal counting alike: a path is worth a great many flow samples.
  double fraction_in(const Measurements& all) const;

  /// The part that uses one method.
  Plan of_method(std::size_t method) const;

  bool operator==(const Plan&) const = default;
};

/// Reaches the plan's goals. `on_update` gets the run that is growing, several times a second.
Measurements carry_out(const Plan& plan, const Measurements& known = {},
                       const Progress& progress = {},
                       const std::function<void(const SampleRun::Pointer&)>& on_update = {});

}  // namespace isct
