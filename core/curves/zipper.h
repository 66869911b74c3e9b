// From a curve back to its driver.
#pragma once

#include <cstdint>

#include "core/curves/cut.h"
#include "core/paths/trace.h"

namespace isct {

struct Unzipped {
  std::vector<Step> steps{};
  /// The points that the driver passes, by their numbers: 0, and then one for each step.
  std::vector<std::uint32_t> kept{0};
  std::size_t repeated = 0;   ///< points skipped as equal to the one before
  std::size_t swallowed = 0;  ///< points skipped since their image is on the axis, to rounding
};

/// The driver of the curve through these points, of which the first is on the real axis and none is
/// below it. The driver starts at that point. The same bits at any thread count.
Unzipped unzip(std::span<const Complex> points, Slit slit = Slit::tilted,
               TraceMethod method = TraceMethod::fast, const Progress& progress = {});

}  // namespace isct
