#include "core/lattice/pivot_walk.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "core/lattice/samplers.h"

namespace isct {

inline PivotWalk::Motion PivotWalk::Motion::after(const Motion& first) const {
  return {a * first.a + b * first.c, a * first.b + b * first.d,     c * first.a + d * first.c,
          c * first.b + d * first.d, a * first.x + b * first.y + x, c * first.x + d * first.y + y};
}

inline PivotWalk::Extent PivotWalk::Extent::moved(const Motion& by) const {
  const int x0 = by.a * left + by.b * bottom + by.x;
  const int x1 = by.a * right + by.b * top + by.x;
  const int y0 = by.c * left + by.d * bottom + by.y;
  const int y1 = by.c * right + by.d * top + by.y;
  return {std::min(x0, x1), std::min(y0, y1), std::max(x0, x1), std::max(y0, y1)};
}

PivotWalk::PivotWalk(std::size_t steps) : nodes_(2 * steps, {{1, 0, 0, 1, 0, 1}, {0, 1, 0, 1}}) {
  for (std::size_t node = steps - 1; node > 0; --node) merge(node);
}

void PivotWalk::merge(std::size_t node) {
  const Node& early = nodes_[2 * node];
  const Node& late = nodes_[2 * node + 1];
  const Extent& own = early.extent;
  const Extent other = late.extent.moved(early.to_end);
  nodes_[node] = {early.to_end.after(late.to_end),
                  {std::min(own.left, other.left), std::min(own.bottom, other.bottom),
                   std::max(own.right, other.right), std::max(own.top, other.top)}};
}

inline PivotWalk::Part PivotWalk::placed(std::size_t node, const Motion& at) const {
  return {node, at, nodes_[node].extent.moved(at)};
}

inline bool PivotWalk::meet(const Part& early, const Part& late) const {
  const Extent& one = early.extent;
  const Extent& other = late.extent;
  const int gap = std::max({one.left - other.right, other.left - one.right, one.bottom - other.top,
                            other.bottom - one.top});
  return gap <= 0 && halves_meet(early, late);
}

bool PivotWalk::halves_meet(const Part& early, const Part& late) const {
  if (early.node >= size() && late.node >= size()) return true;
  // The longer is halved, and the halves next to the joint come first: they are likeliest to meet.
  const Part& longer = early.node < late.node ? early : late;
  const Part first = placed(2 * longer.node, longer.at);
  const Part second = placed(first.node + 1, longer.at.after(nodes_[first.node].to_end));
  return &longer == &early ? meet(second, late) || meet(first, late)
                           : meet(early, first) || meet(early, second);
}

bool PivotWalk::try_pivot(std::size_t step, unsigned symmetry) {
  const int flip_x = (symmetry & 1) != 0 ? -1 : 1;
  const int flip_y = (symmetry & 2) != 0 ? -1 : 1;
  const Motion turn =
      (symmetry & 4) != 0 ? Motion{0, flip_x, flip_y, 0, 0, 0} : Motion{flip_x, 0, 0, flip_y, 0, 0};
  constexpr Motion still{1, 0, 0, 1, 0, 0};

  const std::size_t leaf = size() + step;
  std::array<Node, 32> before;
  std::size_t changed = 0;
  before[changed++] = nodes_[leaf];
  nodes_[leaf] = {turn.after(before[0].to_end), before[0].extent.moved(turn)};
  bool is_allowed = true;
  for (std::size_t node = leaf / 2; node > 0 && is_allowed; node /= 2) {
    before[changed++] = nodes_[node];
    merge(node);
    is_allowed = !meet({2 * node, still, nodes_[2 * node].extent},
                       placed(2 * node + 1, nodes_[2 * node].to_end));
  }
  if (is_allowed && nodes_[1].extent.bottom > 0) return true;
  for (std::size_t level = 0; level < changed; ++level) nodes_[leaf >> level] = before[level];
  return false;
}

Polyline PivotWalk::points_within(double radius) const {
  Polyline points = {0};
  Motion frame{1, 0, 0, 1, 0, 0};
  for (std::size_t leaf = size();
       leaf < nodes_.size() && squared_length(points.back()) < radius * radius; ++leaf) {
    frame = frame.after(nodes_[leaf].to_end);
    points.emplace_back(frame.x, frame.y);
  }
  return points;
}

Sampler self_avoiding_sampler(const LatticeSetup& setup, std::uint64_t stream) {
  // N steps reach about N^(3/4). Only the start of a much longer walk has the half-plane's law.
  const auto radius = static_cast<double>(setup.radius);
  const std::size_t steps =
      std::bit_ceil(static_cast<std::size_t>(std::pow(4 * radius, 4.0 / 3)) + 32);
  // With these numbers of attempts, a curve's final angle is uncorrelated with those of the next
  // three, to within 0.05 (16 chains of 25 curves at the radius 200).
  return [=, walk = PivotWalk(steps), tosses = Tosses(setup, stream), due = 20 * steps](
             bool, const Progress& progress) mutable {
    const std::size_t attempts = std::exchange(due, steps / 4);
    for (std::size_t done = 0; done < attempts; ++done) {
      if (done % 2048 == 0)
        progress.advance(static_cast<double>(done) / static_cast<double>(attempts));
      // Pivots fall more often near the start, which is all that is used.
      const double place = tosses.fraction();
      walk.try_pivot(static_cast<std::size_t>(place * place * static_cast<double>(steps)),
                     1 + tosses.below(7));
    }
    const Polyline curve = walk.points_within(radius);
    return LatticeSample{curve, curve};
  };
}

}  // namespace isct
