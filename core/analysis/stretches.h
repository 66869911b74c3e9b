// The stretches of a curve over which its dimension and its winding are measured.
#pragma once

#include <cmath>

#include "core/analysis/curve_tally.h"

namespace isct {

/// A point of the curve, and the direction from it to the next mark, with all full turns counted.
struct Mark {
  Complex point;
  double angle;
};

/// Counting steps measures a length only if they are even. So this keeps each first point that is
/// a yardstick from the one kept before. The full turns are counted along the
/// original sides, since the thinned polygon may cross itself where the curve does not.
std::vector<Mark> marks_along(std::span<const Complex> points, double yardstick);

/// The ends of a stretch are drawn together if it is a large part of a closed line. So such a line
/// must be this many times as long.
inline constexpr std::size_t least_multiple_if_closed = 8;

/// A stretch whose two halves have the same number of steps. Its marks are in one array.
struct MarkedStretch {
  const Mark& start;
  const Mark& middle;
  const Mark& end;
  double yardstick;

  void add_to(ScaleSums& sums) const;
};

/// Calls `visit(level, stretch)`. Level k has the stretches whose halves are about 2^k long,
/// measured with the yardstick. The curve must be `least_multiple` times as long as a stretch.
template <class Visit>
void for_each_stretch(const std::vector<Mark>& marks, double yardstick, std::size_t least_multiple,
                      const Visit& visit) {
  auto level = static_cast<int>(std::lround(std::log2(yardstick)));
  for (std::size_t half = 1; 2 * half * least_multiple < marks.size(); half *= 2, ++level) {
    // Long stretches are few, so they overlap more.
    for (std::size_t n = 0; n + 2 * half < marks.size(); n += std::max<std::size_t>(2, half / 4))
      visit(level, MarkedStretch{marks[n], marks[n + half], marks[n + 2 * half], yardstick});
  }
}

}  // namespace isct
