// Philox4×64-10, the counter-based random generator of Salmon, Moraes, Dror and Shaw (2011).
#pragma once

#include <array>
#include <cstdint>

namespace isct {

struct WideProduct {
  std::uint64_t high;
  std::uint64_t low;

  bool operator==(const WideProduct&) const = default;
};

/// All 128 bits of a product, from the products of the factors' halves.
constexpr WideProduct product_by_halves(std::uint64_t a, std::uint64_t b) {
  constexpr std::uint64_t lower = 0xFFFF'FFFF;
  const std::uint64_t first = (a >> 32) * (b & lower) + ((a & lower) * (b & lower) >> 32);
  const std::uint64_t second = (a & lower) * (b >> 32) + (first & lower);
  return {(a >> 32) * (b >> 32) + (first >> 32) + (second >> 32), a * b};
}

/// The same by one instruction, where the compiler has a type for it.
constexpr WideProduct wide_product(std::uint64_t a, std::uint64_t b) {
#ifdef __SIZEOF_INT128__
  return {static_cast<std::uint64_t>(static_cast<__uint128_t>(a) * b >> 64), a * b};
#else
  return product_by_halves(a, b);
#endif
}

/// Scrambles a counter in ten rounds. Each key gives another one-to-one map of the counters.
constexpr std::array<std::uint64_t, 4> philox(std::array<std::uint64_t, 4> counter,
                                              std::array<std::uint64_t, 2> key) {
  for (int round = 0; round < 10; ++round) {
    const WideProduct first = wide_product(0xD2E7470EE14C6C93, counter[0]);
    const WideProduct second = wide_product(0xCA5A826395121157, counter[2]);
    counter = {second.high ^ counter[1] ^ key[0], second.low, first.high ^ counter[3] ^ key[1],
               first.low};
    key = {key[0] + 0x9E3779B97F4A7C15, key[1] + 0xBB67AE8584CAA73B};
  }
  return counter;
}

}  // namespace isct
