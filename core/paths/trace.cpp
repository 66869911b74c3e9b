#include "core/paths/trace.h"

#include <cmath>

#include "core/support/parallel.h"

namespace isct {

// Sato and Katori 2010, Sec. II: the newest step acts first.
Complex direct_point(const Driver& driver, std::size_t n) {
  Complex z = 0;
  for (std::size_t i = n; i-- > 0;) z = SlitMap(driver.step(i))(z);
  return driver.position(0) + z;
}

Points trace(const BlockTree& tree, double start, const Progress& progress) {
  Points points(tree.size() + 1);
  points[0] = start;
  const auto trace_chunk = [&](std::size_t begin, std::size_t end) {
    const auto tips = std::span(points).subspan(begin + 1, end - begin);
    tree.tips(begin, tips);
    for (Complex& tip : tips) tip += start;
  };
  // Small chunks keep the threads even on a short path; large ones keep them off each other's
  // pages.
  const std::size_t chunk = tree.size() < 500'000 ? 512 : 8192;
  parallel_chunks(tree.size(), chunk, trace_chunk, progress);
  return points;
}

Points trace(const Driver& driver, TraceMethod method, const Progress& progress) {
  if (method == TraceMethod::fast) {
    constexpr double share_of_tree = 0.2;
    const BlockTree tree(driver, progress.stage(0, share_of_tree));
    return trace(tree, driver.position(0), progress.stage(share_of_tree, 1));
  }
  Points points(driver.size() + 1);
  const Progress quadratic{progress.cancelled, [&](double f) { progress.advance(f * f); }};
  parallel_for(
      points.size(), [&](std::size_t n) { points[n] = direct_point(driver, n); }, quadratic);
  return points;
}

double longest_segment(std::span<const Complex> points) {
  double longest = 0;
  for (std::size_t n = 1; n < points.size(); ++n) {
    longest = std::max(longest, squared_length(points[n] - points[n - 1]));
  }
  return std::sqrt(longest);
}

}  // namespace isct
