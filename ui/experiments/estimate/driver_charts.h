// The charts of the curves' drivers.
#pragma once

#include "ui/experiments/estimate/findings.h"

namespace isct {

void add_mean_squares(ChartSpec& chart, const Findings& findings);
void add_lags(ChartSpec& chart, const Findings& findings);
void add_correlations(ChartSpec& chart, const Findings& findings);
void add_distribution(ChartSpec& chart, const Findings& findings);
void add_sheaf(ChartSpec& chart, const Scene& scene, const Findings& findings);

}  // namespace isct
