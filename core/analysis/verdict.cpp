#include "core/analysis/verdict.h"

#include "core/analysis/driver_test.h"
#include "core/analysis/elongation.h"
#include "core/analysis/estimate_text.h"
#include "core/analysis/reasons.h"

namespace isct {
namespace {

/// The steps of a radial, dipolar or mapped curve grow as it nears its target. So its lags are
/// doubled, at most twice, until they span enough steps.
Assessment assess_driver(const CurveTally& tally, const std::optional<Interval>& lags,
                         const Resolution& resolution) {
  if (tally.driver.curves == 0) return {};
  Assessment usual = assess_at(resolution, tally.driver, lags, tally.cell);
  if (usual.is_testable || lags || tally.is_chordal) return usual;
  for (const double factor : {2, 4}) {
    Assessment longer = assess_at(resolution, tally.driver,
                                  Interval{factor * usual.lags.low, factor * usual.lags.high}, 0);
    if (longer.is_testable) return longer;
  }
  return usual;
}

/// The results of all tests and checks on one tally, before any is compared with another.
struct Measured {
  Measured(const CurveTally& tally, const FitRanges& ranges, const Resolution& resolution)
      : driver(assess_driver(tally, ranges.lags, resolution)),
        readings(checks_of(driver, resolution)) {
    for (std::size_t i = 0; i < sle_tests.size(); ++i) {
      tests[i] = sle_tests[i].run({tally, driver, ranges, {}, resolution});
      readings[all_quantities[i]] = tests[i].reading();
    }
    if (const auto& distances = tests[number_of(test_dimension)].fit_range)
      elongation = elongation_of(tally.shapes, *distances);
    if (!elongation) return;
    readings[Quantity::elongation] = {elongation->factor.value,
                                      elongation->factor.standard_error.value_or(0),
                                      known_bias(Quantity::elongation, 1, resolution)};
  }

  /// The ranges that were fitted, so that a control can be fitted over the same.
  FitRanges ranges(const FitRanges& chosen) const {
    return {tests[number_of(test_driver)].fit_range, tests[number_of(test_dimension)].fit_range,
            tests[number_of(test_winding)].fit_range, chosen.angles};
  }

