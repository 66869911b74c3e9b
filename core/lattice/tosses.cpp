#include <utility>

#include "core/lattice/samplers.h"
#include "core/support/philox.h"

namespace isct {

void Tosses::refill(std::size_t count) {
  words_.erase(words_.begin(),
               words_.begin() + static_cast<std::ptrdiff_t>(std::exchange(used_, 0)));
  const std::size_t kept = words_.size();
  words_.resize(kept + (count + 63) / 64 * 64);
  for (std::size_t i = kept; i < words_.size(); ++address_[0]) {
    for (const std::uint64_t word :
         philox(address_, {seed_, static_cast<std::uint64_t>(RandomUse::lattice)})) {
      words_[i++] = static_cast<std::uint32_t>(word);
      words_[i++] = static_cast<std::uint32_t>(word >> 32);
    }
  }
}

}  // namespace isct
