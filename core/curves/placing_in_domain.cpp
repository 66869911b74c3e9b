#include "core/curves/placing_in_domain.h"

#include <numbers>

#include "core/curves/placing_by_map.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// The radius of the disc, or the height of the strip, that just holds the curve, to three digits.
double size_that_holds(const Polyline& points, Placing placing) {
  placing.domain_size.reset();
  const Polyline curve = oriented(points, placing);
  const double size = placing.geometry == Geometry::radial
                          ? std::abs(std::ranges::max(curve, {}, squared_length))
                          : Box::around(curve).top;
  if (!(size > 0)) return 1;
  const int exponent = static_cast<int>(std::floor(std::log10(size))) - 2;
  const double digits = std::ceil(size / std::pow(10, exponent) - 1e-6);
  return read_plain_number(exact_text(digits) + "e" + std::to_string(exponent)).value_or(size);
}

}  // namespace

double domain_scale(const Placing& placing) {
  if (!placing.domain_size) return 1;
  const DomainKind kind = domain_settings_of(placing).acting_kind();
  return kind == DomainKind::disc    ? 1 / *placing.domain_size
         : kind == DomainKind::strip ? std::numbers::pi / *placing.domain_size
                                     : 1;
}

std::size_t first_outside(const Polyline& curve, const Placing& placing) {
  constexpr double rounding = 1e-5;  // of the digits that files usually have
  if (is_mapped(placing)) {
    const ShapePointer shape = shape_around(curve, placing);
    const double margin = rounding * shape->frame().width();
    const auto is_outside = [&](Complex z) {
      return !shape->contains(z) && std::abs(z - shape->nearest_on_boundary(z)) > margin;
    };
    return std::find_if(curve.begin() + 1, curve.end(), is_outside) - curve.begin();
  }
  if (placing.geometry == Geometry::chordal) return first_below_axis(curve);
  const auto is_outside = [&](Complex z) {
    return placing.geometry == Geometry::radial
               ? squared_length(z) > 1 + 2 * rounding
               : z.imag() < -rounding || z.imag() > std::numbers::pi + rounding;
  };
  return std::ranges::find_if(curve, is_outside) - curve.begin();
}

bool starts_on_boundary(const Polyline& curve, const Placing& placing) {
  if (is_mapped(placing)) {
    const ShapePointer shape = shape_around(curve, placing);
    return std::abs(curve[0] - shape->nearest_on_boundary(curve[0])) <=
           0.02 * shape->frame().width();
  }
  if (placing.geometry != Geometry::radial) return true;  // it has been moved there
  const double side = curve.size() > 1 && placing.domain_size ? std::abs(curve[1] - curve[0]) : 0;
  return std::abs(1 - std::abs(curve[0])) <=
         std::max(placing.domain_size ? 0.01 : 1e-4, std::min(0.1, 2 * side));
}

Message cause_in_domain(PlacingFault fault, const std::string& domain) {
  return (fault == PlacingFault::starts_off_boundary ? "the curve does not start on the edge of "
          : fault == PlacingFault::leaves_half_plane ? "the curve leaves "
                                                     : "the curve needs at least two points in ") +
         Detail{domain};
}

Message explain_fault_in_domain(const Polyline& points, const Placing& placing,
                                PlacingFault fault) {
  const bool is_radial = placing.geometry == Geometry::radial;
  const std::string size = placing.domain_size ? exact_text(*placing.domain_size)
                           : is_radial         ? "1"
                                               : "pi";
  const std::string domain =
      is_radial ? "the disc of radius " + size + " about " + point_text(placing.centre)
                : "the strip of height " + size + " above its first point";
  const Message cause = cause_in_domain(fault, domain);
  for (const bool reverses : {false, true}) {
    for (const bool resizes : {false, true}) {
      Placing tried = placing;
      tried.reverse = placing.reverse != reverses;
      if (resizes) tried.domain_size = size_that_holds(points, tried);
      if (try_placing(points, tried).fault != PlacingFault::none) continue;
      return cause + "; it fits with " + (reverses ? Remedy{"reverse", tried.reverse} : Message()) +
             (reverses && resizes ? " and " : "") +
             (resizes ? Remedy{"domain-size", tried.domain_size.value_or(1)} +
                            ", if that is the domain's true size"
                      : "");
    }
  }
  const Remedy other_size{"domain-size"};
  if (is_radial)
    return cause + "; " + Remedy{"centre"} + " and " + other_size +
           " give the disc's centre and radius";
  return cause + "; " + Remedy{"turn"} + " or " + Remedy{"mirror"} + " may put it upright, and " +
         other_size + " gives the height";
}

}  // namespace isct
