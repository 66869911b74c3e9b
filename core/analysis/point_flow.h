#pragma once
// Internal. It is installed only because released programs may include it.

#include "core/analysis/lanes.h"

namespace isct {

/// Samples how near the curve comes to a point z, with no curve drawn.
///
/// Let θ be the angle of g_t(z) − U_t. In the time dτ = dt/|g_t(z) − U_t|², y = log tan(θ/2) and
/// the point's conformal radius r obey
///
///     dy = (4 − κ/2) tanh y dτ + √κ dB,        d log r = −4 sech² y dτ,
///
/// and r is the distance to the curve or the axis within a factor of 4. Each sample has its own z,
/// with cos θ uniform. One fixed angle would add a transient at coarse scales, and at κ = 0 would
/// lie on the curve always or never.
///
/// A sample's outcome is how many times r halves, up to `finest_level`.
void sample_point_flow(double kappa, std::uint64_t seed, std::size_t finest_level,
                       std::size_t begin, std::size_t end, const OnOutcomes& merge,
                       const Progress& progress = {});

}  // namespace isct
