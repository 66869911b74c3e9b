// Puts a verdict into sentences. Nothing here changes it.
#pragma once

#include "core/analysis/rule.h"
#include "core/analysis/verdict.h"

namespace isct {

/// What a verdict rests on, beyond what it holds itself.
struct Grounds {
  std::vector<Discrepancy> failures{};
  std::optional<Quantity> unlike_control{};  ///< what differs most from the control, if that does
  bool is_not_six = false;  ///< so the lines from the forced edges were not compared
  bool are_copies = false;
  double elongation_degrees = 0;
};

/// The sentences that explain the outcome come first.
std::vector<Message> reasons_for(const Verdict& verdict, const Grounds& grounds,
                                 const CurveTally& tally);

}  // namespace isct
