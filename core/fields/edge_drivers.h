// The lines from the edges of a frame, each with its driver, as the tests of SLE take them.
#pragma once

#include "core/fields/edge_lines.h"

namespace isct {

struct DrivenEdgeLine {
  /// It has only the points that the driver passes.
  EdgeLine line;
  Polyline driver;  ///< t + iU at each of them
};

/// They are unzipped with vertical slits.
std::vector<DrivenEdgeLine> driven_edge_lines(const Field& frame, double level, EdgeRule edge,
                                              const Progress& progress = {});

}  // namespace isct
