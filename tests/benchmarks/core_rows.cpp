#include <QCoreApplication>
#include <QProcess>
#include <fstream>

#include "core/analysis/cardy.h"
#include "core/analysis/defaults.h"
#include "core/analysis/dimension.h"
#include "core/analysis/many_curves.h"
#include "core/analysis/restriction.h"
#include "core/paths/refinement.h"
#include "core/paths/trace.h"
#include "core/support/numbers.h"
#include "tests/benchmarks/figures.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

/// From the seed to the points, tables and tree included.
void trace_walk(double kappa, std::size_t steps) {
  trace(Driver(Walk::random(1, steps), kappa, static_cast<double>(steps)));
}

Driver unequal_steps(std::size_t count) {
  const BrownianMotion motion{1};
  std::vector<BrownianStep> steps = motion.steps_until(1);
  // Each round halves about half of the steps, so neighbours come to differ by large factors.
  while (steps.size() < count) {
    std::vector<BrownianStep> finer;
    for (const BrownianStep& step : steps) {
      const auto halves = motion.halves(step);
      if (steps.size() < 8 || (halves[0].end + steps.size()) % 3 != 0) {
        finer.insert(finer.end(), halves.begin(), halves.end());
      } else {
        finer.push_back(step);
      }
    }
    steps = std::move(finer);
  }
  steps.resize(count);
  return RefinedPath{motion, 6, steps}.driver();
}

void add_walk_rows() {
  const auto add = [](const std::string& name, double kappa, std::size_t steps, int runs) {
    add_row("walk of " + name + " steps, κ = " + exact_text(kappa) + ": a point",
            [=] { return cost_of([=] { trace_walk(kappa, steps); }, runs, steps); });
  };
  add("50 000", 6, 50'000, 41);
  add("10⁶", 2, 1'000'000, 15);
  add("10⁶", 8, 1'000'000, 15);
  add("10⁷", 6, 10'000'000, 3);
  add_row("walk of 10⁷ steps: peak bytes a point", [] {
    QProcess fresh;
    fresh.start(QCoreApplication::applicationFilePath(), {"--peak-memory"});
    fresh.waitForFinished(-1);
    return RowFigures{fresh.readAllStandardOutput().toDouble()};
  });
}

void add_run_row(const std::string& name, const std::function<void()>& work) {
  add_row(name, [=] { return RowFigures{plain_maps_of(work, 3)}; });
}

void add_experiment_rows() {
  add_run_row("Cardy's formula by paths", [] { measure(paper_cardy_experiments[1], 1000); });
  add_run_row("Cardy's formula by the flow", [] {
    measure(CardyExperiment{.method = CardyMethod::flow}, defaults::cardy_flow_samples);
  });
  add_run_row("dimension by boxes", [] { measure(DimensionExperiment(), defaults::box_samples); });
  add_run_row("dimension by the flow", [] {
    measure(DimensionExperiment{.method = DimensionMethod::flow}, defaults::point_flow_samples);
  });
  for (const double kappa : {6, 8}) {
    add_run_row("restriction, κ = " + exact_text(kappa),
                [=] { measure(RestrictionExperiment{kappa}, defaults::restriction_samples); });
  }
  add_row("ensemble of 1000 curves", [] {
    return cost_of([] { measure(defaults::ensemble_samples, EnsembleTally({})); }, 3);
  });
}

}  // namespace

int print_peak_memory() {
  constexpr std::size_t steps = 10'000'000;
  compute_path({{{.steps = steps}}});
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != "VmHWM:") continue;
  double kilobytes = 0;
  status >> kilobytes;
  std::printf("%f", 1024 * kilobytes / steps);
  return 0;
}

void add_core_rows() {
  add_walk_rows();
  add_row("10⁶ unequal steps: a point", [] {
    const Driver driver = unequal_steps(1'000'000);
    return cost_of([&] { trace(driver); }, 7, driver.size());
  });
  add_row("Brownian curve, tolerance 0.002: a point", [] {
    const auto refine = [] { return trace_brownian({1}, 6, 1, 0.002).points.size(); };
    return cost_of(refine, 7, refine());
  });
  add_experiment_rows();
}

}  // namespace isct
