// A geometry and a domain as a user names them, and the defaults that go with each. The program and
// the Python module both start from these, so the same choices give both the same curve.
#pragma once

#include <array>

#include "core/domains/domain.h"
#include "core/drivers/driver.h"

namespace isct {

enum class DomainKind { half_plane, disc, strip, square, triangle, polygon };

/// In the order of the enumerations.
inline constexpr std::array geometry_names = {"chordal", "radial", "dipolar", "whole-plane"};
inline constexpr std::array domain_names = {"half-plane", "disc",     "strip",
                                            "square",     "triangle", "polygon"};

/// Where the curve grows, and where it is bound. What is left empty is the geometry's or the
/// domain's own.
struct DomainSettings {
  Geometry geometry = Geometry::chordal;
  std::optional<DomainKind> kind{};
  std::vector<Complex> polygon{};
  std::optional<Complex> from{};
  std::optional<Complex> to{};

  /// The domain that acts. A whole-plane curve has no other than its own.
  DomainKind acting_kind() const;
  bool is_bounded() const;
  /// Whether the curve has its geometry's own domain, start and target.
  bool is_own() const;
  /// Whether the curve is chordal, in the half-plane, from 0 to infinity.
  bool is_plain() const { return geometry == Geometry::chordal && is_own(); }
  /// The power of ten by which the domain is larger than the named ones.
  double unit() const;

  bool operator==(const DomainSettings&) const = default;
};

/// The time T that shows a geometry well.
double usual_time(Geometry geometry);

/// Both throw InputError where doubles could not tell the curve from its target.
void check_time_in(Geometry geometry, double time);
void check_driver_in(Geometry geometry, const Driver& driver);

}  // namespace isct
