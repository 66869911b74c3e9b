#include "ui/settings/domains.h"

#include "core/curves/polygon_shape.h"
#include "core/support/error.h"
#include "ui/kinds/source.h"

namespace isct {
namespace {

const codec::Choice<Geometry> geometry_codec{"geometry",
                                             {geometry_names.begin(), geometry_names.end()}};
const codec::Choice<DomainKind> domain_codec{"domain", {domain_names.begin(), domain_names.end()}};

/// The settings that act on this source. The ends were chosen for the scene's geometry, so they
/// lapse if the source has another.
DomainSettings acting_settings(const Curve& curve) {
  DomainSettings settings{geometry_of(curve)};
  if (!source_of(curve).has_domains) return settings;
  settings.kind = curve.domain.kind;
  if (settings.acting_kind() == DomainKind::polygon) settings.polygon = curve.domain.polygon;
  if (settings.geometry == curve.domain.geometry && settings.geometry != Geometry::whole_plane) {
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

}  // namespace

Geometry geometry_of(const Curve& curve) {
  return source_of(curve).own_geometry(curve).value_or(curve.domain.geometry);
}

DomainKind domain_kind_of(const Curve& curve) { return acting_settings(curve).acting_kind(); }
bool is_in_own_domain(const Curve& curve) { return acting_settings(curve).is_own(); }
bool is_plain(const Curve& curve) { return acting_settings(curve).is_plain(); }

bool can_show_half_plane(const Scene& scene) {
  return domain_kind_of(scene.curve) != DomainKind::half_plane && kappas_of(scene).size() == 1;
}

ShapePointer shape_of(const Curve& curve) {
  return shape_of(acting_settings(curve), own_time(curve));
}

std::shared_ptr<const Domain> domain_of(const Curve& curve, double driver_start) {
  if (is_plain(curve)) return nullptr;
  return domain_of(acting_settings(curve), own_time(curve), driver_start);
}

BrownianCurve brownian_curve(const Curve& curve) {
  return {{curve.seed}, curve.kappa, acting_settings(curve), curve.time, curve.brownian.to_target};
}

bool runs_to_target(const Curve& curve) {
  return source_of(curve).refines_in_zoom && brownian_curve(curve).runs_to_target();
}

bool is_endless(const Curve& curve) {
  return runs_to_target(curve) && geometry_of(curve) == Geometry::chordal;
}

Clock clock_of(const Scene& scene) {
  return runs_to_target(scene.curve) ? Clock::step : scene.path.clock;
}

double time_for_zoom(const Curve& curve) { return brownian_curve(curve).plain_time(); }

double domain_unit(const Curve& curve) { return acting_settings(curve).unit(); }

void take_geometry(Scene& scene, Geometry geometry) {
  Curve& curve = scene.curve;
  if (curve.time == usual_time(curve.domain.geometry) || curve.time > longest_time(geometry)) {
    curve.time = usual_time(geometry);
  }
  if (geometry != Geometry::chordal) curve.walk.unscaled = false;
  curve.domain.geometry = geometry;
  curve.domain.from = curve.domain.to = std::nullopt;
  look_at(scene, std::nullopt);
}

void take_domain(Scene& scene, DomainKind kind, const Polyline& polygon) {
  Curve& curve = scene.curve;
  const double unit_before = domain_unit(curve);
  if (!polygon.empty()) curve.domain.polygon = checked_polygon(polygon);
  // The whole plane has no other domain than its own.
  if (curve.domain.geometry == Geometry::whole_plane) take_geometry(scene, Geometry::chordal);
  curve.domain.kind = kind;
  curve.domain.from = curve.domain.to = std::nullopt;
  curve.brownian.tolerance =
      std::clamp(curve.brownian.tolerance * (domain_unit(curve) / unit_before),
                 allowed::tolerance.min, allowed::tolerance.max);
  if (domain_unit(curve) != unit_before) scene.ensemble.tolerance.reset();
  // Both of these views show the domain.
  scene.path.viewport = scene.ensemble.viewport = std::nullopt;
  scene.path.foci.clear();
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
  return {
      row("geometry", &DomainSettings::geometry, geometry_codec,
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
          {.flag = {"--to", "X,Y",
                    "The curve's target, which is on the boundary, or inside for a radial curve"},
           .unused = {without_domains, in_whole_plane, for_other_geometry}})};
}

void check_domain(const Curve& curve) {
  if (is_plain(curve)) return;
  const DomainSettings settings = acting_settings(curve);
  // Each step of an unscaled walk takes one unit of time.
  if (uses(curve, "time"))
    check_time_in(settings.geometry, curve.time * std::pow(unit_of(curve), 2));
  check_ends(*shape_of(curve), settings.geometry, settings.from, settings.to);
}

}  // namespace isct
