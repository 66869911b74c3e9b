#include "core/support/random.h"

#include <Random123/philox.h>

#include <cmath>
#include <numbers>

namespace isct {

RandomWords random_words(std::uint64_t seed, RandomUse use, const RandomWords& address) {
  const r123::Philox4x64::ctr_type counter = {{address[0], address[1], address[2], address[3]}};
  const r123::Philox4x64::key_type key = {{seed, static_cast<std::uint64_t>(use)}};
  const auto words = r123::Philox4x64()(counter, key);
  return {words[0], words[1], words[2], words[3]};
}

std::array<double, 2> normal_pair(std::uint64_t first, std::uint64_t second) {
  const double radius = std::sqrt(-2 * std::log(open_uniform(first)));
  const double angle = 2 * std::numbers::pi * open_uniform(second);
  return {radius * std::cos(angle), radius * std::sin(angle)};
}

}  // namespace isct
