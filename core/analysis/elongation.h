// Whether the lines of a field favour a direction. Lines from its four edges would hide a stretch,
// since that raises κ at two of them and lowers it at the others.
#pragma once

#include "core/analysis/curve_tally.h"
#include "core/analysis/statistics.h"

namespace isct {

struct Elongation {
  Estimate factor;  ///< how many times longer the lines are in one direction than across it
  double degrees;   ///< that direction, from x towards y
};

/// From the stretches of all long lines that span these distances. Nothing if they are too few.
std::optional<Elongation> elongation_of(const ShapeTally& shapes, Interval distances);

}  // namespace isct
