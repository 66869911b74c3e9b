// What the test for SLE has found in a scene, whichever curves it is about.
#pragma once

#include "core/analysis/verdict.h"
#include "ui/kinds/experiment.h"
#include "ui/views/lattice/model_curves.h"

namespace isct {

struct Findings {
  const CurveTally* tally = nullptr;  ///< null until there is a curve; lives with the arguments
  Verdict verdict{};
  std::optional<double> exact{};  ///< the κ that the curves were made with

  /// The data, or their matched control, as a chart draws them.
  struct Side {
    const CurveTally& tally;
    const Assessment& driver;
    const std::array<TestResult, sle_tests.size()>& tests;
    ChartSeries series;  ///< with no points yet
  };
  /// The data come first. It is empty until there is a curve.
  std::vector<Side> sides() const;
};

/// The curves under study. The chart of all seven models puts the scene's model in their place.
const StudiedCurves& measured_curves(const Scene& scene);

Findings findings_of(const Scene& scene, const Measurements& measurements);

/// Whether the scene is about a lattice model: in the Lattice view, or on the chart of all seven.
bool measures_models(const Scene& scene);

/// For the chart of all seven models.
Findings findings_of(const Scene& scene, Model model, const Measurements& measurements);

/// What has still to be measured: nothing for an ensemble, or for an empty drawing.
std::vector<Goal> estimate_goals(const Scene& scene);

/// A paragraph for a paper on how the verdict was reached. There must be a curve.
QString methods_text(const Scene& scene, const Findings& findings);

ChartSpec estimate_chart(const Scene& scene, const Measurements& measurements);
std::vector<DataFile> estimate_files();
void equip_estimate_panel(Panel& panel, Document& document);

}  // namespace isct
