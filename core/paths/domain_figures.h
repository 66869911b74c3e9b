// The mapped grid and the fills of a path that lies in a domain.
#pragma once

#include "core/domains/domain.h"
#include "core/maps/chain.h"
#include "core/paths/grid.h"
#include "core/paths/hull.h"

namespace isct {

/// The image of the geometry's own square grid under the map after this many steps. That grid is
/// the rays and half-circles about the driver for a chordal curve, the radii and circles of the
/// disc for a radial one, and the lines along and across the strip for a dipolar one. `scale` is
/// the middle radius of a chordal curve's half-circles.
std::vector<Polyline> grid_in_domain(const LoewnerChain& chain, const Domain& domain,
                                     std::size_t steps, double scale, const Sight& sight,
                                     const Progress& progress = {});

/// A polygon round the domain that is right within sight, and holds all of a path.
Polyline boundary_around(const Domain& domain, const IndexedPath& path, const Box& window);

/// A polygon that holds, by the even-odd rule, what is left of a chordal or dipolar path up to a
/// step and of the hyperbolic geodesic from its tip to the target.
Polyline left_side_in_domain(const IndexedPath& path, const LoewnerChain& chain,
                             const Domain& domain, std::size_t steps, const Sight& sight);

/// What a path has cut off from its target, at one resolution for the whole domain.
class DomainHull {
 public:
  DomainHull(const IndexedPath& path, const Domain& domain, double least_resolution,
             const Progress& progress = {}, double discs_across = usual_discs_across);

  const HullPlan& plan() const { return hull_->plan(); }
  /// As Hull::parts. Nothing more is swallowed once the path is too near its target to be told from
  /// it.
  std::vector<std::vector<Polyline>> parts(std::size_t steps, std::span<const std::size_t> ends,
                                           const Box& window) const;

 private:
  Complex offset_;          // a Hull needs all to be above the axis
  std::size_t first_step_;  // the boundary comes before the path
  std::size_t last_step_ = 0;
  std::optional<Hull> hull_;
};

}  // namespace isct
