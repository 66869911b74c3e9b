#pragma once
// Internal. It is installed only because released programs may include it.

#include <vector>

#include "core/paths/thinning.h"

namespace isct {

/// A self-avoiding walk from 0 that stays above the axis, for the pivot algorithm. It is kept as a
/// tree of its halves, each with a box, so that a pivot costs about log² N (after Clisby, 2010).
class PivotWalk {
 public:
  /// A straight walk. `steps` is a power of two.
  explicit PivotWalk(std::size_t steps);

  std::size_t size() const { return nodes_.size() / 2; }

  /// Applies symmetry 1 to 7 of the square to the walk from a step on, if that leaves it allowed.
  bool try_pivot(std::size_t step, unsigned symmetry);

  /// Its points, up to the first that is at least `radius` away.
  Polyline points_within(double radius) const;

 private:
  /// z → (a·x + b·y, c·x + d·y) + (x₀, y₀).
  struct Motion {
    int a, b, c, d, x, y;
    Motion after(const Motion& first) const;
  };
  struct Extent {
    int left, bottom, right, top;
    Extent moved(const Motion& by) const;
  };
  struct Node {
    Motion to_end;  ///< from the frame at its end to that at its start
    Extent extent;  ///< of its points but the first
  };

  /// A node in its place.
  struct Part {
    std::size_t node;
    Motion at;
    Extent extent;
  };

  void merge(std::size_t node);
  Part placed(std::size_t node, const Motion& at) const;
  bool meet(const Part& early, const Part& late) const;
  bool halves_meet(const Part& early, const Part& late) const;

  std::vector<Node> nodes_;  // node i has the halves 2i and 2i + 1
};

}  // namespace isct
