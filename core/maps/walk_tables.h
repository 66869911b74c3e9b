#pragma once

#include <array>
#include <vector>

#include "core/maps/block.h"
#include "core/maps/network.h"

namespace isct {

/// What all walks of one κ have in common: there are only 2^k words of k steps, so the series and
/// the tips of the short ones are computed once.
class WalkTables {
 public:
  /// Words of 2, 4 and 8 steps have a series.
  static constexpr unsigned top_level = 3;
  /// Words of up to this many steps have a tip. Tuned.
  static constexpr std::size_t tip_steps = 14;

  explicit WalkTables(Step right);

  const SlitMap& map(std::uint64_t bit) const { return maps_[bit]; }
  const Block& block(unsigned level, std::uint64_t word) const { return blocks_[level - 1][word]; }
  Complex tip(std::uint64_t word, std::size_t steps) const {
    return tips_[Network::vertex(word, steps)];
  }

 private:
  std::array<SlitMap, 2> maps_;
  std::array<std::vector<Block>, top_level> blocks_;
  Network tips_;
};

}  // namespace isct
