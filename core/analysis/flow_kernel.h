#pragma once

#include <array>

namespace isct {

/// The y of `flow_sample` for each s, padded to whole vectors.
using LogRatios = std::array<double, 24>;

/// One step of the flow for all y, of duration dτ and with the noise √κ dB.
void advance_flow(LogRatios& y, double kappa, double duration, double noise);

}  // namespace isct
