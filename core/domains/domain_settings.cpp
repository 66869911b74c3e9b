#include "core/domains/domain_settings.h"

#include <cmath>

#include "core/support/error.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

DomainKind own_domain_of(Geometry geometry) {
  return geometry == Geometry::radial    ? DomainKind::disc
         : geometry == Geometry::dipolar ? DomainKind::strip
                                         : DomainKind::half_plane;
}

}  // namespace

DomainKind DomainSettings::acting_kind() const {
  return kind && geometry != Geometry::whole_plane ? *kind : own_domain_of(geometry);
}

bool DomainSettings::is_bounded() const {
  return acting_kind() != DomainKind::half_plane && acting_kind() != DomainKind::strip;
}

bool DomainSettings::is_own() const {
  return acting_kind() == own_domain_of(geometry) && !from && !to;
}

double DomainSettings::unit() const {
  if (acting_kind() != DomainKind::polygon) return 1;
  const Box box = Box::around(polygon);
  return std::pow(10, std::round(std::log10(std::sqrt(box.width() * box.height()) / 2)));
}

double usual_time(Geometry geometry) {
  return geometry == Geometry::chordal ? 1 : geometry == Geometry::whole_plane ? 8 : 3;
}

void check_time_in(Geometry geometry, double time) {
  if (time <= longest_time(geometry) * (1 + 1e-9)) return;
  throw InputError(std::string("the time of a ") + geometry_names[static_cast<int>(geometry)] +
                   " curve must be at most " + exact_text(longest_time(geometry)) + ", not " +
                   text_with_digits(time, 6) +
                   "; after that doubles cannot tell the curve from its target");
}

void check_driver_in(Geometry geometry, const Driver& driver) {
  check_time_in(geometry, driver.time(driver.size()) - driver.time(0));
  constexpr double farthest = 25;
  for (std::size_t n = 0; n <= driver.size() && geometry == Geometry::dipolar; ++n) {
    if (std::abs(driver.position(n)) > farthest)
      throw InputError(
          "a dipolar driver must stay within ±25, since doubles cannot tell the curve from the "
          "strip's end beyond that; take a shorter time");
  }
}

}  // namespace isct
