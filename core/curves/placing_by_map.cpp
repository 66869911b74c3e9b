#include "core/curves/placing_by_map.h"

#include "core/curves/chosen_domain.h"
#include "core/curves/placing_in_domain.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

Domain domain_around(const Polyline& curve, const Placing& placing) {
  const ShapePointer shape = shape_around(curve, placing);
  std::optional<Complex> target;
  if (placing.target) target = (*placing.target - placing.centre) * domain_scale(placing);
  if (placing.ends == CurveEnd::axis) target = curve.back();
  return {shape, placing.geometry, shape->nearest_on_boundary(curve[0]), target};
}

/// A Domain takes the unit half-circle to the arc through its centre that parts the start from the
/// target. With this factor, that half-circle is about as far from the start as the arc is.
double half_plane_scale(const Domain& domain) {
  return std::abs(domain.image_of({0, 1}) - domain.start());
}

std::string domain_description(const Placing& placing) {
  const auto size = [&](const char* otherwise) {
    return placing.domain_size ? exact_text(*placing.domain_size) : otherwise;
  };
  const std::array<std::string, domain_names.size()> all = {
      "the upper half-plane",
      "the disc of radius " + size("1") + " about " + point_text(placing.centre),
      "the strip from y = 0 to " + size("pi"),
      "the square from -1,0 to 1,2",
      "the equilateral triangle on the base from -1,0 to 1,0",
      "the polygon"};
  return all.at(static_cast<std::size_t>(domain_settings_of(placing).acting_kind()));
}

}  // namespace

DomainSettings domain_settings_of(const Placing& placing) {
  return {placing.geometry, placing.domain, placing.polygon};
}

bool is_mapped(const Placing& placing) {
  return placing.target || (placing.domain && !domain_settings_of(placing).is_own());
}

ShapePointer shape_around(const Polyline& curve, const Placing& placing) {
  DomainSettings settings = domain_settings_of(placing);
  settings.from = curve[0];
  return shape_of(settings, 1);
}

Polyline mapped_to_own_domain(Polyline curve, const Placing& placing) {
  const Domain domain = domain_around(curve, placing);
  domain.to_half_plane(curve);
  curve[0] = 0;
  if (placing.geometry != Geometry::chordal) {
    Domain(shape_of({placing.geometry}, 1), placing.geometry).from_half_plane(curve);
    return curve;
  }
  // The points at the target itself have no image.
  const auto is_at_target = [](Complex z) { return !(std::abs(z) < 1e6); };
  curve.erase(std::ranges::find_if(curve, is_at_target), curve.end());
  for (const double scale = half_plane_scale(domain); Complex & z : curve) z *= scale;
  return curve;
}

double measurable_radius(const Polyline& curve, const Placing& placing) {
  return half_plane_scale(domain_around(curve, placing));
}

bool ends_beside_target(const Polyline& curve, const Placing& placing) {
  const Domain domain = domain_around(curve, placing);
  const double size = extent_of(curve);
  return !placing.target &&
         std::abs(curve.back() - domain.shape().nearest_on_boundary(curve.back())) < size / 50 &&
         std::abs(curve.back() - domain.target()) > size / 5;
}

Message explain_fault_of_mapped(const Polyline& points, const Placing& placing,
                                PlacingFault fault) {
  Message cause = cause_in_domain(fault, domain_description(placing));
  Placing reversed = placing;
  reversed.reverse = !placing.reverse;
  if (try_placing(points, reversed).fault == PlacingFault::none)
    return cause + "; it fits with " + Remedy{"reverse", reversed.reverse};
  switch (domain_settings_of(placing).acting_kind()) {
    case DomainKind::disc:
      return cause + "; " + Remedy{"centre"} + " and " + Remedy{"domain-size"} +
             " give the disc's centre and radius";
    case DomainKind::strip:
      return cause + "; " + Remedy{"domain-size"} + " gives the strip's height";
    case DomainKind::square:
    case DomainKind::triangle:
      return cause + "; for another size or place, give its corners to " + Remedy{"domain"};
    default:
      return cause;
  }
}

}  // namespace isct
