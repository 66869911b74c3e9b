// The numbers from which a verdict on SLE is reached, each with both of its errors.
#pragma once

#include <array>
#include <cmath>

#include "core/analysis/statistics.h"

namespace isct {

/// The four values of κ come first, in the order of `sle_tests`. The rest are checks.
enum class Quantity {
  driver,
  dimension,
  winding,
  left_passage,
  short_correlation,  ///< of successive increments, at the shorter lag
  long_correlation,
  kurtosis,
  drift,
  elongation
};

inline constexpr std::array all_quantities = {Quantity::driver,
                                              Quantity::dimension,
                                              Quantity::winding,
                                              Quantity::left_passage,
                                              Quantity::short_correlation,
                                              Quantity::long_correlation,
                                              Quantity::kurtosis,
                                              Quantity::drift,
                                              Quantity::elongation};

constexpr bool is_kappa(Quantity quantity) { return quantity <= Quantity::left_passage; }

/// From κ = 8 on SLE fills the plane, so its dimension and its left passage no longer change.
inline constexpr double space_filling_kappa = 8;
constexpr bool stops_at_eight(Quantity quantity) {
  return quantity == Quantity::dimension || quantity == Quantity::left_passage;
}

/// The κ of a field's matched control. It is also the only κ at which SLE does not feel the
/// boundary.
inline constexpr double percolation_kappa = 6;

/// The value that SLE with this κ has.
constexpr double exact_value(Quantity quantity, double kappa) {
  if (stops_at_eight(quantity) && kappa > space_filling_kappa) return space_filling_kappa;
  if (is_kappa(quantity)) return kappa;
  return quantity == Quantity::kurtosis ? 3 : quantity == Quantity::elongation ? 1 : 0;
}

struct Reading {
  double value = 0;
  double statistical = 0;  ///< the standard error
  double systematic = 0;

  double total_error() const { return std::hypot(statistical, systematic); }
  Estimate with_total_error() const { return {value, total_error()}; }
};

/// A reading of each quantity that could be measured.
class Readings {
 public:
  std::optional<Reading>& operator[](Quantity quantity) {
    return all_[static_cast<std::size_t>(quantity)];
  }
  const std::optional<Reading>& operator[](Quantity quantity) const {
    return all_[static_cast<std::size_t>(quantity)];
  }

 private:
  std::array<std::optional<Reading>, all_quantities.size()> all_{};
};

/// The size of a difference, less what its standard error lets chance add on average.
inline double beyond_chance(const Estimate& difference) {
  const double error = difference.standard_error.value_or(0);
  return std::abs(difference.value) > error
             ? std::sqrt(difference.value * difference.value - error * error)
             : 0;
}

}  // namespace isct
