#include "core/fields/ties.h"

#include <bit>

#include "core/fields/squares.h"

namespace isct {

bool do_ties_decide_lines(const Heights& heights) {
  // A saddle counts as tied if the rounding of single-precision values could have decided it.
  constexpr double rounding = 1e-5;
  std::size_t turns = 0;
  std::size_t tied_turns = 0;
  for (std::size_t y = 0; y + 1 < heights.height(); ++y) {
    for (std::size_t x = 0; x + 1 < heights.width(); ++x) {
      const auto corners = squares::corners_of(heights, x, y);
      const bool is_saddle = squares::is_saddle(corners);
      if (corners == squares::no_square || !(is_saddle || std::popcount(corners) % 2 == 1))
        continue;
      const bool is_tied =
          heights.is_tossed(x, y) || heights.is_tossed(x + 1, y) || heights.is_tossed(x, y + 1) ||
          heights.is_tossed(x + 1, y + 1) ||
          (is_saddle && std::abs(squares::saddle_balance(heights, x, y)) < rounding);
      const std::size_t here = is_saddle ? 2 : 1;
      turns += here;
      tied_turns += is_tied ? here : 0;
    }
  }
  return 2 * tied_turns > turns;
}

}  // namespace isct
