#include "core/drivers/walk.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "core/support/error.h"
#include "core/support/random.h"
#include "core/support/text.h"

namespace isct {
namespace {

/// A word whose first `count` steps, fewer than 64, are to the right.
std::uint64_t first_bits(std::size_t count) { return ~(~std::uint64_t{0} >> count); }

}  // namespace

Walk::Walk(std::vector<std::uint64_t> bits, std::size_t size)
    : bits_(std::move(bits)), size_(size) {
  bits_.resize(size / 64 + 1);
  bits_.back() &= first_bits(size % 64);
  bits_.push_back(0);
  rights_.resize(bits_.size());
  for (std::size_t i = 1; i < bits_.size(); ++i) {
    rights_[i] = rights_[i - 1] + static_cast<std::uint32_t>(std::popcount(bits_[i - 1]));
  }
}

Walk Walk::random(std::uint64_t seed, std::size_t steps, std::uint64_t sample) {
  std::vector<std::uint64_t> bits;
  bits.reserve(steps / 64 + 6);
  for (std::uint64_t index = 0; bits.size() * 64 < steps; ++index) {
    const RandomWords words = random_words(seed, RandomUse::walk, {index, sample, 0, 0});
    bits.insert(bits.end(), words.begin(), words.end());
  }
  return {std::move(bits), steps};
}

Walk Walk::parse(std::string_view text) {
  const std::string plain = with_plain_signs(text);
  std::vector<std::uint64_t> bits(plain.size() / 64 + 1);
  std::size_t size = 0;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    if (plain[i] == ' ') continue;
    const bool right = std::string_view("+Rr").find(plain[i]) != std::string_view::npos;
    if (!right && std::string_view("-Ll").find(plain[i]) == std::string_view::npos) {
      throw InputError("the walk has " + in_quotes(character_at(plain, i)) + " at position " +
                       std::to_string(i + 1) + "; steps are + and -, or R and L");
    }
    if (right) bits[size / 64] |= first_bits(1) >> (size % 64);
    ++size;
  }
  return {std::move(bits), size};
}

Walk Walk::from_word(std::uint64_t bits, std::size_t steps) {
  return steps == 0 ? Walk() : Walk({bits << (64 - steps)}, steps);
}

std::int64_t Walk::position(std::size_t n) const {
  const std::int64_t rights =
      std::int64_t{rights_[n / 64]} + std::popcount(bits_[n / 64] & first_bits(n % 64));
  return 2 * rights - static_cast<std::int64_t>(n);
}

Walk Walk::starting_with(const Walk& start) const {
  const std::size_t count = std::min(size_, start.size_);
  const std::size_t whole = count / 64;
  const std::uint64_t rest = first_bits(count % 64);
  std::vector<std::uint64_t> bits = bits_;
  std::copy_n(start.bits_.begin(), whole, bits.begin());
  bits[whole] = (start.bits_[whole] & rest) | (bits[whole] & ~rest);
  return {std::move(bits), size_};
}

Walk Walk::refined(std::uint64_t seed, std::uint64_t level) const {
  // In fair tosses, the pairs that do not cancel are overwritten with this walk's steps in turn.
  std::vector<std::uint64_t> bits;
  std::size_t step = 0;
  for (std::uint64_t index = 0; step < size_; ++index) {
    for (std::uint64_t tosses : random_words(seed, RandomUse::finer_walk, {index, level, 0, 0})) {
      for (std::uint64_t equal = ~(tosses ^ tosses << 1) & 0xAAAA'AAAA'AAAA'AAAA; equal != 0;) {
        const int place = std::countl_zero(equal);
        const std::uint64_t pair = first_bits(2) >> place;
        tosses = (tosses & ~pair) | (word(step, 1) != 0 ? pair : 0);
        equal &= ~pair;
        if (++step < size_) continue;
        const std::size_t size = 64 * bits.size() + place + 2;
        bits.push_back(tosses);
        return {std::move(bits), size};
      }
      bits.push_back(tosses);
    }
  }
  return {};
}

std::string Walk::spelled(Spelling spelling) const {
  std::string text(size_, spelling.left);
  for (std::size_t i = 0; i < size_; ++i) {
    if ((*this)[i] > 0) text[i] = spelling.right;
  }
  return text;
}

}  // namespace isct
