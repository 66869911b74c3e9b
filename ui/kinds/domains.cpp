#include "ui/kinds/domains.h"

#include <mutex>

#include "core/curves/polygon_shape.h"
#include "core/support/error.h"
#include "ui/kinds/source.h"

namespace isct {
namespace {

const codec::Choice<Geometry> geometry_codec{"geometry",
                                             {"chordal", "radial", "dipolar", "whole-plane"}};
const codec::Choice<DomainKind> domain_codec{
    "domain", {"half-plane", "disc", "strip", "square", "triangle", "polygon"}};

DomainKind own_domain_of(Geometry geometry) {
  return geometry == Geometry::radial    ? DomainKind::disc
         : geometry == Geometry::dipolar ? DomainKind::strip
                                         : DomainKind::half_plane;
}

/// The ends were chosen for the scene's geometry, so they lapse if the source has another.
DomainSettings acting_settings(const Curve& curve) {
  DomainSettings settings{geometry_of(curve), domain_kind_of(curve)};
  if (settings.geometry == curve.domain.geometry && settings.geometry != Geometry::whole_plane &&
      source_of(curve).has_domains) {
    settings.from = curve.domain.from;
    settings.to = curve.domain.to;
  }
  return settings;
}

/// How long the driver runs. A table may have its own times.
double own_time(const Curve& curve) {
  if (uses(curve, "time") || !curve.file.table) return curve.time;
  double sum = 0;
  for (const Step& step : curve.file.table->steps) sum += step.dt;
  return sum;
}

/// A polygon's map takes as long as a frame, so the last one is kept.
ShapePointer shape_of_polygon(const Polyline& corners) {
  static std::mutex mutex;
  static Polyline last_corners;
  static ShapePointer last_shape;
  const std::scoped_lock lock(mutex);
  if (corners.empty()) throw InputError("the domain is a polygon, but none has been given");
  if (corners != last_corners) {
    last_shape = polygon_shape(corners);
    last_corners = corners;
  }
  return last_shape;
}

}  // namespace

Geometry geometry_of(const Curve& curve) {
  return source_of(curve).own_geometry(curve).value_or(curve.domain.geometry);
}

DomainKind domain_kind_of(const Curve& curve) {
  const Geometry geometry = geometry_of(curve);
  if (curve.domain.kind && source_of(curve).has_domains && geometry != Geometry::whole_plane)
    return *curve.domain.kind;
  return own_domain_of(geometry);
}

bool is_in_own_domain(const Curve& curve) {
  return acting_settings(curve) ==
         DomainSettings{geometry_of(curve), own_domain_of(geometry_of(curve))};
}

bool is_plain(const Curve& curve) {
  return geometry_of(curve) == Geometry::chordal && is_in_own_domain(curve);
}

bool can_show_half_plane(const Scene& scene) {
  return domain_kind_of(scene.curve) != DomainKind::half_plane && kappas_of(scene).size() == 1;
}

ShapePointer shape_of(const Curve& curve) {
  const DomainSettings settings = acting_settings(curve);
  if (settings.geometry == Geometry::whole_plane) return exterior_shape(std::exp(-own_time(curve)));
  const double middle = settings.from.value_or(0).real();
  switch (domain_kind_of(curve)) {
    case DomainKind::half_plane:
      return half_plane_shape(middle);
    case DomainKind::disc:
      return disc_shape(settings.geometry == Geometry::radial ? Complex(1) : Complex(0, -1));
    case DomainKind::strip:
      return strip_shape(middle);
    case DomainKind::square:
      return square_shape();
    case DomainKind::triangle:
      return triangle_shape();
    case DomainKind::polygon:
      break;
  }
  return shape_of_polygon(curve.domain.polygon);
}

std::shared_ptr<const Domain> domain_of(const Curve& curve, double driver_start) {
  if (is_plain(curve)) return nullptr;
  const DomainSettings settings = acting_settings(curve);
  const Domain domain(shape_of(curve), settings.geometry, settings.from, settings.to);
  return std::make_shared<Domain>(settings.from ? domain.for_driver_from(driver_start) : domain);
}

bool runs_to_target(const Curve& curve) {
  const DomainKind kind = domain_kind_of(curve);
  return source_of(curve).refines_in_zoom && curve.brownian.to_target &&
         kind != DomainKind::half_plane && kind != DomainKind::strip;
}

bool is_endless(const Curve& curve) {
  return runs_to_target(curve) && geometry_of(curve) == Geometry::chordal;
}

Clock clock_of(const Scene& scene) {
  return runs_to_target(scene.curve) ? Clock::step : scene.path.clock;
}

double time_for_zoom(const Curve& curve) {
  if (is_plain(curve)) return curve.time;
  const double size = extent(shape_of(curve)->frame()) / 2.5;
  return size * size;
}

double usual_time(Geometry geometry) {
  return geometry == Geometry::chordal ? 1 : geometry == Geometry::whole_plane ? 8 : 3;
}

double domain_unit(const Curve& curve) {
  if (domain_kind_of(curve) != DomainKind::polygon) return 1;
  return std::pow(10, std::round(std::log10(extent(Box::around(curve.domain.polygon)) / 2)));
}

void take_geometry(Scene& scene, Geometry geometry) {
  Curve& curve = scene.curve;
  if (curve.time == usual_time(curve.domain.geometry) || curve.time > longest_time(geometry)) {
    curve.time = usual_time(geometry);
  }
  curve.domain.geometry = geometry;
  curve.domain.from = curve.domain.to = std::nullopt;
  look_at(scene, std::nullopt);
}

void take_domain(Scene& scene, DomainKind kind, const Polyline& polygon) {
  Curve& curve = scene.curve;
  const double unit_before = domain_unit(curve);
  if (!polygon.empty()) curve.domain.polygon = checked_polygon(polygon);
  curve.domain.kind = kind;
  curve.domain.from = curve.domain.to = std::nullopt;
  curve.brownian.tolerance =
      std::clamp(curve.brownian.tolerance * (domain_unit(curve) / unit_before), 1e-6, 1000.0);
  look_at(scene, std::nullopt);
}

QString geometry_name(Geometry geometry) { return geometry_codec.write(geometry).toString(); }
QString domain_name(DomainKind kind) { return domain_codec.write(kind).toString(); }

std::vector<Setting> domain_settings() {
  const SettingRows<&Scene::curve, &Curve::domain> row;
  const UnusedRule in_whole_plane = unused_if(
      [](const Scene& scene) { return geometry_of(scene.curve) == Geometry::whole_plane; },
      "in the whole plane");
  const UnusedRule without_domains = unused_if(
      [](const Scene& scene) { return !source_of(scene.curve).has_domains; }, "on this driver");
  const auto has_own_geometry = [](const Scene& scene) {
    return source_of(scene.curve).own_geometry(scene.curve).has_value();
  };
  const UnusedRule for_other_geometry = unused_if(
      [](const Scene& scene) { return geometry_of(scene.curve) != scene.curve.domain.geometry; },
      "on this driver, which has another geometry");
  const auto is_other_domain = [](const Scene& scene) {
    return domain_kind_of(scene.curve) != DomainKind::polygon;
  };
  return {row("geometry", &DomainSettings::geometry, geometry_codec,
              {.flag = {"--geometry", "G", "chordal, radial, dipolar or whole-plane"},
               .unused = {unused_if(has_own_geometry, "on this driver")}}),
          row("domain", &DomainSettings::kind, codec::Optional{domain_codec},
              {.unused = {without_domains, in_whole_plane}, .is_named_by_command = true}),
          row("polygon", &DomainSettings::polygon,
              codec::List{codec::point, "the polygon's corners", most_polygon_corners},
              {.unused = {unused_if(is_other_domain, "unless the domain is a polygon")},
               .is_bulky = true}),
          row("from", &DomainSettings::from, codec::Optional{codec::point},
              {.flag = {"--from", "X,Y", "Where on the domain's boundary the curve starts"},
               .unused = {without_domains, in_whole_plane, for_other_geometry}}),
          row("to", &DomainSettings::to, codec::Optional{codec::point},
              {.flag = {"--to", "X,Y", "Its target: on the boundary, or inside for a radial curve"},
               .unused = {without_domains, in_whole_plane, for_other_geometry}})};
}

void check_time_in(Geometry geometry, double time) {
  if (time <= longest_time(geometry) * (1 + 1e-9)) return;
  throw InputError("the time of a " + geometry_name(geometry).toStdString() +
                   " curve must be at most " + exact_text(longest_time(geometry)) + ", not " +
                   short_label(time, 6).toStdString() +
                   "; after that doubles cannot tell the curve from its target");
}

void check_domain(const Curve& curve) {
  if (is_plain(curve)) return;
  const DomainSettings settings = acting_settings(curve);
  if (uses(curve, "time")) check_time_in(settings.geometry, curve.time);
  check_ends(*shape_of(curve), settings.geometry, settings.from, settings.to);
}

}  // namespace isct
