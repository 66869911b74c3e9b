// What a frame suggests about its own preparation. Nothing here changes it.
#pragma once

#include "core/fields/preparation.h"
#include "core/support/message.h"

namespace isct {

/// The values at either end of the frame's range that look like marks for "no data": the customary
/// ones, and those that are frequent and stand apart from the rest.
std::vector<double> likely_marks(const Field& field);

/// Clauses for the user on a frame as it is stored, each with its remedy.
std::vector<Message> hints_on(const Field& field, const Preparation& steps);

}  // namespace isct
