#pragma once

#include <span>

#include "core/fields/heights.h"
#include "core/support/geometry.h"

namespace isct {

/// Many polylines in one block of memory.
struct Lines {
  Points points{};
  std::vector<std::size_t> starts{0};  ///< of each line among the points, and then their end

  std::size_t size() const { return starts.size() - 1; }
  std::span<const Complex> operator[](std::size_t line) const {
    return std::span(points).subspan(starts[line], starts[line + 1] - starts[line]);
  }
  void add(std::span<const Complex> line) {
    points.insert(points.end(), line.begin(), line.end());
    starts.push_back(points.size());
  }
};

/// All the lines on which the heights are zero, with the higher values on their right. The open
/// lines come first; they end at the frame's edge or at a missing value. A closed line repeats its
/// first point.
Lines level_lines(const Heights& heights, const Progress& progress = {});

}  // namespace isct
