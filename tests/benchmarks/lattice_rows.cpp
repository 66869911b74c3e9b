#include <atomic>

#include "core/analysis/lattice_ensemble.h"
#include "tests/benchmarks/figures.h"
#include "ui/export/figure_files.h"

namespace isct {
namespace {

void sample_until_all_are_shown(const Scene& scene) {
  const Plan plan(scene, Subject::estimate);
  Measurements shown;
  std::atomic<bool> has_all = false;
  try {
    carry_out(plan, {}, {[&] { return has_all.load(); }}, [&](const SampleRun::Pointer& run) {
      if (run->samples() >= 2) shown.put(run);
      has_all = shown.runs().size() == plan.goals.size();
    });
  } catch (const Cancelled&) {
    return;  // as it should be
  }
}

}  // namespace

void add_lattice_rows() {
  for (std::size_t i = 0; i < model_count; ++i) {
    const auto model = static_cast<Model>(i);
    const std::string key = facts_of(model).key;
    add_row("lattice, " + key + ", a new seed's picture: maps",
            facts_of(model).is_chain ? 3e7 : 3e6, [=](auto& row) {
              Scene scene{.view = View::lattice, .lattice = {.model = model}};
              row["value"] = plain_maps_of(
                  [&] {
                    ++scene.curve.seed;
                    figure_image(scene, compute_results(scene));
                  },
                  5);
            });
    add_row("lattice, " + key + ", the default estimate: maps",
            model == Model::spanning_tree ? 4e8
            : model == Model::percolation ? 1e8
                                          : 2e8,
            [=](auto& row) {
              const Scene scene{
                  .view = View::lattice, .subject = Subject::estimate, .lattice = {.model = model}};
              row["value"] = plain_maps_of([&] { compute_results(scene); }, 1);
            });
  }
  add_row("lattice, the chart of all seven models: maps until all are shown", 5e7, [](auto& row) {
    const Scene scene{.view = View::lattice, .estimate = {.chart = EstimateChart::models}};
    row["value"] = plain_maps_of([&] { sample_until_all_are_shown(scene); }, 1);
  });
}

}  // namespace isct
