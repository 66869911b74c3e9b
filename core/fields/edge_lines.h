// Level lines that start at an edge of the frame. Only these have a driver, and a side on which
// they pass a point.
#pragma once

#include "core/fields/heights.h"
#include "core/paths/thinning.h"

namespace isct {

enum class EdgeRule {
  /// The outermost row is made low to the left of a point and high to its right. The line from that
  /// point is SLE only if the edge does not matter to it, which is so at κ = 6 alone. Constant
  /// or missing rows round the frame are taken for padding, and the edge is inside them. If missing
  /// values leave no room there, the edges are those of the largest square without any.
  forced,
  /// The data have their own boundary condition. A line starts from each edge that changes sign
  /// exactly once.
  own,
};

/// The half-plane that has one edge of a frame as its axis.
struct EdgePlane {
  Complex origin;     ///< in the frame
  Complex direction;  ///< of the positive axis, in the frame

  CellShape cell{};  ///< the half-plane has true lengths, and the frame has cells

  Complex to_frame(Complex z) const { return origin + cell.to_cells(direction * z); }
  Complex from_frame(Complex z) const { return cell.from_cells(z - origin) * std::conj(direction); }
};

/// The plane of the edge that a point of a frame lies on, if it lies on one.
std::optional<EdgePlane> plane_of_edge_at(Complex z, std::size_t width, std::size_t height);

struct EdgeLine {
  EdgePlane plane;
  Polyline points;  ///< in that plane, from its axis on

  Polyline in_frame() const;
};

/// The lines from the four edges. Each is followed out to a radius that does not depend on its
/// course, since a choice by length or shape would bias the tests. For the same reason a start is
/// passed over if a value is missing anywhere within that radius.
std::vector<EdgeLine> edge_lines(const Heights& heights, EdgeRule rule);

/// Whether some edge changes sign exactly once, as it does where data have a boundary condition.
bool has_edge_with_one_change(const Heights& heights);

}  // namespace isct
