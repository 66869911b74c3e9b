// From a user's choice of a geometry and a domain to the map, and to the curves in it.
#pragma once

#include "core/domains/domain_settings.h"
#include "core/paths/refinement.h"

namespace isct {

/// `time` is how long the driver runs, which decides where a whole-plane curve starts.
ShapePointer shape_of(const DomainSettings& settings, double time);

/// Null for a plain curve. A start that the user has chosen holds whatever value the driver starts
/// at. Throws InputError.
std::shared_ptr<const Domain> domain_of(const DomainSettings& settings, double time,
                                        double driver_start = 0);

/// A Brownian driver's curve in a chosen domain.
struct BrownianCurve {
  BrownianMotion motion{};
  double kappa = 6;
  DomainSettings domain{};
  double time = 1;
  bool to_target = true;  ///< in a bounded domain it runs on to the target, and not until `time`

  bool runs_to_target() const { return to_target && domain.is_bounded(); }
  /// The time of a plain curve that is about as large as this one.
  double plain_time() const;

  /// The whole curve, with no segment longer than `tolerance`. See `trace_brownian`.
  RefinedPath traced(double tolerance, const Progress& progress = {},
                     const std::function<void(const RefinedPath&)>& on_coarser = {}) const;
  /// A first look at it, with about this many steps in the plain half-plane. Other curves get
  /// fewer, since their steps take longer.
  RefinedPath sketched(double steps, double tolerance, const Progress& progress = {}) const;
  /// Says how such a path falls short of the tolerance or of its target, and is otherwise empty.
  std::string notice_on(const RefinedPath& path, double tolerance) const;
};

/// A conformal map can stretch one of many short steps across a polygon, and even through its
/// walls. This says so if it has, and is otherwise empty.
std::string long_segment_notice(std::span<const Complex> points, const Shape& polygon);

}  // namespace isct
