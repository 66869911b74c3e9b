#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace isct {

/// The two letters that spell a walk's steps.
struct Spelling {
  char left;
  char right;
};
inline constexpr Spelling signs{'-', '+'};
inline constexpr Spelling letters{'L', 'R'};

/// A sequence of steps σ = ±1.
class Walk {
 public:
  Walk() = default;

  /// The coin tosses that a seed names: the same on every machine and in every release, and a
  /// longer walk begins with the shorter one. Sample 0 is the walk that the window shows.
  static Walk random(std::uint64_t seed, std::size_t steps, std::uint64_t sample = 0);

  /// Reads + and −, or R and L in either case; spaces are ignored. Throws InputError.
  static Walk parse(std::string_view text);

  /// The walk that `word` returns as these bits.
  static Walk from_word(std::uint64_t bits, std::size_t steps);

  std::size_t size() const { return size_; }

  /// Step i, counted from 0: +1 or −1.
  int operator[](std::size_t i) const { return word(i, 1) != 0 ? 1 : -1; }

  /// 1 to 64 steps from `first` on as bits: 1 is a step to the right, and the earliest is highest.
  /// `first` is at most `size()`; steps past the end read as 0.
  std::uint64_t word(std::size_t first, std::size_t count) const {
    const std::size_t offset = first % 64;
    const std::uint64_t spill = (bits_[first / 64 + 1] >> 1) >> (63 - offset);
    return ((bits_[first / 64] << offset) | spill) >> (64 - count);
  }

  /// w_n, the sum of the first n steps.
  std::int64_t position(std::size_t n) const;

  /// This walk with its first steps replaced by those of `start`.
  Walk starting_with(const Walk& start) const;

  /// A walk of about four times the steps, each half as high, that contains this one (Knight's
  /// construction): read in pairs, without those that cancel, it is this walk again. If this is a
  /// fair walk, so is that. The seed and the level, counted from 1, name the cancelling pairs for
  /// good.
  Walk refined(std::uint64_t seed, std::uint64_t level) const;

  std::string spelled(Spelling spelling = signs) const;

  bool operator==(const Walk&) const = default;

 private:
  Walk(std::vector<std::uint64_t> bits, std::size_t size);

  std::vector<std::uint64_t> bits_ = {0, 0};    // 64 steps a word, and spare words for `word`
  std::vector<std::uint32_t> rights_ = {0, 0};  // steps to the right before each word
  std::size_t size_ = 0;
};

}  // namespace isct
