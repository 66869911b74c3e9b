#pragma once

#include "core/drivers/driver.h"
#include "core/maps/block_tree.h"
#include "core/support/geometry.h"
#include "core/support/progress.h"

namespace isct {

enum class TraceMethod {
  fast,    ///< the block tree: O(N log N)
  direct,  ///< the paper's plain iteration, the reference: O(N²)
};

/// The path of a driver: its start U(0), then U(0) + S_1∘S_2∘…∘S_n(0) for each step n.
/// The same bits at any thread count. Throws Cancelled if `progress` asks for it.
Points trace(const Driver& driver, TraceMethod method = TraceMethod::fast,
             const Progress& progress = {});

/// The path of a finished tree, starting at `start`.
Points trace(const BlockTree& tree, double start = 0, const Progress& progress = {});

/// Point n alone, by the plain iteration.
Complex direct_point(const Driver& driver, std::size_t n);

double longest_segment(std::span<const Complex> points);

}  // namespace isct
