#include "core/analysis/lattice_ensemble.h"

#include "core/analysis/tested_ensembles.h"

namespace isct {

DriverTally measure(const LatticeEnsemble& ensemble, std::size_t samples, DriverTally tally,
                    const Progress& progress, const OnTallyGrowth& on_growth) {
  const Progress quiet = progress.silent();
  const auto sample = [&](std::size_t stream) {
    return tally_of_sample(ensemble, stream, quiet).driver;
  };
  return tally_samples(sample, samples, std::move(tally), progress, on_growth);
}

}  // namespace isct
