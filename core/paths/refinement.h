#pragma once

#include <functional>
#include <vector>

#include "core/domains/domain.h"
#include "core/drivers/brownian.h"
#include "core/drivers/driver.h"
#include "core/support/geometry.h"
#include "core/support/progress.h"

namespace isct {

/// The path of a Brownian driver through some cut of its bisection tree.
struct RefinedPath {
  BrownianMotion motion;
  double kappa = 0;
  std::vector<BrownianStep> steps{};
  Points points{};

  /// How many segments are still too long, because of the limit on steps or on precision.
  std::size_t too_long = 0;
  /// Where the points lie, and where their segments are measured. Null for the plain half-plane.
  std::shared_ptr<const Domain> domain{};
  /// With a domain: the points before its map.
  Points in_half_plane{};

  /// The coarsest cut from time 0 to `time`.
  static RefinedPath coarsest(BrownianMotion motion, double kappa, double time);

  Driver driver() const;
};

/// Whether the segment between two neighbouring points is too long.
using SegmentTest = std::function<bool(Complex from, Complex to)>;

/// Halves steps until no segment is too long (Rohde's scheme; see Kennedy 2009).
///
/// A point depends on earlier steps only. So one sweep from the start suffices: it keeps halving
/// within a window of the next few steps, and a step whose segment is short is final.
RefinedPath refine(const RefinedPath& coarse, const SegmentTest& is_too_long,
                   const Progress& progress = {});

/// One sweep that leaves no segment longer than `tolerance`.
RefinedPath refine(const RefinedPath& coarse, double tolerance, const Progress& progress = {});

/// The path from time 0 to `time` with no segment longer than `tolerance`. It is reached through
/// tolerances that fall by a factor of 4; `on_coarser` sees each of those paths before the last.
RefinedPath trace_brownian(BrownianMotion motion, double kappa, double time, double tolerance,
                           const Progress& progress = {},
                           const std::function<void(const RefinedPath&)>& on_coarser = {});

/// The same in a domain, from the steps of a path that has no points yet. `size` is about that of
/// the curve there.
RefinedPath trace_brownian(RefinedPath coarsest, double size, double tolerance,
                           const Progress& progress = {},
                           const std::function<void(const RefinedPath&)>& on_coarser = {});

}  // namespace isct
