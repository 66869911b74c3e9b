#include "core/analysis/tested_ensembles.h"

#include "core/analysis/ensemble.h"
#include "core/paths/refinement.h"

namespace isct {
namespace {

TestedCurve tested_curve_of(LatticeSample sample) {
  // Three models are mapped from a half-disc. Their own curves are taken as far as the mapped ones
  // go.
  sample.curve.resize(std::min(sample.curve.size(), sample.in_half_plane.size()));
  return {std::move(sample.in_half_plane), std::move(sample.curve)};
}

}  // namespace

CurveTally tally_curves(const std::function<CurveTally(std::size_t)>& sample, std::size_t samples,
                        CurveTally tally, const Progress& progress,
                        const OnCurveTallyGrowth& on_growth) {
  const auto merge = [&](const CurveTally& one) {
    tally.add_sample(one);
    if (on_growth) on_growth(tally);
  };
  run_ensemble(tally.samples, samples, sample, merge, progress);
  return tally;
}

Polyline TestedControl::curve(std::uint64_t sample, const Progress& progress) const {
  const Points points =
      tolerance
          ? trace_brownian({curves.seed, sample}, curves.kappa, 1, *tolerance, progress).points
          : trace(Driver(curves.driver(sample)), TraceMethod::fast, progress);
  return {points.begin(), points.end()};
}

CurveTally tally_of_sample(const LatticeEnsemble& ensemble, std::size_t stream,
                           const Progress& progress) {
  const std::size_t curves =
      facts_of(ensemble.lattice.model).is_chain ? LatticeEnsemble::curves_of_chain : 1;
  const Sampler next = sampler_of(ensemble.lattice, stream);
  CurveTally all;
  for (std::size_t i = 0; i < curves; ++i)
    all.add_sample(CurveTally::of(tested_curve_of(next(false, progress)), ensemble.slit, progress));
  return all;
}

CurveTally measure(const TestedControl& control, std::size_t samples, CurveTally tally,
                   const Progress& progress, const OnCurveTallyGrowth& on_growth) {
  const Progress quiet = progress.silent();
  const auto sample = [&](std::size_t i) {
    return CurveTally::of({control.curve(i, quiet)}, control.curves.slit, quiet);
  };
  return tally_curves(sample, samples, std::move(tally), progress, on_growth);
}

CurveTally measure(const TestedModel& model, std::size_t samples, CurveTally tally,
                   const Progress& progress, const OnCurveTallyGrowth& on_growth) {
  const Progress quiet = progress.silent();
  const auto sample = [&](std::size_t stream) {
    return tally_of_sample(model.ensemble, stream, quiet);
  };
  return tally_curves(sample, samples, std::move(tally), progress, on_growth);
}

}  // namespace isct