  Assessment driver;
  Readings readings;
  std::array<TestResult, sle_tests.size()> tests{};
  std::optional<Elongation> elongation{};
};

/// The control is known to have κ = 6, at just the data's resolution. So if the two agree, the
/// control's own errors are the known biases, in place of the table's.
std::optional<ControlFindings> match_with_control(Measured& data, Grounds& grounds,
                                                  const CurveTally& tally, const FitRanges& ranges,
                                                  const Resolution& resolution) {
  if (tally.control.empty() || !tally.control.front().shapes.is_of_field()) return std::nullopt;
  Measured control(tally.control.front(), data.ranges(ranges), resolution);
  const Comparison match = compare_with_control(data.readings, control.readings, tally.samples);
  if (!match.p_value) return std::nullopt;
  if (match.fails()) {
    grounds.unlike_control = match.largest.front().first;
    return ControlFindings{control.driver, control.tests, false, *match.p_value};
  }
  for (const Quantity quantity : all_quantities) {
    std::optional<Reading>& reading = data.readings[quantity];
    const std::optional<Reading>& twin = control.readings[quantity];
    if (!reading || !twin) continue;
    const double bias = twin->value - exact_value(quantity, percolation_kappa);
    reading->systematic = std::abs(bias);
    if (!is_kappa(quantity)) continue;
    const auto test = static_cast<std::size_t>(quantity);
    for (TestResult* result : {&data.tests[test], &control.tests[test]}) {
      result->systematic_error = std::max(result->movement, reading->systematic);
      result->is_rough = result->is_rough || std::abs(bias) > widest_fine_error * percolation_kappa;
    }
    reading = data.tests[test].reading();
  }
  return ControlFindings{control.driver, control.tests, true, *match.p_value};
}

/// A line from a forced edge is SLE only at κ = 6. The dimension comes from lines that do not feel
/// the edges, so it says whether that can hold. A drift shows a level that is not critical at any
/// κ.
bool drop_forced_edges(Readings& readings, const CurveTally& tally) {
  const std::optional<Reading>& by_shape = readings[Quantity::dimension];
  if (tally.shapes.field.forced == 0 || !by_shape ||
      !excludes(*by_shape, percolation_kappa, tally.samples))
    return false;
  for (const Quantity quantity : {Quantity::driver, Quantity::left_passage, Quantity::kurtosis,
                                  Quantity::short_correlation, Quantity::long_correlation})
    readings[quantity].reset();
  return true;
}

void find_strength(Verdict& verdict) {
  Readings fine;
  for (std::size_t i = 0; i < sle_tests.size(); ++i) {
    const Quantity test = all_quantities[i];
    if (!verdict.compared[test] || verdict.tests[i].is_rough || verdict.tests[i].unsettled)
      continue;
    verdict.fine_tests.push_back(test);
    fine[test] = verdict.compared[test];
  }
  verdict.agreement = agreement_of(fine);
}

Outcome outcome_from(const Verdict& verdict, const Grounds& grounds, const CurveTally& tally) {
  if (grounds.are_copies) return Outcome::too_little_data;
  if (!grounds.failures.empty()) return Outcome::not_consistent;
  if (verdict.compared[Quantity::dimension] && (grounds.is_not_six || tally.driver.curves == 0))
    return Outcome::shapes_only;
  const bool is_like_control = verdict.control && verdict.control->agrees;
  if (!verdict.driver.has_enough_increments || (verdict.fine_tests.empty() && !is_like_control))
    return Outcome::too_little_data;
  return verdict.fine_tests.size() < 3 ? Outcome::weakly_consistent : Outcome::consistent;
}

/// A test that may have reached the value at which it stops gives only a lower bound, and lines
/// from a forced edge say nothing of κ unless they pass.
std::optional<Quantity> most_precise_test(const Verdict& verdict, const CurveTally& tally) {
  const bool are_edges_in_doubt =
      tally.shapes.field.forced > 0 && verdict.outcome < Outcome::weakly_consistent;
  const bool has_only_shapes = are_edges_in_doubt || verdict.outcome == Outcome::shapes_only;
  if (has_only_shapes && verdict.tests[number_of(test_dimension)].unsettled) return std::nullopt;
  std::optional<Quantity> best;
  double least = HUGE_VAL;
  for (std::size_t i = 0; i < sle_tests.size(); ++i) {
    const std::optional<Reading>& found = verdict.compared[all_quantities[i]];
    if (!found || verdict.tests[i].unsettled || found->value <= 0) continue;
    if (are_edges_in_doubt && i != number_of(test_dimension) && i != number_of(test_winding))
      continue;
    const bool is_bound = stops_at_eight(all_quantities[i]) &&
                          found->value + 2 * found->total_error() >= space_filling_kappa;
    if (is_bound || found->total_error() / found->value >= least) continue;
    least = found->total_error() / found->value;
    best = all_quantities[i];
  }
  return best;
}

void decide(Verdict& verdict, Grounds& grounds, const CurveTally& tally, const FitRanges& ranges) {
  Measured data(tally, ranges, verdict.resolution);
  verdict.control = match_with_control(data, grounds, tally, ranges, verdict.resolution);
  verdict.driver = data.driver;
  verdict.tests = data.tests;
  if (data.elongation) {
    verdict.elongation = data.elongation->factor;
    grounds.elongation_degrees = data.elongation->degrees;
  }
  verdict.readings = verdict.compared = data.readings;
  if (!data.driver.is_testable) verdict.compared[Quantity::driver].reset();
  grounds.is_not_six = drop_forced_edges(verdict.compared, tally);
  find_strength(verdict);
  // Copies make the errors too small, and the rule rests on the errors.
  grounds.are_copies = 10 * tally.copies > tally.samples;
  if (!grounds.are_copies) {
    // With fewer samples only the driver is measured, and its errors do not rest on their spread.
    Comparison found =
        compare(verdict.compared, tally.samples < 10 ? DriverTally::most_groups : tally.samples);
    verdict.p_value = found.p_value;
    if (found.fails()) grounds.failures = std::move(found.largest);
  }
  verdict.outcome = outcome_from(verdict, grounds, tally);
  if (grounds.failures.empty() && !grounds.are_copies &&
      !(verdict.control && verdict.control->agrees))
    verdict.headline_test = most_precise_test(verdict, tally);
}

}  // namespace

Verdict judge(const CurveTally& tally, const FitRanges& ranges) {
  Verdict verdict{.resolution = resolution_of(tally), .has_chosen_ranges = ranges != FitRanges()};
  Grounds grounds;
  if (tally.shapes.is_of_field() &&
      static_cast<double>(tally.shapes.tied_frames) == tally.shapes.field.frames) {
    verdict.outcome = Outcome::tied_lines;
    verdict.tests.fill({.reason = "ties decide the lines"});
  } else {
    decide(verdict, grounds, tally, ranges);
  }
  if (verdict.outcome >= Outcome::not_consistent)
    verdict.consistent = verdict.outcome != Outcome::not_consistent;
  verdict.is_weak = verdict.outcome == Outcome::weakly_consistent;
  verdict.is_untestable = verdict.outcome == Outcome::shapes_only;
  verdict.are_lines_tied = verdict.outcome == Outcome::tied_lines;
  verdict.tests_disagree = std::ranges::any_of(
      grounds.failures, [](const Discrepancy& each) { return each.second.has_value(); });
  verdict.messages = reasons_for(verdict, grounds, tally);
  verdict.reasons = texts_of(verdict.messages);
  return verdict;
}

std::optional<Estimate> Verdict::headline() const {
  if (!headline_test) return std::nullopt;
  return compared[*headline_test].value_or(Reading()).with_total_error();
}

std::string Verdict::statement() const {
  if (tests_disagree) return "the tests disagree";
  if (outcome == Outcome::not_consistent) return {};
  if (control && control->agrees) return "cannot be told from κ = 6 at these scales";
  if (const std::optional<Estimate> kappa = headline()) {
    const bool is_rough = std::ranges::count(fine_tests, headline_test) == 0;
    return "κ = " + estimate_text(*kappa) + (control ? " at these scales" : "") +
           (is_rough ? " (rough)" : "");
  }
  const auto has_range = [](const TestResult& test) { return test.unsettled.has_value(); };
  return std::ranges::any_of(tests, has_range) ? "κ has no plateau" : "no value of κ";
}

std::string Verdict::summary() const {
  if (are_lines_tied) return "ties decide the lines";
  if (is_untestable) return "only the shapes can be tested";
  if (!consistent) return "too little data";
  if (!*consistent) return "not consistent with SLE";
  return is_weak ? "consistent with SLE (weak)" : "consistent with SLE";
}

std::string Verdict::strength() const {
  if (outcome == Outcome::not_consistent) return p_value_text(p_value.value_or(0));
  if (consistent != true || fine_tests.empty()) return {};
  if (!agreement) return "1 precise test";
  return std::to_string(fine_tests.size()) + " tests agree within " + percent_text(*agreement);
}

}  // namespace isct
