#include "core/curves/crossings.h"

#include <bit>

namespace isct {
namespace {

/// A binary tree of boxes over a polyline's segments. Node 1 is the root, and node i has the
/// children 2i and 2i + 1.
class SegmentTree {
 public:
  SegmentTree(std::span<const Complex> points, std::size_t most_comparisons)
      : comparisons_left(most_comparisons),
        points_(points),
        leaves_(std::bit_ceil(points.size() / leaf + 1)),
        boxes_(2 * leaves_) {
    for (std::size_t n = 1; n < points.size(); ++n)
      boxes_[leaves_ + n / leaf].include(Box::around(points.subspan(n - 1, 2)));
    for (std::size_t node = 2 * leaves_ - 1; node > 1; --node)
      boxes_[node / 2].include(boxes_[node]);
  }

  /// Looks for crossings of a node's segments with those of a later node of its level, or its own.
  void search(std::size_t early, std::size_t late, std::size_t span) {
    const std::size_t first_late = (late * span - leaves_) * leaf;
    if (comparisons_left == 0) return;
    if (!boxes_[early].meets(boxes_[late]) || (found && found->second <= first_late)) return;
    if (span > 1) {
      for (const std::size_t l : {2 * late, 2 * late + 1}) {
        for (std::size_t e = 2 * early; e <= std::min(l, 2 * early + 1); ++e)
          search(e, l, span / 2);
      }
      return;
    }
    comparisons_left -= std::min(comparisons_left, leaf * leaf);
    const std::size_t first_early = (early - leaves_) * leaf;
    for (std::size_t n = first_late;
         n < std::min(first_late + leaf, found ? found->second : points_.size()); ++n) {
      for (std::size_t m = std::max<std::size_t>(first_early, 1);
           m < first_early + leaf && m + 1 < n; ++m) {
        if (segments_cross(points_[m - 1], points_[m], points_[n - 1], points_[n])) found = {m, n};
      }
    }
  }

  std::size_t leaves() const { return leaves_; }

  std::optional<std::pair<std::size_t, std::size_t>> found;
  std::size_t comparisons_left;

 private:
  static constexpr std::size_t leaf = 4;

  std::span<const Complex> points_;
  std::size_t leaves_;
  std::vector<Box> boxes_;
};

}  // namespace

bool segments_cross(Complex a, Complex b, Complex c, Complex d) {
  // 1 on the left, −1 on the right, and 0 on the line to within rounding.
  const auto side = [](Complex from, Complex to, Complex z) {
    const double one = (to - from).real() * (z - from).imag();
    const double other = (to - from).imag() * (z - from).real();
    return std::abs(one - other) <= 1e-9 * (std::abs(one) + std::abs(other)) ? 0
           : one > other                                                     ? 1
                                                                             : -1;
  };
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

std::optional<std::pair<std::size_t, std::size_t>> first_crossing(std::span<const Complex> points) {
  return search_for_crossing(points, std::numeric_limits<std::size_t>::max()).found;
}

CrossingSearch search_for_crossing(std::span<const Complex> points, std::size_t most_comparisons) {
  SegmentTree tree(points, most_comparisons);
  tree.search(1, 1, tree.leaves());
  return {tree.found, tree.comparisons_left > 0};
}

}  // namespace isct
