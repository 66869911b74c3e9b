#pragma once
// Internal. It is installed only because released programs may include it.

#include <array>
#include <cstdint>

namespace isct {

/// What random numbers are for. The values are part of what a seed names: never change them.
enum class RandomUse : std::uint64_t {
  walk = 0,
  brownian = 1,
  boundary_flow = 2,
  finer_walk = 3,
  point_flow = 4,
  percolation = 5,
  lattice = 6,
  free_field = 7,
  other_drivers = 8,
  matched_field = 9
};

using RandomWords = std::array<std::uint64_t, 4>;

/// 256 random bits that depend on the arguments alone: Philox4×64-10 (Salmon et al., 2011) with the
/// key (seed, use) and the counter `address`.
RandomWords random_words(std::uint64_t seed, RandomUse use, const RandomWords& address);

/// A uniform number strictly between 0 and 1.
inline double open_uniform(std::uint64_t word) {
  return (static_cast<double>(word >> 12) + 0.5) * 0x1p-52;
}

/// Two independent standard normal numbers from two random words, by the Box-Muller transform.
std::array<double, 2> normal_pair(std::uint64_t first, std::uint64_t second);

}  // namespace isct
