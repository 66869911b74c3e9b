#pragma once
// Internal. It is installed only because released programs may include it.

#include <span>
#include <vector>

#include "core/drivers/driver.h"
#include "core/support/geometry.h"

namespace isct {

/// The track of each point under Loewner's equation, ∂g/∂t = 2/(g − U), through this many of the
/// driver's steps. It is for pictures: the driver is held still over each of some 4000 pieces, and
/// a track's points are at least `pixel` apart, but for its last.
std::vector<Polyline> flow_lines(const Driver& driver, std::size_t steps,
                                 std::span<const Complex> starts, double pixel);

}  // namespace isct
