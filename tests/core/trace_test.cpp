#include "core/paths/trace.h"

#include <atomic>
#include <fstream>
#include <numbers>

#include "core/drivers/formula.h"
#include "core/support/instruction_sets.h"
#include "core/support/numbers.h"
#include "core/tables/rows.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

struct ReferenceTip {
  double kappa;
  Complex tip;
  Walk walk;
};

/// Computed from the paper's equations in 50-digit arithmetic.
std::vector<ReferenceTip> reference_tips() {
  std::ifstream file(ISCT_TEST_DATA "/tips.csv");
  std::vector<ReferenceTip> tips;
  std::string line;
  for (std::getline(file, line); std::getline(file, line);) {
    const auto cells = cells_of(line, ',');
    tips.push_back({*read_number(cells[0]),
                    {*read_number(cells[1]), *read_number(cells[2])},
                    Walk::parse(cells[3])});
  }
  return tips;
}

Walk repeated(const std::string& pattern, std::size_t steps) {
  std::string text;
  while (text.size() < steps) text += pattern;
  return Walk::parse(text.substr(0, steps));
}

/// Random, straight, alternating, periodic, and biased three to one.
std::vector<Walk> walks_of_every_kind(std::size_t steps) {
  const Walk one = Walk::random(5, steps);
  const Walk other = Walk::random(6, steps);
  std::string biased;
  for (std::size_t i = 0; i < steps; ++i) biased += one[i] + other[i] == 2 ? '+' : '-';
  return {one,
          repeated("+", steps),
          repeated("+-", steps),
          repeated("+++--+-", steps),
          repeated(std::string(40, '+') + std::string(40, '-'), steps),
          Walk::parse(biased)};
}

/// Compares the fast method with the plain one at the last point and `more` others.
void expect_plain_values(const Driver& driver, std::size_t more) {
  const Points fast = trace(driver);
  ASSERT_EQ(fast.size(), driver.size() + 1);
  for (std::size_t i = 0; i <= more; ++i) {
    const std::size_t n = driver.size() - i * (driver.size() / (more + 1));
    EXPECT_TRUE(is_near(fast[n], direct_point(driver, n), 1e-8)) << "point " << n;
  }
}

TEST(Trace, ThePlainIterationGivesTheReferenceTips) {
  const auto tips = reference_tips();
  ASSERT_EQ(tips.size(), 77);
  for (const auto& [kappa, tip, walk] : tips) {
    EXPECT_TRUE(is_near(trace(Driver(walk, kappa), TraceMethod::direct).back(), tip, 1e-11));
  }
}

