#pragma once

#include <cmath>
#include <iomanip>
#include <sstream>

#include "core/analysis/statistics.h"

namespace isct {

/// For the reasons of a verdict: "−0.13 ± 0.01".
inline std::string estimate_text(const Estimate& estimate) {
  const double error = estimate.standard_error.value_or(0);
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << std::fixed << std::setprecision(error < 0.01 ? 3 : 2) << (estimate.value < 0 ? "−" : "")
       << std::abs(estimate.value) << " ± " << error;
  return text.str();
}

}  // namespace isct
