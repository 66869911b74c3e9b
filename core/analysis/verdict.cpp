#include "core/analysis/verdict.h"

#include <boost/math/distributions/students_t.hpp>

#include "core/analysis/estimate_text.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

// Two values of κ disagree if they differ by more than an allowance plus some standard errors of
// their difference. The allowance is for the bias of a lattice, which exceeds the error of a large
// ensemble.
constexpr double relative_allowance = 0.07;
constexpr double least_allowance = 0.2;
// The winding of true SLE reads up to 17 % low if the curve was refined to a tolerance. Files can
// hold such curves too, so a low winding has this allowance for every source.
constexpr double allowance_for_low_winding = 0.25;
constexpr double chance_of_false_alarm = 0.01;  // for one pair: 2.7 errors with 40 samples or more

struct Disagreement {
  std::size_t higher;
  std::size_t lower;
  double excess;  ///< the difference over what is allowed
};

/// The driver's value counts only if its lags were long enough to test it.
std::vector<std::size_t> comparable_tests(const Verdict& verdict) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < verdict.tests.size(); ++i) {
    const bool is_driver = sle_tests[i].run == test_driver;
    if (verdict.tests[i].kappa && (!is_driver || verdict.driver.is_testable)) found.push_back(i);
  }
  return found;
}

Estimate kappa_of(const Verdict& verdict, std::size_t test) {
  return verdict.tests[test].kappa.value_or(Estimate());
}

std::optional<Disagreement> worst_disagreement(const Verdict& verdict, std::size_t samples) {
  // Errors from few samples are uncertain themselves, which Student's distribution allows for.
  const auto groups =
      static_cast<double>(std::clamp<std::size_t>(samples, 2, DriverTally::most_groups));
  const double errors =
      boost::math::quantile(boost::math::students_t(groups - 1), 1 - chance_of_false_alarm / 2);
  std::optional<Disagreement> worst;
  for (const std::size_t i : comparable_tests(verdict)) {
    for (const std::size_t j : comparable_tests(verdict)) {
      const Estimate high = kappa_of(verdict, i);
      const Estimate low = kappa_of(verdict, j);
      const double relative =
          sle_tests[j].run == test_winding ? allowance_for_low_winding : relative_allowance;
      const double allowed =
          std::max(least_allowance, relative * (high.value + low.value) / 2) +
          errors * std::hypot(high.standard_error.value_or(0), low.standard_error.value_or(0));
      const double excess = (high.value - low.value) / allowed;
      if (excess > (worst ? worst->excess : 1)) worst = {i, j, excess};
    }
  }
  return worst;
}

/// "the driver, the winding and left passage".
std::string names_of_tests(const std::vector<std::size_t>& tests) {
  std::string text;
  for (const std::size_t test : tests) {
    if (!text.empty()) text += test == tests.back() ? " and " : ", ";
    text += (sle_tests[test].run == test_left_passage ? "" : "the ") +
            std::string(sle_tests[test].name);
  }
  return text;
}

std::vector<std::string> reasons_for(const Disagreement& found, const Verdict& verdict) {
  return {
      "The tests disagree: " + names_of_tests({found.higher}) +
          " gives κ = " + estimate_text(kappa_of(verdict, found.higher)) + ", but " +
          names_of_tests({found.lower}) + " gives " +
          estimate_text(kappa_of(verdict, found.lower)) + ".",
      "The usual causes are unequal scales in x and y, curves that were chosen by their length, "
      "and a system that is off its critical point."};
}

/// A curve that is smooth at short distances has a driver that persists at short lags, whatever it
/// does beyond. A lag Δt corresponds to a distance of about √Δt.
void excuse_smoothness(Verdict& verdict) {
  const double smooth_below = smooth_scale_in(verdict.tests);
  if (!verdict.driver.fails_by_persistence_alone ||
      std::sqrt(verdict.driver.lags.low) > 6 * smooth_below)
    return;
  verdict.consistent.reset();
  verdict.reasons.emplace_back(
      "The curves are smooth at short distances, which would explain that. A verdict needs curves "
      "that are followed farther.");
}

/// One sentence for each reason, with all the tests that were skipped for it.
void add_skipped_tests(Verdict& verdict) {
  std::vector<std::string_view> said;
  for (const TestResult& result : verdict.tests) {
    if (result.reason.empty() || std::ranges::count(said, result.reason) > 0) continue;
    said.emplace_back(result.reason);
    std::vector<std::size_t> skipped;
    for (std::size_t i = 0; i < verdict.tests.size(); ++i) {
      if (verdict.tests[i].reason == result.reason) skipped.push_back(i);
    }
    std::string sentence = names_of_tests(skipped) + (skipped.size() > 1 ? " are" : " is") +
                           " skipped: " + result.reason + ".";
    sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
    verdict.reasons.push_back(sentence);
  }
}

}  // namespace

TestResult test_driver(const TestInput& input) {
  TestResult result{.kappa = input.driver.kappa, .fit_range = input.driver.lags};
  if (!result.kappa) result.reason = "both lags divide the curves alike, so there is no slope";
  for (const LagPoint& point : input.driver.points)
    result.points.push_back({point.lag, point.kappa});
  return result;
}

Verdict judge(const CurveTally& tally, const FitRanges& ranges) {
  Verdict verdict{assess(tally.driver, ranges.lags)};
  for (std::size_t i = 0; i < sle_tests.size(); ++i)
    verdict.tests[i] =
        sle_tests[i].run({tally, verdict.driver, ranges, std::span(verdict.tests).first(i)});

  verdict.consistent = verdict.driver.consistent;
  verdict.reasons = verdict.driver.reasons;
  excuse_smoothness(verdict);
  const std::vector<std::size_t> compared = comparable_tests(verdict);
  if (const auto disagreement = worst_disagreement(verdict, tally.samples)) {
    verdict.tests_disagree = true;
    if (verdict.consistent != false) verdict.reasons.clear();
    verdict.consistent = false;
    const std::vector<std::string> reasons = reasons_for(*disagreement, verdict);
    verdict.reasons.insert(verdict.reasons.begin(), reasons.begin(), reasons.end());
  } else if (verdict.consistent == true) {
    verdict.is_weak = compared.size() == 1;
    verdict.reasons.insert(verdict.reasons.begin(),
                           verdict.is_weak
                               ? "This verdict is weak: it rests on the driver alone, which "
                                 "stretched or badly chosen curves can pass too."
                               : "The values of κ from " + names_of_tests(compared) + " agree.");
  }
  add_skipped_tests(verdict);
  if (ranges != FitRanges())
    verdict.reasons.emplace_back("A fit range was chosen by hand, which can bias the verdict.");
  if (tally.too_small > 0) {
    verdict.reasons.push_back(
        "The curves differ widely in size, so the " + grouped_text(tally.too_small) +
        " that stay within " + exact_text(tally.least_size) +
        " of their start were left out. If curves end by themselves, the large ones are a biased "
        "choice; follow each from a fixed point out to one radius instead.");
  }
  return verdict;
}

}  // namespace isct
