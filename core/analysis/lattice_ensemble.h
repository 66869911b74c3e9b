#pragma once

#include "core/analysis/unzipped_ensemble.h"
#include "core/lattice/models.h"

namespace isct {

/// A model's curves, each unzipped. A sample is one curve, or the curves of one Markov chain, so
/// that the errors, which are taken over samples, allow for the chain's memory.
struct LatticeEnsemble {
  static constexpr std::size_t curves_of_chain = 25;

  LatticeSetup lattice{};
  Slit slit = Slit::vertical;

  /// The samples that hold at least this many curves.
  std::size_t samples_for(std::size_t curves) const {
    return facts_of(lattice.model).is_chain ? (curves + curves_of_chain - 1) / curves_of_chain
                                            : curves;
  }

  bool operator==(const LatticeEnsemble&) const = default;
};

DriverTally measure(const LatticeEnsemble& ensemble, std::size_t samples, DriverTally tally = {},
                    const Progress& progress = {}, const OnTallyGrowth& on_growth = {});

}  // namespace isct
