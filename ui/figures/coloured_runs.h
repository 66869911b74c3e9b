#pragma once

#include <functional>
#include <vector>

#include "ui/figures/canvas.h"

namespace isct {

/// A curve as one run of strokes for each colour. `thin` gives what shows of a run, on any thread.
std::vector<Stroke> coloured_runs(std::size_t colours,
                                  const std::function<std::vector<Polyline>(std::size_t run)>& thin,
                                  const Progress& progress);

std::size_t points_in(const std::vector<Stroke>& strokes);

}  // namespace isct
