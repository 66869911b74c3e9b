// The outer boundary of a hull, which is the part of the curve that can be reached from far away.
#pragma once

#include "core/paths/indexed_path.h"

namespace isct {

/// A dimension that is measured by stepping along a line with two rulers.
struct RulerDimension {
  double value;
  double standard_error;  ///< from the scatter between the long ruler's steps
  double short_ruler;
  double long_ruler;
};

struct OuterBoundary {
  /// For the first steps of a curve in the plain half-plane.
  OuterBoundary(const IndexedPath& path, std::size_t steps);

  /// A computed curve leaves gaps where it should touch itself. Those count as closed if they are
  /// narrower than this, which is twice the curve's longest segment.
  double resolution;
  /// The points that a disc of that diameter touches as it rolls over the curve from left to right.
  Polyline points;
  /// There is none if the boundary is too short for its resolution.
  std::optional<RulerDimension> dimension;
};

}  // namespace isct
