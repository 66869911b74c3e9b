// The outcomes here are random, so a branch on one would be mispredicted half of the time. The
// loops count and select instead.
#include "core/lattice/swendsen_wang.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace isct {
namespace {

/// How many tosses are drawn at a time. They should fit into the fastest cache.
constexpr std::size_t tosses_at_once = 1024;

}  // namespace

SwendsenWang::SwendsenWang(std::vector<std::uint8_t> spins, std::uint32_t fixed_sites,
                           std::vector<Edge> edges, double bond_chance, Tosses tosses)
    : spins_(std::move(spins)),
      fixed_sites_(fixed_sites),
      edges_(std::move(edges)),
      bond_limit_(static_cast<std::uint64_t>(std::ceil(bond_chance * 0x1p32))),
      tosses_(std::move(tosses)),
      bonds_(edges_.size() + 1),
      parents_(spins_.size()) {}

// With six sweeps between curves, a curve's final angle has the correlations 0.28, 0.13 and 0.02
// with the next three for the Ising model, and 0.16, 0.06 and 0.09 for FK-Ising (±0.05, from 16
// chains of 25 curves at the radius 200). So the chain forgets its state in about one curve, and
// the first curve comes after some 16 such times.
void SwendsenWang::go_on(const Progress& progress) {
  const int sweeps = std::exchange(sweeps_due_, sweeps_between);
  for (int done = 0; done < sweeps; ++done) {
    progress.advance(1.0 * done / sweeps);
    draw_bonds();
    find_clusters();
    toss_spins();
  }
}

std::vector<std::uint8_t> SwendsenWang::bonded() const {
  std::vector<std::uint8_t> is_bonded(edges_.size());
  for (std::size_t i = 0; i < bond_count_; ++i) is_bonded[bonds_[i]] = 1;
  return is_bonded;
}

void SwendsenWang::draw_bonds() {
  const std::uint8_t* spins = spins_.data();
  std::size_t count = 0;
  for (std::size_t first = 0; first < edges_.size(); first += tosses_at_once) {
    const std::uint32_t* tosses = tosses_.ahead(tosses_at_once);
    const std::size_t end = std::min(edges_.size(), first + tosses_at_once);
    std::size_t used = 0;
    for (std::size_t i = first; i < end; ++i) {
      const std::size_t are_equal = spins[edges_[i].from] == spins[edges_[i].to] ? 1 : 0;
      bonds_[count] = static_cast<std::uint32_t>(i);
      count += are_equal & (tosses[used] < bond_limit_ ? 1 : 0);
      used += are_equal;
    }
    tosses_.skip(used);
  }
  bond_count_ = count;
}

void SwendsenWang::find_clusters() {
  std::iota(parents_.begin(), parents_.end(), 0);
  std::uint32_t* parents = parents_.data();
  // Most sites are at most three steps from their root, so those are taken without a test.
  const auto root_of = [parents](std::uint32_t site) {
    std::uint32_t root = parents[parents[parents[site]]];
    while (parents[root] != root) root = parents[root] = parents[parents[root]];
    return root;
  };
  for (std::size_t i = 0; i < bond_count_; ++i) {
    const Edge edge = edges_[bonds_[i]];
    const std::uint32_t a = root_of(edge.from);
    const std::uint32_t b = root_of(edge.to);
    parents[a] = parents[b] = parents[edge.from] = parents[edge.to] = std::min(a, b);
  }
}

/// A site's parent comes before it, and so already has the cluster's new spin.
void SwendsenWang::toss_spins() {
  std::uint8_t* spins = spins_.data();
  const std::uint32_t* parents = parents_.data();
  for (std::size_t first = fixed_sites_; first < spins_.size(); first += tosses_at_once) {
    const std::uint32_t* tosses = tosses_.ahead(tosses_at_once);
    const std::size_t end = std::min(spins_.size(), first + tosses_at_once);
    std::size_t used = 0;
    for (std::size_t site = first; site < end; ++site) {
      spins[site] = tosses[used] & 1;
      spins[site] = spins[parents[site]];
      used += parents[site] == site ? 1 : 0;
    }
    tosses_.skip(used);
  }
}

}  // namespace isct
