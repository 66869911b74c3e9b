// The numbers in the sentences of a verdict.
#pragma once

#include <cmath>
#include <iomanip>
#include <sstream>

#include "core/analysis/statistics.h"

namespace isct {

inline std::string fixed_text(double value, int decimals) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << std::fixed << std::setprecision(decimals) << (value < 0 ? "−" : "") << std::abs(value);
  return text.str();
}

/// "−0.13 ± 0.02". A wide answer must not look precise, so it has fewer decimals.
inline std::string estimate_text(const Estimate& estimate) {
  const double error = estimate.standard_error.value_or(0);
  const int decimals = error >= 0.3 ? 1 : error >= 0.01 ? 2 : 3;
  return fixed_text(estimate.value, decimals) + " ± " + fixed_text(error, decimals);
}

/// "3.9 to 5.1".
inline std::string interval_text(const Interval& range) {
  const int decimals = range.high - range.low < 0.5 ? 2 : 1;
  return fixed_text(range.low, decimals) + " to " + fixed_text(range.high, decimals);
}

/// "p = 0.03", or "p < 0.001".
inline std::string p_value_text(double p) {
  return p < 0.001 ? "p < 0.001" : "p = " + fixed_text(p, p < 0.1 ? 3 : 2);
}

/// A fraction, rounded up: "12 %".
inline std::string percent_text(double fraction) {
  return fixed_text(std::ceil(100 * fraction), 0) + " %";
}

}  // namespace isct
