// What the tests use of RapidCheck, on plain random inputs. It serves the build for Wine, for which
// Debian has no RapidCheck.
#pragma once

#include <gtest/gtest.h>

#include <random>

#define RC_ASSERT(condition) ASSERT_TRUE(condition)
#define RC_PRE(condition) \
  if (!(condition)) return

namespace isct {

inline int any_int(int low, int high) {
  static std::mt19937 inputs(2010);
  return std::uniform_int_distribution(low, high)(inputs);
}

template <class Property>
void check_property(const Property& property, int runs = 200) {
  for (int run = 0; run < runs && !testing::Test::HasFailure(); ++run) property();
}

}  // namespace isct
