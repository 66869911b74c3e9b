#include "core/analysis/sle_tests.h"

#include "core/analysis/grouped_sums.h"

namespace isct {

std::optional<Reading> TestResult::reading() const {
  if (!kappa) return std::nullopt;
  return Reading{kappa->value, kappa->standard_error.value_or(0), systematic_error};
}

double smooth_scale_in(std::span<const TestResult> results) {
  double scale = 0;
  for (const TestResult& each : results) scale = std::max(scale, each.smooth_scale);
  return scale;
}

void add_systematic_error(TestResult& result, Quantity quantity, const Resolution& resolution,
                          std::span<const Estimate> moved) {
  const double value = result.kappa.value_or(Estimate()).value;
  Interval values{value, value};
  for (const Estimate& change : moved) {
    result.movement = std::max(result.movement, beyond_chance(change));
    values = {std::min(values.low, value + change.value),
              std::max(values.high, value + change.value)};
  }
  const double bias = known_bias(quantity, value, resolution);
  // Smoothness takes these two tests towards 0 whatever κ is, so a small value is no more precise.
  const bool is_lowered = resolution.grain == Grain::smooth &&
                          (quantity == Quantity::dimension || quantity == Quantity::winding);
  const double unit = std::max(std::abs(value), is_lowered ? percolation_kappa / 2 : 0);
  result.systematic_error = std::max(result.movement, bias * unit);
  result.is_rough = result.is_rough || bias > widest_fine_error;
  const auto is_large = [&](const Estimate& change) {
    return std::abs(change.value) - change.standard_error.value_or(0) >
           std::max(widest_fine_error * std::abs(value), change.standard_error.value_or(0));
  };
  if (std::ranges::any_of(moved, is_large)) result.unsettled = values;
}

}  // namespace isct
