#pragma once
// Internal. It is installed only because released programs may include it.

#include <array>

#include "core/analysis/cardy.h"

namespace isct {

/// The y of `flow_sample` for each s, padded to whole vectors.
using LogRatios = std::array<double, 24>;

/// One step of the flow for all y, of duration dτ and with the noise √κ dB.
void advance_flow(LogRatios& y, double kappa, double duration, double noise);

/// The spread √(κ dτ) of a step is (distance − bend)/bend_spreads, or the least. The drift bends
/// only near y = 0, so far from there a step can grow, as long as it is most unlikely to reach the
/// bend.
namespace flow_step {
inline constexpr double least_spread = 0.5;
inline constexpr double bend = 4;
inline constexpr double bend_spreads = 5;
}  // namespace flow_step

/// Samples of the same flow, side by side.
struct BoundaryLanes {
  static constexpr std::size_t size = 16;
  using Row = std::array<double, size>;

  std::array<Row, cardy_s.size()> y{};
  std::array<Row, 4> uniforms{};  ///< in (0, 1), for the noise of one stride
  Row outcome{};                  ///< how many y were below 0 when it was decided; until then −1
};

/// One stride of four steps. A sample is decided once it has no y in `undecided`.
void advance_boundaries(BoundaryLanes& lanes, double kappa, Interval undecided);

}  // namespace isct
