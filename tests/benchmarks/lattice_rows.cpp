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
    add_row(std::string("estimate of ") + facts_of(model).key, [=] {
      const Scene scene{
          .view = View::lattice, .subject = Subject::estimate, .lattice = {.model = model}};
      return RowFigures{plain_maps_of([&] { compute_results(scene); }, 1)};
    });
  }
  add_row("a new picture of each of the seven models", [] {
    Scene scene{.view = View::lattice};
    const auto draw_all = [&] {
      ++scene.curve.seed;
      for (std::size_t i = 0; i < model_count; ++i) {
        scene.lattice.model = static_cast<Model>(i);
        figure_image(scene, compute_results(scene));
      }
    };
    return RowFigures{plain_maps_of(draw_all, 5)};
  });
  add_row("first points of the chart of all models", [] {
    const Scene scene{.view = View::lattice, .estimate = {.chart = EstimateChart::models}};
    return RowFigures{plain_maps_of([&] { sample_until_all_are_shown(scene); }, 3)};
  });
}

}  // namespace isct
