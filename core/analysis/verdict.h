// Is it SLE? One rule judges curves from every source, and is never told what κ they ought to have.
// docs/four-tests.md states the rule and its measured rates.
#pragma once

#include "core/analysis/sle_tests.h"
#include "core/support/message.h"

namespace isct {

enum class Outcome {
  too_little_data,
  tied_lines,   ///< ties decide the lines of every frame of a field, so no test was run
  shapes_only,  ///< a field has no lines from its edges that could be SLE
  not_consistent,
  weakly_consistent,  ///< fewer than three tests are fine
  consistent
};

/// Its name in the JSON and in Python.
constexpr const char* key_of(Outcome outcome) {
  constexpr std::array keys = {"too_little_data", "tied_lines",        "shapes_only",
                               "not_consistent",  "weakly_consistent", "consistent"};
  return keys.at(static_cast<std::size_t>(outcome));
}

/// What the same steps find in the matched control of a field.
struct ControlFindings {
  Assessment driver{};
  std::array<TestResult, sle_tests.size()> tests{};
  bool agrees = false;  ///< then the data cannot be told from κ = 6 at these scales
  double p_value = 0;
};

struct Verdict {
  Assessment driver{};  ///< the driver's test in full, with its own three checks
  std::array<TestResult, sle_tests.size()> tests{};
  // `consistent`, `is_weak`, `is_untestable` and `are_lines_tied` follow from `outcome`.
  std::optional<bool> consistent{};  ///< nothing if there is no verdict
  bool tests_disagree = false;       ///< two values of κ differ by too much
  bool is_weak = false;
  std::vector<std::string> reasons{};  ///< sentences
  bool is_untestable = false;
  /// For a field: how many times longer its lines are in one direction than across it.
  std::optional<Estimate> elongation{};
  bool are_lines_tied = false;
  /// The same as `reasons`, as data.
  std::vector<Message> messages{};

  Outcome outcome = Outcome::too_little_data;
  Resolution resolution{};
  bool has_chosen_ranges = false;   ///< the measured rates of the rule do not hold then
  Readings readings{};              ///< all that was measured
  Readings compared{};              ///< those that the rule has compared
  std::optional<double> p_value{};  ///< nothing if it had nothing to compare
  /// The tests that were compared and are fine: they are not rough, and have a plateau.
  std::vector<Quantity> fine_tests{};
  /// The fraction of κ within which those are known to agree.
  std::optional<double> agreement{};
  /// The most precise test. Nothing if no one κ stands for the curves, or if a control agrees.
  std::optional<Quantity> headline_test{};
  std::optional<ControlFindings> control{};

  /// That test's κ, with its total error.
  std::optional<Estimate> headline() const;
  /// What can be said of κ, such as "κ = 6.04 ± 0.10". It is empty if the curves fail a check.
  std::string statement() const;
  /// The verdict in a few words, such as "consistent with SLE".
  std::string summary() const;
  /// How much it rests on, such as "4 tests agree within 12 %" or "p < 0.001". It may be empty.
  std::string strength() const;
};

/// The tally must have a curve, or be that of a field.
Verdict judge(const CurveTally& tally, const FitRanges& ranges = {});

/// A paragraph for a paper, which says how the verdict was reached and gives the references.
/// `curves` says what was tested, such as "300 loop-erased walks", and `program` names this
/// version.
std::string methods_paragraph(const Verdict& verdict, const CurveTally& tally,
                              const std::string& curves, Slit slit, const std::string& program);

}  // namespace isct
