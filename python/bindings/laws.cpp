// The ensemble, the outer boundary and the two targets, with the keys of the program's JSON.
#include "core/paths/laws.h"

#include "core/analysis/ensemble_map.h"
#include "core/analysis/restriction.h"
#include "core/lattice/two_targets.h"
#include "core/paths/outer_boundary.h"
#include "python/bindings/bindings.h"
#include "python/bindings/interruptible.h"

namespace isct {
namespace {

py::dict fields_of_map(const EnsembleTally& tally, EnsembleMap::Kind kind) {
  const EnsembleMap map(tally, kind);
  const auto in_domain = [&](const Field& field) {
    std::vector<double> values;
    for (const DomainGrid::Cell& cell : tally.grid->cells())
      values.push_back(field.values[cell.number]);
    return moved_into_array(std::move(values));
  };
  const auto gap = [&](double EnsembleMap::Gaps::*which) {
    return map.gaps ? std::optional(*map.gaps.*which) : std::nullopt;
  };
  return py::dict("measured"_a = in_domain(map.measured), "exact"_a = in_domain(map.exact),
                  "typical_gap"_a = gap(&EnsembleMap::Gaps::typical),
                  "largest_gap"_a = gap(&EnsembleMap::Gaps::largest),
                  "gap_by_chance"_a = gap(&EnsembleMap::Gaps::by_chance),
                  "fitted_constant"_a = map.fitted_constant, "caveat"_a = map.caveat);
}

py::dict fields_of_obstacle(const EnsembleTally& tally, const Obstacle& obstacle) {
  const std::size_t avoiding = tally.avoiding(obstacle);
  const auto [low, high] = binomial_interval(avoiding, tally.samples());
  std::vector<bool> hits;
  hits.reserve(tally.samples());
  for (const auto& reach : tally.reaches) hits.push_back(reach->hits(obstacle));
  const bool is_exact = has_restriction(tally.setup.kappa);
  return py::dict(
      "probability"_a = static_cast<double>(avoiding) / static_cast<double>(tally.samples()),
      "low"_a = low, "high"_a = high, "hits"_a = hits,
      "exact"_a = is_exact ? std::optional(exact_avoidance(obstacle.ratio)) : std::nullopt,
      "outline"_a =
          moved_into_array(obstacle.outline(*tally.grid->domain(), tally.grid->boundary())));
}

py::dict measure_ensemble(const DomainSettings& domain, double kappa, std::uint64_t seed,
                          std::size_t samples, std::optional<double> tolerance, double x,
                          double ratio) {
  check_obstacle_place(x);
  const EnsembleTally tally = interruptibly([&](const Progress& progress) {
    EnsembleTally all = measure(samples, EnsembleTally({kappa, seed, domain, tolerance}), progress);
    if (const std::string notice = notice_on(all); !notice.empty()) progress.notify(notice);
    return all;
  });
  Polyline points;
  for (const DomainGrid::Cell& cell : tally.grid->cells())
    points.push_back(tally.grid->point(cell.number));
  py::list curves;
  for (const auto& curve : tally.curves) curves.append(moved_into_array(*curve));
  return py::dict("z"_a = moved_into_array(std::move(points)), "curves"_a = curves,
                  "boundary"_a = moved_into_array(tally.grid->boundary()),
                  "tolerance"_a = tally.tolerance, "epsilon"_a = tally.grid->near(),
                  "left"_a = fields_of_map(tally, EnsembleMap::Kind::left),
                  "density"_a = fields_of_map(tally, EnsembleMap::Kind::density),
                  "obstacle"_a = fields_of_obstacle(tally, {x, ratio}));
}

py::dict outer_boundary_of(const InputArray<Complex>& curve, std::optional<double> kappa) {
  OuterBoundary outer = interruptibly([points = values_of(curve)](const Progress&) {
    return OuterBoundary(IndexedPath(Points(points.begin(), points.end())), points.size() - 1);
  });
  const auto found = kappa && !touches_itself(*kappa) ? std::nullopt : outer.dimension;
  return py::dict("z"_a = moved_into_array(std::move(outer.points)),
                  "resolution"_a = outer.resolution,
                  "dimension"_a = found ? std::optional(found->value) : std::nullopt,
                  "standard_error"_a = found ? std::optional(found->standard_error) : std::nullopt,
                  "exact"_a = kappa ? std::optional(exact_outer_dimension(*kappa)) : std::nullopt);
}

py::tuple explore_twice(std::size_t radius, std::uint64_t seed, double p,
                        std::array<double, 2> targets) {
  TwoExplorations both = interruptibly([&](const Progress& progress) {
    return TwoExplorations({Model::percolation, radius, seed, p}, targets, progress);
  });
  return py::make_tuple(moved_into_array(std::move(both.curves[0])),
                        moved_into_array(std::move(both.curves[1])), both.shared_steps);
}

}  // namespace

void bind_laws(py::module_& module) {
  module.def("ensemble", measure_ensemble);
  module.def("outer_boundary", outer_boundary_of);
  module.def("two_targets", explore_twice);
}

}  // namespace isct
