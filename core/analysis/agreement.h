// Whether values of κ agree, within their errors and an allowance for the bias of a lattice.
#pragma once

#include "core/analysis/verdict.h"

namespace isct {

/// How many standard errors a value may be off by chance, once in a hundred times. That is 2.7 with
/// 40 samples or more, and more with fewer, since their errors are uncertain themselves.
double tolerated_errors(std::size_t samples);

/// The part of a difference between two values of κ, near this one, that a lattice can cause.
double lattice_allowance(double kappa);

/// From this κ on SLE fills the plane, so its dimension is 2 and no longer 1 + κ/8.
inline constexpr double space_filling_kappa = 8;

/// The value that the test with this number gives for SLE with this κ.
double as_seen_by(std::size_t test, double kappa);

/// The numbers of the tests that gave a value of κ. The driver's counts only if its lags were long
/// enough to test it.
std::vector<std::size_t> comparable_tests(const Verdict& verdict);

/// "The tests disagree: …", about the two that differ most. It is empty if all agree.
std::string disagreement_in(const Verdict& verdict, std::size_t samples);

/// "the driver, the winding and left passage".
std::string names_of_tests(const std::vector<std::size_t>& tests);

}  // namespace isct
