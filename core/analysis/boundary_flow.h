#pragma once
// Internal. It is installed only because released programs may include it.

#include <cstddef>
#include <cstdint>
#include <optional>

#include "core/analysis/cardy.h"
#include "core/analysis/lanes.h"

namespace isct {

/// One sample of Cardy's event, for all of `cardy_s` at once, with no curve drawn (4 < κ < 8).
///
/// Under the Loewner flow let X be the distance from the driver to the image of x, and D the gap
/// from there to the image of x + ε. In the time dτ = dt/X², y = log(D/X) obeys
///
///     dy = (κ/2 − 2 − 2/(1 + eʸ)) dτ + √κ dB,        y(0) = log(s/(1 − s)).
///
/// y → +∞ means that x is swallowed first, which is the event; y → −∞ that both go together.
///
/// Returns the first of `cardy_s` that is an event, or their number if none is. Returns nothing if
/// the flow is still undecided after very many steps.
std::optional<std::size_t> flow_sample(double kappa, std::uint64_t seed, std::uint64_t sample);

/// The same for the samples from `begin` to `end`, many at a time and on all threads.
void sample_boundary_flow(double kappa, std::uint64_t seed, std::size_t begin, std::size_t end,
                          const OnOutcomes& merge, const Progress& progress = {},
                          const CardyValues& values = cardy_s);

}  // namespace isct
