#include "core/analysis/verdict.h"

#include "core/analysis/agreement.h"
#include "core/analysis/field_verdict.h"
#include "core/analysis/grouped_sums.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// A curve that is smooth at short distances has a driver that persists at short lags, whatever it
/// does beyond. A lag Δt corresponds to a distance of about √Δt.
void excuse_smoothness(Verdict& verdict) {
  const double smooth_below = smooth_scale_in(verdict.tests);
  if (!verdict.driver.fails_by_persistence_alone ||
      std::sqrt(verdict.driver.lags.low) > 6 * smooth_below)
    return;
  verdict.consistent.reset();
  verdict.messages.emplace_back(
      "The curves are smooth at short distances, which would explain that. A verdict needs curves "
      "that are followed farther.");
}

/// A lattice makes the driver persist a little, over distances of a few of its spacings.
/// Percolation has a correlation of about 0.1 at three yardsticks, and one within the allowance
/// from six on.
void excuse_lattice(Verdict& verdict, const CurveTraits& traits) {
  const Assessment& driver = verdict.driver;
  if (verdict.consistent != false || !driver.fails_by_persistence_alone || traits.curves == 0 ||
      are_many(traits.uneven, traits))
    return;
  const double yardstick = std::exp2(traits.log_yardsticks / traits.curves);
  const auto is_large = [&](const LagPoint& point) {
    const Estimate correlation = point.correlation.value_or(Estimate());
    return point.lag >= driver.lags.low && point.lag <= driver.lags.high &&
           correlation.value - 2 * correlation.standard_error.value_or(0) > 0.1;
  };
  if (std::sqrt(driver.lags.low) > 5.5 * yardstick || std::ranges::any_of(driver.points, is_large))
    return;
  verdict.consistent.reset();
  verdict.messages.emplace_back(
      "The shorter lag covers only a few segments of the curves, so their lattice would explain "
      "that. A verdict needs curves that are followed farther.");
}

/// A polygon that crosses itself is too coarse to follow a curve that nearly fills the plane. Its
/// dimension then reads up to a fifth low, and no test is left to tell that from a true
/// disagreement.
bool may_be_too_coarse(const Verdict& verdict, const CurveTraits& traits) {
  const std::optional<Estimate>& by_dimension = verdict.tests[number_of(test_dimension)].kappa;
  if (!are_many(traits.crossing, traits) || !by_dimension || verdict.consistent == false)
    return false;
  const double by_driver =
      as_seen_by(number_of(test_dimension), verdict.driver.kappa.value_or(Estimate()).value);
  return by_dimension->value > 5 && by_dimension->value < by_driver &&
         by_dimension->value > 0.78 * by_driver;
}

void decide_on_curves(Verdict& verdict, const CurveTally& tally) {
  verdict.consistent = verdict.driver.consistent;
  verdict.messages.assign(verdict.driver.reasons.begin(), verdict.driver.reasons.end());
  excuse_smoothness(verdict);
  excuse_lattice(verdict, tally.shapes.traits);
  const std::vector<std::size_t> compared = comparable_tests(verdict);
  const std::string disagreement = disagreement_in(verdict, tally.samples);
  if (!disagreement.empty() && may_be_too_coarse(verdict, tally.shapes.traits)) {
    verdict.consistent.reset();
    verdict.messages = {
        disagreement,
        "The curves cross themselves, so they may be too coarse for their dimension "
        "to be right. A verdict needs finer curves."};
  } else if (!disagreement.empty()) {
    verdict.tests_disagree = true;
    if (verdict.consistent != false) verdict.messages.clear();
    verdict.consistent = false;
    verdict.messages.insert(
        verdict.messages.begin(),
        {disagreement,
         "The usual causes are unequal scales in x and y, curves that were chosen by their length, "
         "curves that lie in another domain than was given, "
         "a system that is off its critical point, and contours from a program that always joins "
         "diagonal cells of one sign."});
  } else if (verdict.consistent == true) {
    verdict.is_weak = compared.size() == 1;
    verdict.messages.insert(verdict.messages.begin(),
                            verdict.is_weak
                                ? "This verdict is weak: it rests on the driver alone, which "
                                  "stretched or badly chosen curves can pass too."
                                : "The values of κ from " + names_of_tests(compared) + " agree.");
  }
  if (verdict.tests[number_of(test_dimension)].kappa &&
      verdict.driver.kappa.value_or(Estimate()).value > space_filling_kappa) {
    verdict.messages.emplace_back(
        "From κ = 8 on the dimension is 2, so its test gives about 8 for every larger κ, and is "
        "compared with 8.");
  }
}

/// The steps of a radial, dipolar or mapped curve grow as it nears its target. So its lags are
/// doubled, at most twice, until they span enough steps.
Assessment assess_driver(const CurveTally& tally, const std::optional<Interval>& lags) {
  if (tally.driver.curves == 0) return {};
  Assessment usual = assess_on_grid(tally.driver, lags, tally.cell);
  if (usual.is_testable || lags || tally.is_chordal) return usual;
  for (const double factor : {2, 4}) {
    Assessment longer =
        assess(tally.driver, Interval{factor * usual.lags.low, factor * usual.lags.high});
    if (longer.is_testable) return longer;
  }
  return usual;
}

/// Copies make the errors too small, and the rule rests on the errors.
void doubt_copies(Verdict& verdict, const CurveTally& tally) {
  if (tally.copies == 0) return;
  const std::string sentence = "Of the " + grouped_text(tally.samples + tally.too_small) +
                               " curves, " + grouped_text(tally.copies) +
                               (tally.copies == 1 ? " is a copy" : " are copies") +
                               " of others, so the errors are too small.";
  verdict.messages.emplace_back(sentence);
  if (10 * tally.copies <= tally.samples) return;
  verdict.consistent.reset();
  verdict.is_weak = verdict.tests_disagree = false;
  verdict.messages = {sentence,
                      "A verdict needs independent curves. If you have simulated them, check that "
                      "each had its own seed."};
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
    verdict.messages.emplace_back(sentence);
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
  Verdict verdict{assess_driver(tally, ranges.lags)};
  for (std::size_t i = 0; i < sle_tests.size(); ++i)
    verdict.tests[i] =
        sle_tests[i].run({tally, verdict.driver, ranges, std::span(verdict.tests).first(i)});
  (tally.shapes.is_of_field() ? decide_on_field : decide_on_curves)(verdict, tally);
  doubt_copies(verdict, tally);
  add_skipped_tests(verdict);
  if (ranges != FitRanges())
    verdict.messages.emplace_back("A fit range was chosen by hand, which can bias the verdict.");
  if (tally.too_small > 0) {
    verdict.messages.emplace_back(
        "The curves differ widely in size, so the " + grouped_text(tally.too_small) +
        " that stay within " + exact_text(tally.least_size) +
        " of their start were left out. If curves end by themselves, the large ones are a biased "
        "choice; follow each from a fixed point out to one radius instead.");
  }
  verdict.reasons = texts_of(verdict.messages);
  return verdict;
}

std::string Verdict::summary() const {
  if (are_lines_tied) return "ties decide the lines";
  if (is_untestable) return "the rest cannot be tested";
  if (!consistent) return "too little data";
  if (!*consistent) return "not consistent with SLE";
  return is_weak ? "consistent with SLE (weak)" : "consistent with SLE";
}

}  // namespace isct
