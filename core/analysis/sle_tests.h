// Four ways to measure κ. SLE ties four properties of a curve to that one number. Each test can be
// fooled alone, so their agreement is the evidence. docs/four-tests.md describes them.
#pragma once

#include "core/analysis/assessment.h"
#include "core/analysis/curve_tally.h"
#include "core/analysis/resolution.h"
#include "core/paths/laws.h"

namespace isct {

/// One point of a test's chart. What x and y are depends on the test.
struct TestPoint {
  double x;
  Estimate y;
};

struct TestResult {
  std::optional<Estimate> kappa{};  ///< nothing if the test does not apply
  std::string reason{};             ///< then why not, as a clause: "the curves cross themselves"
  std::optional<Interval> fit_range{};
  std::vector<TestPoint> points{};
  double radius = 0;        ///< for left passage: of the half-circle
  double smooth_scale = 0;  ///< for the dimension: rough curves look smooth below this distance
  /// The larger of how far κ moves with the fit range, and the bias on curves of known κ.
  double systematic_error = 0;
  double movement = 0;    ///< the first of those two, less what chance explains
  bool is_rough = false;  ///< the curves are too coarse for this test to be precise
  /// If κ has no plateau, the range of its values in and next to the fit range.
  std::optional<Interval> unsettled{};
  std::vector<TestPoint> kappas{};  ///< κ against distance; a lag Δt counts as the distance 2√Δt

  /// κ with both of its errors.
  std::optional<Reading> reading() const;
};

/// What a user may choose in place of the rule's fit ranges.
struct FitRanges {
  std::optional<Interval> lags{};       ///< times
  std::optional<Interval> dimension{};  ///< distances
  std::optional<Interval> winding{};    ///< distances
  std::optional<Interval> angles{};     ///< in degrees

  bool operator==(const FitRanges&) const = default;
};

/// What a test is given.
struct TestInput {
  const CurveTally& tally;
  const Assessment& driver;
  const FitRanges& ranges;
  std::span<const TestResult> earlier{};  ///< no test reads it; released programs may set it
  Resolution resolution = resolution_of(tally);
};

struct SleTest {
  const char* key;
  const char* name;
  TestResult (*run)(const TestInput&);
};

/// The driver has the variance κΔt. Its points are κ against the lag.
TestResult test_driver(const TestInput& input);
/// The curve has the dimension 1 + κ/8. Its points are the dimension against the distance.
TestResult test_dimension(const TestInput& input);
/// The tangents at two points a distance L apart differ by an angle of variance (κ/2) ln L plus a
/// constant (Wieland and Wilson 2003). Its points are that variance against L.
TestResult test_winding(const TestInput& input);
/// See `left_passage_probability`. Its points are that probability against the angle in degrees.
TestResult test_left_passage(const TestInput& input);

inline constexpr std::array<SleTest, 4> sle_tests = {{
    {"driver", "driver", test_driver},
    {"dimension", "dimension", test_dimension},
    {"winding", "winding", test_winding},
    {"left_passage", "left passage", test_left_passage},
}};

/// The place of a test in that list.
constexpr std::size_t number_of(TestResult (*test)(const TestInput&)) {
  return std::ranges::find(sle_tests, test, &SleTest::run) - sle_tests.begin();
}

/// The largest smooth scale that any of these tests has found.
double smooth_scale_in(std::span<const TestResult> results);

}  // namespace isct
