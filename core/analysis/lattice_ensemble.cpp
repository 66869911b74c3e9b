#include "core/analysis/lattice_ensemble.h"

namespace isct {

DriverTally measure(const LatticeEnsemble& ensemble, std::size_t samples, DriverTally tally,
                    const Progress& progress, const OnTallyGrowth& on_growth) {
  const Progress quiet = progress.silent();
  const std::size_t curves =
      facts_of(ensemble.lattice.model).is_chain ? LatticeEnsemble::curves_of_chain : 1;
  const auto sample = [&](std::size_t stream) {
    const Sampler next = sampler_of(ensemble.lattice, stream);
    DriverTally all;
    for (std::size_t i = 0; i < curves; ++i)
      all.add_sample(tally_of_curve(next(false, quiet).in_half_plane, ensemble.slit, quiet));
    return all;
  };
  return tally_samples(sample, samples, std::move(tally), progress, on_growth);
}

}  // namespace isct
