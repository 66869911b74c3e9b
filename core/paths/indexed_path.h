#pragma once
// Internal. It is installed only because released programs may include it.

#include <optional>
#include <vector>

#include "core/paths/thinning.h"

namespace isct {

/// A path with a tree of bounding boxes over its segments, so that drawing it and pointing at it
/// cost what is visible, not what there is.
class IndexedPath {
 public:
  /// Takes at least one point.
  explicit IndexedPath(Points points);

  const Points& points() const { return points_; }
  const Box& bounds() const { return levels_.back().front(); }

  /// What can be seen of the path from point `first` to point `last`. See Thinner.
  std::vector<Polyline> visible(std::size_t first, std::size_t last, const Box& window,
                                double tolerance) const;

  /// The runs of segments that may show in a window, each as its first point and its last.
  std::vector<std::pair<std::size_t, std::size_t>> runs_within(const Box& window) const;

  /// The numbers of the points, from 0 to `last`, of a polyline that follows the path within
  /// `tolerance` in the window and cuts across by chords outside it. It winds round the window's
  /// points as the path does, so it can bound a fill.
  std::vector<std::size_t> outline(std::size_t last, const Box& window, double tolerance) const;

  /// Which of the points up to `last` is nearest z, if any is within `reach`.
  std::optional<std::size_t> nearest(Complex z, double reach, std::size_t last) const;

 private:
  /// Visits the boxes over the points `first` to `last`, in the path's order and from the top down.
  /// `enter(box, end)` says whether to look inside a box whose last point is `end`; `visit(n)` gets
  /// each point after `first` that is reached.
  template <class Enter, class Visit>
  void descend(std::size_t level, std::size_t index, std::size_t first, std::size_t last,
               const Enter& enter, const Visit& visit) const;

  Points points_;
  std::vector<Buffer<Box>> levels_;
};

}  // namespace isct
