// What the samplers share.
#pragma once
// Internal. It is installed only because released programs may include it.

#include <numeric>

#include "core/lattice/models.h"
#include "core/support/random.h"

namespace isct {

Sampler loop_erased_sampler(const LatticeSetup& setup, std::uint64_t stream);
Sampler self_avoiding_sampler(const LatticeSetup& setup, std::uint64_t stream);
Sampler ising_sampler(const LatticeSetup& setup, std::uint64_t stream);
Sampler harmonic_sampler(const LatticeSetup& setup, std::uint64_t stream);
Sampler fk_ising_sampler(const LatticeSetup& setup, std::uint64_t stream);
Sampler percolation_sampler(const LatticeSetup& setup, std::uint64_t stream);
Sampler spanning_tree_sampler(const LatticeSetup& setup, std::uint64_t stream);

/// Swendsen-Wang sweeps before the first sample, and between two. swendsen_wang.cpp has figures.
inline constexpr int first_sweeps = 100;
inline constexpr int sweeps_between = 6;

/// A stream of random bits, taken in order.
class Tosses {
 public:
  Tosses(const LatticeSetup& setup, std::uint64_t stream)
      : seed_(setup.seed), address_{0, stream, static_cast<std::uint64_t>(setup.model), 0} {}

  std::uint32_t next() {
    const std::uint32_t word = *ahead(1);
    skip(1);
    return word;
  }
  std::uint32_t below(std::uint64_t count) {
    return static_cast<std::uint32_t>(next() * count >> 32);
  }
  double fraction() { return next() * 0x1p-32; }

  /// The next words, at least `count` of them, which stay in the stream until they are skipped.
  const std::uint32_t* ahead(std::size_t count) {
    if (used_ + count > words_.size()) refill(count);
    return &words_[used_];
  }
  void skip(std::size_t count) { used_ += count; }

 private:
  void refill(std::size_t count);

  std::uint64_t seed_;
  RandomWords address_;
  std::vector<std::uint32_t> words_;
  std::size_t used_ = 0;
};

/// Sets of sites that merge. A set is named by its least site. No sampler needs it, but programs
/// that were written for version 1.0 may.
class Clusters {
 public:
  void reset(std::size_t sites) {
    parents_.resize(sites);
    std::iota(parents_.begin(), parents_.end(), 0);
  }
  std::uint32_t of(std::uint32_t site) {
    while (parents_[site] != site) site = parents_[site] = parents_[parents_[site]];
    return site;
  }
  void join(std::uint32_t a, std::uint32_t b) {
    const auto [least, other] = std::minmax({of(a), of(b)});
    parents_[other] = least;
  }

 private:
  std::vector<std::uint32_t> parents_;
};

/// A curve in the half-disc, sent to the half-plane by z/(1 + (z/R)²) and cut at the radius R.
Polyline out_of_half_disc(const Polyline& curve, double radius);

}  // namespace isct
