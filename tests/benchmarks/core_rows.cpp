#include <QCoreApplication>
#include <QProcess>
#include <atomic>
#include <fstream>

#include "core/analysis/cardy.h"
#include "core/analysis/dimension.h"
#include "core/paths/refinement.h"
#include "core/paths/trace.h"
#include "core/support/numbers.h"
#include "tests/benchmarks/figures.h"
#include "ui/experiments/dimension/dimension.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

using Counters = benchmark::UserCounters;

/// Fills a row with the work's plain maps a point: as it is, on one thread, and with scalar code.
void cost_per_point(Counters& row, std::size_t points, const std::function<void()>& work) {
  const int runs = points < 100'000 ? 41 : points < 2'000'000 ? 15 : 5;
  const auto cost = [&](int count) {
    return plain_maps_of(work, count) / static_cast<double>(points);
  };
  // The two take turns, so that a slow spell of the machine falls on both.
  std::vector<double> threaded;
  std::vector<double> single;
  for (int run = 0; run < runs; ++run) {
    threaded.push_back(cost(1));
    single.push_back(on_one_thread([&] { return cost(1); }));
  }
  row["value"] = quantile(threaded, 0.5);
  row["one thread"] = quantile(single, 0.5);
  row["scalar"] = with_scalar_code([&] { return cost(1 + runs / 8); });
}

/// From the seed to the points, tables and tree included.
void trace_walk(double kappa, std::size_t steps) {
  benchmark::DoNotOptimize(
      trace(Driver(Walk::random(1, steps), kappa, static_cast<double>(steps))));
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

void add_long_path_rows() {
  add_row("walk, κ = 6, N = 10⁷: cost a point over that at 10⁶", 1.8, [](Counters& row) {
    std::vector<double> ratios;
    for (int run = 0; run < 5; ++run) {
      const double shorter = plain_maps_of([] { trace_walk(6, 1'000'000); }, 5);
      ratios.push_back(plain_maps_of([] { trace_walk(6, 10'000'000); }, 1) / 10 / shorter);
    }
    row["value"] = quantile(ratios, 0.5);
  });
  add_row("isct path, N = 10⁷: peak bytes a point", 64, [](Counters& row) {
    QProcess fresh;
    fresh.start(QCoreApplication::applicationFilePath(), {"--peak-memory"});
    fresh.waitForFinished(-1);
    row["value"] = fresh.readAllStandardOutput().toDouble();
  });
}

/// Adds the rows of a flow's first estimate and of its default run. `error(tally)` is the standard
/// error so far, if there is one.
template <class Setup, class Error>
void add_flow_rows(const std::string& name, const Setup& setup, std::size_t samples, Error error) {
  const auto fill = [](Counters& row, const std::function<void()>& work, int runs) {
    row["value"] = plain_maps_of(work, runs);
    row["one thread"] = on_one_thread([&] { return plain_maps_of(work, runs); });
    row["scalar"] = with_scalar_code([&] { return plain_maps_of(work, 1); });
  };
  add_row(name + ", κ = 6: maps to a standard error under 0.02", 1e7, [=](Counters& row) {
    const auto until_good = [&] {
      std::atomic<bool> is_good = false;
      try {
        measure(setup, samples, {}, {[&] { return is_good.load(); }}, [&](const auto& tally) {
          if (error(tally).value_or(1) < 0.02) is_good = true;
        });
      } catch (const Cancelled&) {
        return;  // as it should be
      }
    };
    fill(row, until_good, 15);
  });
  add_row(name + ", κ = 6: maps for the default run", 5e7, [=](Counters& row) {
    fill(
        row, [&] { measure(setup, samples); }, 3);
  });
}

void add_rows_of_both_flows() {
  add_flow_rows("the point flow", DimensionExperiment{.method = DimensionMethod::flow},
                DimensionSettings().flow_samples, [](const DimensionTally& tally) {
                  return tally.estimate(fit_levels({}, DimensionMethod::flow)).standard_error;
                });
  add_flow_rows("the boundary flow", CardyExperiment{.method = CardyMethod::flow},
                CardySettings().flow_samples, [](const CardyTally& tally) {
                  const auto law = fit_power_law(tally, fit_range(CardyMethod::flow));
                  return law ? law->exponent.standard_error : std::nullopt;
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
  for (const std::size_t steps : {50'000, 1'000'000}) {
    for (const double kappa : {2, 6, 8}) {
      add_row(
          "walk, κ = " + exact_text(kappa) + ", N = " + grouped_text(steps) + ": maps a point", 2,
          [=](Counters& row) { cost_per_point(row, steps, [=] { trace_walk(kappa, steps); }); });
    }
  }
  add_long_path_rows();
  add_row("unequal steps, N = 10⁶: maps a point", 4.5, [](Counters& row) {
    const Driver driver = unequal_steps(1'000'000);
    cost_per_point(row, driver.size(), [&] { benchmark::DoNotOptimize(trace(driver)); });
  });
  add_row("the paper's Cardy run: maps a point", 2, [](Counters& row) {
    cost_per_point(row, 10'000'000, [] { measure(paper_cardy_experiments[1], 1000); });
  });
  // A sample's shorter paths are the start of its longest, so only that one's points count.
  add_row("the paper's dimension run: maps a point", 2, [](Counters& row) {
    cost_per_point(row, 20 * paper_steps.back(), [] { measure(DimensionExperiment(), 20); });
  });
  add_rows_of_both_flows();
  add_row("Brownian refinement, κ = 6, tolerance 0.002: maps a point", 38, [](Counters& row) {
    std::size_t points = 0;
    const auto cost = [&] {
      const auto refine = [&] { points = trace_brownian({1}, 6, 1, 0.002).points.size(); };
      const double maps = plain_maps_of(refine, 3);
      return maps / static_cast<double>(points);
    };
    row["value"] = cost();
    row["one thread"] = on_one_thread(cost);
  });
}

}  // namespace isct
