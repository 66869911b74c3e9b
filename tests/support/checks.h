#pragma once

// Assertions that all the tests share.

#include <gmock/gmock.h>

#include <numbers>

#include "core/support/error.h"
#include "core/support/geometry.h"
#include "core/support/parallel.h"

#ifdef ISCT_WITHOUT_RAPIDCHECK
#include "tests/support/plain_properties.h"
#else
#include <rapidcheck.h>
#endif

namespace isct {

/// The message of the InputError that `action` throws.
template <class Action>
std::string refusal(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(nothing was refused)";
}

/// Whether a point is within `tolerance`·max(1, |expected|) of another.
inline testing::AssertionResult is_near(Complex actual, Complex expected, double tolerance) {
  const double error = std::abs(actual - expected) / std::max(1.0, std::abs(expected));
  if (error <= tolerance) return testing::AssertionSuccess();
  return testing::AssertionFailure() << actual << " is " << error << " from " << expected;
}

#ifndef ISCT_WITHOUT_RAPIDCHECK
/// Checks a RapidCheck property on the same inputs in every run.
template <class Property>
void check_property(const Property& property, int runs = 200) {
  rc::detail::TestParams parameters;
  parameters.seed = 2010;
  parameters.maxSuccess = runs;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << report.str();
}

/// A whole number from `low` to `high`, inside a property.
inline int any_int(int low, int high) {
  return *rc::gen::resize(100, rc::gen::inRange(low, high + 1));
}
#endif

/// What `compute` gives with this many threads.
template <class Compute>
auto with_threads(int threads, const Compute& compute) {
  set_thread_count(threads);
  auto result = compute();
  set_thread_count(0);
  return result;
}

}  // namespace isct
