// The geometry and the domain of a scene's curve.
#pragma once

#include "core/curves/chosen_domain.h"
#include "ui/settings/settings.h"

namespace isct {

/// Those that act. A curve file has the geometry that it was read in, and some sources are only
/// chordal.
Geometry geometry_of(const Curve& curve);
DomainKind domain_kind_of(const Curve& curve);

/// Whether the curve has its geometry's own domain, start and target.
bool is_in_own_domain(const Curve& curve);
/// Whether the curve is chordal, in the half-plane, from 0 to infinity.
bool is_plain(const Curve& curve);
/// Null for a plain curve. A start that the user has chosen holds whatever value the driver starts
/// at.
std::shared_ptr<const Domain> domain_of(const Curve& curve, double driver_start = 0);
ShapePointer shape_of(const Curve& curve);

BrownianCurve brownian_curve(const Curve& curve);
/// Whether a Brownian curve goes on until it is at its target, in place of stopping at the time T.
bool runs_to_target(const Curve& curve);
/// Whether it does so as a chordal curve, whose time then grows without bound.
bool is_endless(const Curve& curve);
/// What playback and colours run along. A curve that runs to its target spends nearly all its time
/// there, so it goes by steps.
Clock clock_of(const Scene& scene);

/// Whether the half-plane could stand beside the domain. It does not beside a comparison of κ.
bool can_show_half_plane(const Scene& scene);

/// The time of a plain curve that is about as large as this one. Zooms are measured against that.
double time_for_zoom(const Curve& curve);

/// These also forget the ends and the zoom, and adapt the time and the tolerance. A polygon is
/// checked.
void take_geometry(Scene& scene, Geometry geometry);
void take_domain(Scene& scene, DomainKind kind, const Polyline& polygon = {});

/// The power of ten by which a domain is larger than the named ones.
double domain_unit(const Curve& curve);

/// "radial", and "disc".
QString geometry_name(Geometry geometry);
QString domain_name(DomainKind kind);

std::vector<Setting> domain_settings();
/// Throws an InputError if the ends or the time do not suit the domain and the geometry.
void check_domain(const Curve& curve);

}  // namespace isct
