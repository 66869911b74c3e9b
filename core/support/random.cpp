#include "core/support/random.h"

#include <cmath>
#include <numbers>

#include "core/support/philox.h"

namespace isct {

RandomWords random_words(std::uint64_t seed, RandomUse use, const RandomWords& address) {
  return philox(address, {seed, static_cast<std::uint64_t>(use)});
}

std::array<double, 2> normal_pair(std::uint64_t first, std::uint64_t second) {
  const double radius = std::sqrt(-2 * std::log(open_uniform(first)));
  const double angle = 2 * std::numbers::pi * open_uniform(second);
  return {radius * std::cos(angle), radius * std::sin(angle)};
}

}  // namespace isct
