// The charts of the four values of κ, and those of the three tests of the curves' shapes.
#pragma once

#include "ui/experiments/estimate/findings.h"

namespace isct {

void add_four_kappas(ChartSpec& chart, const Findings& findings);
void add_kappas_by_scale(ChartSpec& chart, const Findings& findings);
void add_dimension_test(ChartSpec& chart, const Findings& findings);
void add_winding_test(ChartSpec& chart, const Findings& findings);
void add_left_passage_test(ChartSpec& chart, const Findings& findings);

/// The result of the test that a chart is about. It is null for the other charts.
const TestResult* charted_test(EstimateChart chart, const Verdict& verdict);

}  // namespace isct
