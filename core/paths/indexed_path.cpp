#include "core/paths/indexed_path.h"

#include <utility>

#include "core/support/parallel.h"

namespace isct {
namespace {

constexpr std::size_t leaf_segments = 16;
constexpr std::size_t branches = 4;

std::size_t segments_at(std::size_t level) { return leaf_segments << (2 * level); }

}  // namespace

IndexedPath::IndexedPath(Points points) : points_(std::move(points)) {
  const std::size_t segments = points_.size() - 1;
  Buffer<Box> leaves(std::max<std::size_t>(1, (segments + leaf_segments - 1) / leaf_segments));
  parallel_chunks(leaves.size(), 8192, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
      const std::size_t first = i * leaf_segments;
      leaves[i] = Box::around({&points_[first], std::min(leaf_segments, segments - first) + 1});
    }
  });
  levels_.push_back(std::move(leaves));
  while (levels_.back().size() > 1) {
    const Buffer<Box>& below = levels_.back();
    Buffer<Box> above((below.size() + branches - 1) / branches, Box());
    for (std::size_t i = 0; i < below.size(); ++i) above[i / branches].include(below[i]);
    levels_.push_back(std::move(above));
  }
}

template <class Enter, class Visit>
void IndexedPath::descend(std::size_t level, std::size_t index, std::size_t first, std::size_t last,
                          const Enter& enter, const Visit& visit) const {
  const std::size_t begin = std::max(first, index * segments_at(level));
  const std::size_t end = std::min(last, (index + 1) * segments_at(level));
  if (begin >= end || !enter(levels_[level][index], end)) return;
  if (level == 0) {
    for (std::size_t n = begin + 1; n <= end; ++n) visit(n);
    return;
  }
  for (std::size_t i = 0; i < branches; ++i) {
    descend(level - 1, branches * index + i, first, last, enter, visit);
  }
}

std::vector<Polyline> IndexedPath::visible(std::size_t first, std::size_t last, const Box& window,
                                           double tolerance) const {
  Thinner thinner(window, tolerance, points_[first]);
  const auto enter = [&](const Box& box, std::size_t end) {
    if (thinner.is_hidden(box)) {
      thinner.jump(points_[end]);
      return false;
    }
    if (thinner.is_speck(box)) {
      thinner.add(points_[end]);
      return false;
    }
    return true;
  };
  descend(levels_.size() - 1, 0, first, last, enter,
          [&](std::size_t n) { thinner.add(points_[n]); });
  return thinner.finish();
}

std::vector<std::pair<std::size_t, std::size_t>> IndexedPath::runs_within(const Box& window) const {
  std::vector<std::pair<std::size_t, std::size_t>> runs;
  std::size_t reached = 0;
  const auto go_to = [&](std::size_t end, bool shows) {
    if (shows && (runs.empty() || runs.back().second != reached)) runs.emplace_back(reached, end);
    if (shows) runs.back().second = end;
    reached = end;
  };
  const auto enter = [&](const Box& box, std::size_t end) {
    Box both = window;
    both.include(box);
    if (box.meets(window) && both != window) return true;
    go_to(end, both == window);
    return false;
  };
  descend(levels_.size() - 1, 0, 0, points_.size() - 1, enter, [&](std::size_t n) {
    go_to(n, Box::around({&points_[n - 1], 2}).meets(window));
  });
  return runs;
}

std::vector<std::size_t> IndexedPath::outline(std::size_t last, const Box& window,
                                              double tolerance) const {
  const double least = tolerance * tolerance;
  std::vector<std::size_t> kept = {0};
  std::size_t latest = 0;
  const auto keep_latest = [&] {
    if (kept.back() != latest) kept.push_back(latest);
  };
  const auto visit = [&](std::size_t n) {
    // A long segment keeps both its ends, or it would be tilted all along.
    if (squared_length(points_[n] - points_[latest]) >= 16 * least) keep_latest();
    latest = n;
    if (squared_length(points_[n] - points_[kept.back()]) >= least) keep_latest();
  };
  const auto enter = [&](const Box& box, std::size_t end) {
    // A chord stays in its box, so it passes the window on the same side as the path.
    if (window.meets(box) && squared_length({box.width(), box.height()}) >= 2 * least) return true;
    visit(end);
    return false;
  };
  descend(levels_.size() - 1, 0, 0, last, enter, visit);
  keep_latest();
  return kept;
}

std::optional<std::size_t> IndexedPath::nearest(Complex z, double reach, std::size_t last) const {
  std::optional<std::size_t> found;
  double least = reach * reach;
  const auto enter = [&](const Box& box, std::size_t) { return box.squared_distance(z) <= least; };
  const auto visit = [&](std::size_t n) {
    const double distance = squared_length(points_[n] - z);
    if (distance <= least) {
      least = distance;
      found = n;
    }
  };
  visit(0);
  descend(levels_.size() - 1, 0, 0, last, enter, visit);
  return found;
}

}  // namespace isct