TEST(Trace, EveryInstructionSetGivesTheReferenceTips) {
  ASSERT_FALSE(instruction_sets().empty());
  for (const std::string& name : instruction_sets()) {
    SCOPED_TRACE(name);
    const ScopedInstructionSet chosen(name);
    for (const auto& [kappa, tip, walk] : reference_tips()) {
      EXPECT_TRUE(is_near(trace(Driver(walk, kappa)).back(), tip, 1e-10));
    }
    expect_plain_values(Driver(Walk::random(1, 30'001), 6, 30'001), 10);
    expect_plain_values(formula_driver("3*sin(40*t)", 0, 1, 5003), 10);
  }
}

TEST(Trace, FastMeetsPlainForEveryKindOfWalkAndKappa) {
  constexpr std::size_t steps = 20'011;
  for (const Walk& walk : walks_of_every_kind(steps)) {
    for (const double kappa : {0.0, 1e-9, 0.5, 8.0 / 3, 4.0, 6.0, 8.0, 16.0, 64.0}) {
      SCOPED_TRACE(walk.spelled().substr(0, 12) + " at " + exact_text(kappa));
      expect_plain_values(Driver(walk, kappa, steps), 6);
    }
  }
}

TEST(Trace, FastMeetsPlainAtAMillionSteps) {
  constexpr std::size_t steps = 1'000'000;
  for (const Walk& walk : walks_of_every_kind(steps)) {
    for (const double kappa : {0.0, 6.0, 64.0}) {
      SCOPED_TRACE(walk.spelled().substr(0, 12) + " at " + exact_text(kappa));
      expect_plain_values(Driver(walk, kappa, steps), 1);
    }
  }
}

TEST(Trace, FastMeetsPlainAtEveryPointOfShortPaths) {
  check_property(
      [] {
        const Walk walk = Walk::random(any_int(0, 1000), any_int(1, 150));
        const Driver equal(walk, any_int(0, 640) / 10.0);
        std::vector<Step> steps;
        for (std::size_t i = 0; i < walk.size(); ++i) {
          const double dt = std::exp2(-any_int(0, 30));
          steps.push_back({dt, walk[i] * std::sqrt(dt * any_int(0, 30))});
        }
        for (const Driver& driver : {equal, Driver(steps)}) {
          const Points fast = trace(driver);
          const Points plain = trace(driver, TraceMethod::direct);
          for (std::size_t n = 0; n < plain.size(); ++n)
            RC_ASSERT(static_cast<bool>(is_near(fast[n], plain[n], 1e-9)));
        }
      },
      100);
}

TEST(Trace, KappaZeroIsAVerticalSlit) {
  const Points points = trace(Driver(Walk::random(1, 10'000), 0));
  for (std::size_t n = 0; n < points.size(); ++n) {
    ASSERT_TRUE(is_near(points[n], {0, 2 * std::sqrt(static_cast<double>(n))}, 1e-10));
  }
}

TEST(Trace, TheOppositeWalkGivesTheMirrorImageAboveTheAxis) {
  const Walk walk = Walk::random(3, 5000);
  const Points path = trace(Driver(walk, 8));
  const Points mirrored = trace(Driver(Walk::parse(walk.spelled({'+', '-'})), 8));
  for (std::size_t n = 1; n < path.size(); ++n) {
    ASSERT_TRUE(is_near(mirrored[n], -std::conj(path[n]), 1e-9));
    ASSERT_GT(path[n].imag(), 0);
  }
}

TEST(Trace, HasTheSameBitsAtAnyThreadCount) {
  for (const Driver& driver :
       {Driver(Walk::random(2, 70'001), 6), formula_driver("sin(50*t)", 0, 1, 20'001)}) {
    const auto traced = [&] { return trace(driver); };
    EXPECT_TRUE(with_threads(1, traced) == with_threads(2, traced));
    EXPECT_TRUE(with_threads(1, traced) == with_threads(7, traced));
  }
}

TEST(Trace, ReportsProgressAndStopsWhenCancelled) {
  const Driver driver(Walk::random(1, 200'000), 6);
  for (const TraceMethod method : {TraceMethod::fast, TraceMethod::direct}) {
    std::atomic<double> reached = 0;
    std::atomic<int> reports = 0;
    const Progress progress{[&] { return reports > 20; },
                            [&](double fraction) {
                              reached = fraction;
                              ++reports;
                            }};
    EXPECT_THROW(trace(driver, method, progress), Cancelled);
    EXPECT_GT(reached, 0);
    EXPECT_LT(reached, 0.5);
  }
}

TEST(Trace, ASquareRootDriverDrawsARay) {
  // α = ½ − ½·c/√(c² + 16), which is 1/5 for c = 3.
  const Points points = trace(formula_driver("3*sqrt(t)", 0, 1, 100'000));
  for (const std::size_t n : {20'000, 50'000, 100'000})
    EXPECT_NEAR(std::arg(points[n]), std::numbers::pi / 5, 1e-4);
}

TEST(Trace, ALinearDriverLevelsOffAtTwoPi) {
  // Kager, Nienhuis and Kadanoff's closed form: the tip is 2 − 2φ cot φ + 2iφ, and φ → π.
  const Points points = trace(formula_driver("t", 0, 2000, 200'000));
  for (const std::size_t n : {500, 2000}) {
    const double phi = points[n].imag() / 2;
    EXPECT_NEAR(points[n].real() / (2 - 2 * phi / std::tan(phi)), 1, 0.01);
  }
  EXPECT_NEAR(points.back().imag(), 2 * std::numbers::pi, 0.02);
}

}  // namespace
}  // namespace isct
