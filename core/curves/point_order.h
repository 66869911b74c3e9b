// Checks that a list of points is one curve, with its points in order along it.
#pragma once

#include "core/paths/thinning.h"

namespace isct {

/// A jump is a side that is far longer than the curve's sampling explains, as where a file joins
/// two curves. An SLE trace with equal time steps has sides of all lengths, and none is a jump.
struct Jumps {
  std::vector<std::size_t> ends{};  ///< the point at which each jump ends
  double shortest = 0;              ///< the length of the shortest jump
  double longest_other_side = 0;
  /// Whether more than its length speaks against a jump being a true side: it crosses the curve,
  /// leaves a closed loop, or goes back to the level at which the curve began.
  bool is_certain = false;
};

Jumps find_jumps(std::span<const Complex> points);

/// Whether the side that ends at the point `end` is several times longer than those near it.
bool is_longer_than_neighbours(std::span<const Complex> points, std::size_t end);

/// Whether a user's `split` parts a curve between two successive points.
inline bool is_split_between(Complex before, Complex after, double split) {
  return std::abs(after - before) > split;
}

/// The pieces of a curve that such a split leaves. Lone points are dropped.
std::vector<Polyline> split_into_pieces(std::span<const Complex> points, double split);

enum class Disorder {
  none,
  sorted,      ///< by x or y, and hopping between strands; a true zigzag looks the same
  scan_order,  ///< the pixels of a picture, row by row or column by column
  shuffled,    ///< successive points are as far apart as any two
};

Disorder find_disorder(std::span<const Complex> points);

/// Whether the last point is the first again.
bool is_closed_loop(std::span<const Complex> points);

}  // namespace isct
