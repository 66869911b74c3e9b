// What the test for SLE has found in a scene, whichever curves it is about.
#pragma once

#include "core/analysis/assessment.h"
#include "ui/experiments/estimate/ensemble.h"
#include "ui/experiments/experiment.h"

namespace isct {

struct Findings {
  const DriverTally* tally = nullptr;  ///< null until there is a curve; lives with the arguments
  Assessment assessment{};
  std::optional<double> exact{};  ///< the κ that the curves were made with
};

Findings findings_of(const Scene& scene, const Measurements& measurements);

/// What has still to be measured: nothing for an ensemble, or for an empty drawing.
std::vector<Goal> estimate_goals(const Scene& scene);

ChartSpec estimate_chart(const Scene& scene, const Measurements& measurements);
std::vector<DataFile> estimate_files();
void equip_estimate_panel(Panel& panel, Document& document);

}  // namespace isct
