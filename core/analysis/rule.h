// The one rule by which readings are compared. docs/four-tests.md states it.
#pragma once

#include <string>

#include "core/analysis/readings.h"

namespace isct {

/// A p-value below this is a failure.
inline constexpr double significance = 0.01;

/// Two values of κ that differ, or a check that differs from its exact value.
struct Discrepancy {
  Quantity first;
  std::optional<Quantity> second;
  double errors;  ///< the difference, in units of its error
};

struct Comparison {
  /// The chance of so large a sum of squared differences, each in units of its error. Nothing if
  /// there was nothing to compare.
  std::optional<double> p_value{};
  /// The differences of more than three errors, and always the largest. That comes first.
  std::vector<Discrepancy> largest{};

  bool fails() const { return p_value.value_or(1) < significance; }
};

/// A difference of more errors than this is worth naming.
inline constexpr double notable_errors = 3;

/// Compares the values of κ with the one κ that fits them best, and each check with its exact
/// value, by their total errors. `samples` is the number of independent samples that the errors
/// rest on.
Comparison compare(const Readings& readings, std::size_t samples);

/// Compares each reading with the control's. Both have the same bias if they are alike, so only
/// their statistical errors count, and a small share of that bias for the control's own misfit.
Comparison compare_with_control(const Readings& data, const Readings& control, std::size_t samples);

/// Whether a reading differs from a value by more than its total error allows.
bool excludes(const Reading& reading, double value, std::size_t samples);

/// The largest difference between two values of κ plus twice its error, as a fraction of their
/// mean. Nothing unless there are two.
std::optional<double> agreement_of(const Readings& readings);

constexpr bool is_correlation(Quantity quantity) {
  return quantity == Quantity::short_correlation || quantity == Quantity::long_correlation;
}

/// One sentence for each kind of failure that `compare` found.
std::vector<std::string> sentences_on(std::span<const Discrepancy> failures,
                                      const Readings& readings);

/// "the driver, the winding and left passage".
std::string names_of(std::span<const Quantity> quantities);

}  // namespace isct
