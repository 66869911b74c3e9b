// The matched control of a field: Gaussian frames with its size, its missing cells and its
// covariance at short distances. Their correlations have a short range, so their lines at the
// median are in percolation's class, where κ is 6. docs/fields.md describes the method.
#pragma once

#include <memory>

#include "core/fields/field.h"
#include "core/support/progress.h"

namespace isct {

/// There are as many frames as the data have, or more if those are few and small. They depend on
/// the data alone.
std::shared_ptr<const Frames> matched_frames(std::shared_ptr<const Frames> data,
                                             const Progress& progress = {});

}  // namespace isct
