// An ensemble of independent chordal curves in a bounded domain, for the laws that one curve cannot
// show: left passage, the Green's function and restriction. docs/laws.md describes them.
#pragma once

#include "core/analysis/domain_grid.h"
#include "core/analysis/obstacle.h"
#include "core/domains/domain_settings.h"
#include "core/support/progress.h"

namespace isct {

/// All that decides the curves. The first is the seed's own Brownian curve.
struct EnsembleSetup {
  double kappa = 6;
  std::uint64_t seed = 1;
  DomainSettings domain{.kind = DomainKind::disc};
  /// The longest segment of a curve. The usual one is 3 % of the domain's radius.
  std::optional<double> tolerance{};

  bool operator==(const EnsembleSetup&) const = default;
};

/// Throws InputError unless the geometry is chordal and the domain is bounded.
void check_ensemble_domain(const DomainSettings& domain);

struct EnsembleTally {
  /// A tally with no curves yet. A grid from another tally in the same domain saves time. Throws
  /// InputError.
  explicit EnsembleTally(EnsembleSetup asked, std::shared_ptr<const DomainGrid> known = {});

  std::size_t samples() const { return reaches.size(); }
  /// How many of the curves avoid an obstacle.
  std::size_t avoiding(const Obstacle& obstacle) const;

  EnsembleSetup setup;
  std::shared_ptr<const DomainGrid> grid;
  double tolerance;
  /// For each point of the grid, how many curves passed to its left, and how many came near to it.
  std::vector<std::uint32_t> left;
  std::vector<std::uint32_t> near;
  std::vector<std::shared_ptr<const CurveReach>> reaches;
  /// The first curves, as many as a picture can show.
  std::vector<std::shared_ptr<const Polyline>> curves;
  std::size_t points = 0;      ///< of all curves
  std::size_t unresolved = 0;  ///< curves that fall short of the tolerance or of the target
};

/// Adds curves to a tally until it has `samples`. `on_sample` sees it as it grows.
EnsembleTally measure(std::size_t samples, EnsembleTally tally, const Progress& progress = {},
                      const std::function<void(const EnsembleTally&)>& on_sample = {});

/// What a user should know about these curves. It is usually empty.
std::string notice_on(const EnsembleTally& tally);

}  // namespace isct
