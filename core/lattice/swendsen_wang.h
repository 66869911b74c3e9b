#pragma once

#include <cstdint>
#include <vector>

#include "core/lattice/samplers.h"

namespace isct {

/// Swendsen and Wang's Markov chain for the Ising model on any graph. In each sweep, equal
/// neighbours are bonded by chance, and then each cluster tosses a coin for its new spin.
class SwendsenWang {
 public:
  struct Edge {
    std::uint32_t from;
    std::uint32_t to;
  };

  /// The first `fixed_sites` sites keep their spins, and so do their clusters.
  SwendsenWang(std::vector<std::uint8_t> spins, std::uint32_t fixed_sites, std::vector<Edge> edges,
               double bond_chance, Tosses tosses);

  /// Sweeps until the next sample is due.
  void go_on(const Progress& progress);

  std::uint8_t spin(std::uint32_t site) const { return spins_[site]; }
  /// For each edge, whether the last sweep has bonded it.
  std::vector<std::uint8_t> bonded() const;

 private:
  void draw_bonds();
  void find_clusters();
  void toss_spins();

  std::vector<std::uint8_t> spins_;
  std::uint32_t fixed_sites_;
  std::vector<Edge> edges_;
  std::uint64_t bond_limit_;  // a toss below this makes a bond
  Tosses tosses_;
  int sweeps_due_ = first_sweeps;

  std::vector<std::uint32_t> bonds_;  // the numbers of the bonded edges, and then spare room
  std::size_t bond_count_ = 0;
  std::vector<std::uint32_t> parents_;  // a lesser site of the same cluster, or the site itself
};

}  // namespace isct
