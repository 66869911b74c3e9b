#pragma once

#include <span>

namespace isct {

/// Replaces each row of n values by its orthonormal discrete sine transform, which is its own
/// inverse: value k becomes √(2/(n + 1)) Σ x_j sin(π (j + 1)(k + 1)/(n + 1)). It takes
/// O(n log n) for every n.
void sine_transform_rows(std::span<double> rows, std::size_t n);

}  // namespace isct
