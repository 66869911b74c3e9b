#include "core/analysis/many_curves.h"

#include "core/analysis/ensemble.h"
#include "core/curves/chosen_domain.h"
#include "core/support/error.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

struct EnsembleCurve {
  Polyline points;
  std::vector<std::uint8_t> left;
  std::vector<std::uint8_t> near;
  std::shared_ptr<const CurveReach> reach;
  bool is_unresolved;
};

std::shared_ptr<const DomainGrid> grid_over(const DomainSettings& domain) {
  check_ensemble_domain(domain);
  return std::make_shared<DomainGrid>(domain_of(domain, 1));
}

double usual_tolerance(const DomainGrid& grid) {
  return read_plain_number(text_with_digits(0.03 * grid.radius(), 1)).value_or(0.03);
}

}  // namespace

void check_ensemble_domain(const DomainSettings& domain) {
  if (domain.geometry != Geometry::chordal || !domain.is_bounded())
    throw InputError(
        "an ensemble needs chordal curves in a bounded domain: the disc, the square, the triangle "
        "or a polygon");
}

EnsembleTally::EnsembleTally(EnsembleSetup asked, std::shared_ptr<const DomainGrid> known)
    : setup(std::move(asked)),
      grid(known ? std::move(known) : grid_over(setup.domain)),
      tolerance(setup.tolerance.value_or(usual_tolerance(*grid))),
      left(grid->size()),
      near(grid->size()) {}

std::size_t EnsembleTally::avoiding(const Obstacle& obstacle) const {
  return std::ranges::count_if(reaches, [&](const auto& reach) { return !reach->hits(obstacle); });
}

EnsembleTally measure(std::size_t samples, EnsembleTally tally, const Progress& progress,
                      const std::function<void(const EnsembleTally&)>& on_sample) {
  const Progress quiet = progress.silent();
  const DomainGrid& grid = *tally.grid;
  const auto grow = [&](std::size_t sample) {
    const BrownianCurve curve{{tally.setup.seed, sample}, tally.setup.kappa, tally.setup.domain};
    const RefinedPath path = curve.traced(tally.tolerance, quiet);
    return EnsembleCurve{{path.points.begin(), path.points.end()},
                         grid.passed_on_left(path.points),
                         grid.approached(path.points),
                         std::make_shared<CurveReach>(path.in_half_plane),
                         !curve.notice_on(path, tally.tolerance).empty()};
  };
  const auto count = [&](EnsembleCurve curve) {
    // More would be an even haze, and would take an SVG file over 5 MB.
    constexpr std::size_t most_kept_points = 200'000;
    for (std::size_t i = 0; i < grid.size(); ++i) {
      tally.left[i] += curve.left[i];
      tally.near[i] += curve.near[i];
    }
    tally.reaches.push_back(curve.reach);
    tally.unresolved += curve.is_unresolved ? 1 : 0;
    const std::size_t before = std::exchange(tally.points, tally.points + curve.points.size());
    if (before < most_kept_points)
      tally.curves.push_back(std::make_shared<Polyline>(std::move(curve.points)));
    if (on_sample) on_sample(tally);
  };
  run_ensemble(tally.samples(), samples, grow, count, progress);
  return tally;
}

std::string notice_on(const EnsembleTally& tally) {
  if (tally.unresolved * 100 <= tally.samples()) return tally.grid->domain()->shape().warning();
  return grouped_text(tally.unresolved) + " of the " + grouped_text(tally.samples()) +
         " curves fall short of the tolerance or of the target, at the limits of double precision "
         "or of memory";
}

}  // namespace isct
