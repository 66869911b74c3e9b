#pragma once

#include "core/analysis/verdict.h"

namespace isct {

/// Completes a verdict on the level lines of a field, whose four tests have been run. It skips the
/// tests that the frames' edges do not allow. docs/fields.md states the rule.
void decide_on_field(Verdict& verdict, const CurveTally& tally);

}  // namespace isct
