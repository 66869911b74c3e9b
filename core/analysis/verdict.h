// Is it SLE? One rule judges curves from every source, and is never told what κ they ought to have.
// docs/four-tests.md states the rule and its measured rates.
#pragma once

#include "core/analysis/sle_tests.h"
#include "core/support/message.h"

namespace isct {

struct Verdict {
  Assessment driver{};  ///< the driver's test in full, with its own three checks
  std::array<TestResult, sle_tests.size()> tests{};
  std::optional<bool> consistent{};  ///< nothing for too little data
  bool tests_disagree = false;
  bool is_weak = false;                ///< "consistent" rests on the driver alone
  std::vector<std::string> reasons{};  ///< sentences
  /// For a field: more frames would give no verdict, since only the shapes can be tested.
  bool is_untestable = false;
  /// For a field: how many times longer its lines are in one direction than across it.
  std::optional<Estimate> elongation{};
  /// For a field: ties decide the lines of every frame, so no test was run.
  bool are_lines_tied = false;
  /// The same as `reasons`, as data.
  std::vector<Message> messages{};

  /// The verdict in a few words, such as "consistent with SLE".
  std::string summary() const;
};

/// The tally must have a curve, or be that of a field.
Verdict judge(const CurveTally& tally, const FitRanges& ranges = {});

}  // namespace isct
