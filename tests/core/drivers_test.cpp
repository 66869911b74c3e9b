#include <numbers>

#include "core/analysis/statistics.h"
#include "core/drivers/brownian.h"
#include "core/drivers/formula.h"
#include "core/paths/trace.h"
#include "core/support/numbers.h"
#include "tests/support/checks.h"

namespace isct {
namespace {

using testing::HasSubstr;

TEST(Walk, ASeedNamesOneWalkForGood) {
  // Random123's known answer for Philox4×64-10 with a key and a counter of zeros.
  const Walk walk = Walk::random(0, 256);
  EXPECT_EQ(walk.word(0, 64), 0x16554d9eca36314cU);
  EXPECT_EQ(walk.word(192, 64), 0x7e68b68aec7ba23bU);
  EXPECT_EQ(Walk::random(1, 20).spelled(), "++--+-++-++++++-+-+-");
}

TEST(Walk, ALongerOneBeginsWithTheShorterAndSumsItsSteps) {
  check_property([] {
    const int seed = any_int(0, 1000);
    const Walk shorter = Walk::random(seed, any_int(0, 600));
    RC_ASSERT(Walk::random(seed, 700).spelled().starts_with(shorter.spelled()));
    RC_ASSERT(Walk::parse(shorter.spelled(letters)) == shorter);
    std::int64_t sum = 0;
    for (std::size_t i = 0; i < shorter.size(); ++i) sum += shorter[i];
    RC_ASSERT(shorter.position(shorter.size()) == sum);
  });
}

TEST(Walk, NamesAStrayLetter) {
  EXPECT_EQ(Walk::parse("r L − +").spelled(), "+--+");
  EXPECT_THAT(refusal([] { Walk::parse("++x-"); }), HasSubstr("'x' at position 3"));
}

TEST(BrownianMotion, HalvesAddUpAndHaveTheBridgesVariance) {
  RunningStatistics squares;
  for (std::uint64_t sample = 0; sample < 20'000; ++sample) {
    const BrownianMotion motion{7, sample};
    const BrownianStep whole = motion.steps_until(1).front();
    const auto [first, second] = motion.halves(whole);
    ASSERT_NEAR(first.db + second.db, whole.db, 1e-14);
    const BrownianStep quarter = motion.halves(second)[0];
    squares.add(quarter.db * quarter.db);
  }
  EXPECT_NEAR(squares.mean(), 0.25, 4 * *squares.standard_error());
}

TEST(BrownianMotion, ASeedNamesOnePathForGood) {
  // From a separate implementation of the recipe in docs/mathematics.md.
  const BrownianMotion motion{1};
  const BrownianStep whole = motion.steps_until(1).front();
  EXPECT_NEAR(whole.db, -1.2283998882271552, 1e-12);
  EXPECT_NEAR(motion.halves(motion.halves(whole)[1])[0].db, 0.17959100879706003, 1e-12);
  EXPECT_EQ(motion.steps_until(0.5).front(), motion.halves(whole)[0]);
}

TEST(Formula, ReadsWhatPeopleType) {
  const auto at_one = [](const char* formula) {
    return formula_driver(formula, 4, 1, 4).position(4);
  };
  EXPECT_DOUBLE_EQ(at_one("sqrt(kappa*t)"), 2);
  EXPECT_DOUBLE_EQ(at_one("√(κ)·t² − 0,5"), 1.5);
  EXPECT_DOUBLE_EQ(at_one("max(t, 3) + SIN (pi*t/2)"), 4);
  EXPECT_DOUBLE_EQ(at_one("2**3*t"), 8);
  EXPECT_DOUBLE_EQ(at_one("log(e*t + 1 - t)"), 1);
  for (const FormulaExample& example : formula_examples)
    EXPECT_EQ(formula_driver(example.formula, 6, 1, 1000).size(), 1000);
}

TEST(Formula, MeansWhatItSays) {
  // At t = 1, with T = 5 and κ = 0.5.
  const std::vector<std::pair<const char*, double>> cases = {{"sqrt(T-t)", 2},
                                                             {"avg(1,3)", 2},
                                                             {"sum(1,2)", 3},
                                                             {"asinh(-5e6)", -16.11809565095833},
                                                             {"kappa && 1", 1},
                                                             {"0.5 || 0", 1},
                                                             {"2t", 2},
                                                             {"2 sqrt(4t)", 4},
                                                             {"t(3-t)", 2},
                                                             {"(t+1)(t+2)", 6},
                                                             {"√t + 3", 4},
                                                             {"3√(4t)t", 6},
                                                             {"√4 t²", 2},
                                                             {"pow(t+2,2)", 9},
                                                             {"4atan2(t,1)/pi", 1},
                                                             {"U(t) = t", 1},
                                                             {"ξ_t = 2κt", 1},
                                                             {"2e-1t", 0.2},
                                                             {"2t^2 cos(0)", 2},
                                                             {"0.2<t && t≤1 ? 7 : 0", 7},
                                                             {"-2^2", -4},
                                                             {"ln(e)", 1},
                                                             {"1,125*t", 1.125}};
  for (const auto& [formula, value] : cases)
    EXPECT_NEAR(formula_driver(formula, 0.5, 5, 5).position(1), value, 1e-12) << formula;
}

TEST(Formula, RefusesWhatCanBeReadInTwoWays) {
  const std::vector<std::array<const char*, 2>> cases = {
      {"0.2<t<0.6 ? 1 : 0", "chain of comparisons"},
      {"1/2t", "two ways"},
      {"e^-2t", "two ways"},
      {"√2t", "two ways"},
      {"1,000*t", "thousands"},
      {"SIN(T)", "capitals"},
      {"rnd()", "unknown name"},
      {"sin t", "bracket missing"}};
  for (const auto& one : cases)
    EXPECT_THAT(refusal([&] { check_formula(one[0]); }), HasSubstr(one[1])) << one[0];
}

TEST(Formula, KnowsWhetherKappaActs) {
  for (const char* formula : {"kappa*t", "sqrt(κ*t)", "K"})
    EXPECT_TRUE(formula_uses_kappa(formula));
  for (const char* formula : {"sqrt(t)", "kappa*", ""}) EXPECT_FALSE(formula_uses_kappa(formula));
}

TEST(Formula, PointsAtATypo) {
  const auto problem = [](const char* formula) { return refusal([=] { check_formula(formula); }); };
  EXPECT_THAT(problem("4*sqr(1-t)"), HasSubstr("position 3"));
  EXPECT_THAT(problem("κ*t + x"), HasSubstr("position 7"));
  EXPECT_THAT(problem("2 3"), HasSubstr("position 3"));
  EXPECT_THAT(problem("t = 3"), HasSubstr("position 3"));
  EXPECT_THAT(problem("sin(t"), HasSubstr("bracket missing at its end"));
  EXPECT_THAT(problem("t, 2"), HasSubstr("stray comma"));
  EXPECT_THAT(problem(" "), HasSubstr("empty"));
}

TEST(Formula, NamesTheTimeOfAValueThatIsNotFinite) {
  EXPECT_THAT(refusal([] { formula_driver("1/(t-0.5)", 0, 1, 10); }),
              HasSubstr("not finite at t = 0.5"));
  EXPECT_THAT(refusal([] { formula_driver("sqrt(1-t)", 0, 2, 4); }), HasSubstr("t = 1.5"));
}

TEST(Formula, TheCurveStartsWhereTheDriverDoes) {
  const Points points = trace(formula_driver("3", 0, 1, 100));
  EXPECT_EQ(points.front(), 3.0);
  EXPECT_TRUE(is_near(points.back(), {3, 2}, 1e-10));
}

TEST(Numbers, AreReadAsPeopleWriteThem) {
  EXPECT_EQ(read_number("8/3"), 8.0 / 3);
  EXPECT_EQ(read_number("2,5"), 2.5);
  EXPECT_EQ(read_number(" −1e-2 "), -0.01);
  for (const char* text : {"5e4", "50 000", "50,000", "50.000", "50\u202F000", "100000/2"})
    EXPECT_EQ(read_count(text), 50'000) << text;
  for (const char* text : {"", "abc", "nan", "inf", "1/0", "1e999", "1 2", "0x10", "1,2,3"})
    EXPECT_FALSE(read_number(text)) << text;
  for (const char* text : {"-1", "2.5", "50,00,0", "1e30"}) EXPECT_FALSE(read_count(text)) << text;
}

TEST(Walk, ARefinedWalkContainsTheCoarseOneAndIsFair) {
  const Walk coarse = Walk::random(3, 50'000);
  const std::string fine = coarse.refined(3, 1).spelled();
  std::string kept;
  std::map<std::string, double> words;
  for (std::size_t i = 0; i < fine.size(); i += 2)
    kept += fine[i] == fine[i + 1] ? fine.substr(i, 1) : "";
  for (std::size_t i = 1; i + 5 <= fine.size(); i += 5) ++words[fine.substr(i, 5)];
  EXPECT_TRUE(kept == coarse.spelled());
  EXPECT_NEAR(static_cast<double>(fine.size()), 200'000, 4 * std::sqrt(8 * 50'000));
  const double expected = static_cast<double>(fine.size()) / 5 / 32;
  double chi_squared = 0;
  for (const auto& [word, count] : words)
    chi_squared += (count - expected) * (count - expected) / expected;
  EXPECT_EQ(words.size(), 32);
  EXPECT_LT(chi_squared, 61) << "the 99.9 % point for 31 degrees of freedom";
  EXPECT_TRUE(fine.starts_with(Walk::random(3, 999).refined(3, 1).spelled()));
  EXPECT_EQ(Walk::parse("++-+").refined(1, 1).refined(1, 2).spelled(),
            "-++++-+-+---+-++-++++--+++---++-++--+++--+-+++-+---+--+--+++--+-++++")
      << "a seed names it for good";
}

}  // namespace
}  // namespace isct
