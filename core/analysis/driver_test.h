// What the verdict needs of the driver's test, beyond what `assess` gives.
#pragma once

#include "core/analysis/sle_tests.h"

namespace isct {

/// `assess_on_grid` for curves whose resolution is known.
Assessment assess_at(const Resolution& resolution, const DriverTally& tally,
                     std::optional<Interval> lags, double cell);

/// The driver's three checks, each with its known bias. If the lags are too short to be
/// tested, there is only the drift, which does not depend on them.
Readings checks_of(const Assessment& found, const Resolution& resolution);

}  // namespace isct
