#include "core/curves/placing_attempt.h"

#include <algorithm>

#include "core/curves/placing_by_map.h"
#include "core/curves/placing_in_domain.h"
#include "core/support/limits.h"

namespace isct {
namespace {

/// Turning leaves this much of a point that should be on the axis above or below it.
double rounding_in(const Polyline& points) {
  return 1e-12 * (extent_of(points) + std::abs(points[0].real()));
}

double pieces_of_side(const Polyline& points, std::size_t end, double longest) {
  return std::max(1.0, std::ceil(std::abs(points[end] - points[end - 1]) / longest));
}

Polyline subdivided(const Polyline& points, double longest) {
  Polyline finer = {points[0]};
  for (std::size_t n = 1; n < points.size(); ++n) {
    const double parts = pieces_of_side(points, n, longest);
    for (int i = 1; i < parts; ++i)
      finer.push_back(points[n - 1] + (points[n] - points[n - 1]) * (i / parts));
    finer.push_back(points[n]);
  }
  return finer;
}

/// By the Möbius map of the half-plane that keeps the start and the scale there.
void send_end_to_infinity(Polyline& points) {
  const Complex start = points[0];
  const double length = points.back().real() - start.real();
  while (std::abs(points.back() - (start + length)) < 1e-9 * std::abs(length)) points.pop_back();
  for (Complex& z : points) {
    z = start + (z - start) * length / (length - (z - start));
    z.imag(std::abs(z.imag()));
  }
}

}  // namespace

double extent_of(const Polyline& points) {
  const Box box = Box::around(points);
  return std::max(box.width(), box.height());
}

bool ends_on_axis(const Polyline& points) {
  return std::abs(points.back().imag()) <= 1e-6 * extent_of(points);
}

std::size_t first_below_axis(const Polyline& points) {
  const double least = -rounding_in(points);
  return std::ranges::find_if(points, [=](Complex z) { return z.imag() < least; }) - points.begin();
}

double subdivided_count(const Polyline& points, double longest) {
  double count = 1;
  for (std::size_t n = 1; n < points.size(); ++n) count += pieces_of_side(points, n, longest);
  return count;
}

std::size_t points_among_subdivided(const Polyline& points, double longest, std::size_t count) {
  std::size_t n = 1;
  for (double made = 1; n < points.size(); ++n) {
    if ((made += pieces_of_side(points, n, longest)) > static_cast<double>(count)) break;
  }
  return n;
}

PlacingAttempt try_placing(const Polyline& points, const Placing& placing) {
  using enum PlacingFault;
  // Larger numbers could overflow while the curve is turned.
  const auto is_huge = [](Complex z) { return !(std::abs(z.real()) + std::abs(z.imag()) < 1e100); };
  if (std::ranges::any_of(points, is_huge)) return {out_of_range};
  Polyline curve = oriented(points, placing);
  const bool maps = is_mapped(placing);
  const bool is_chord = placing.ends == CurveEnd::axis && !maps;
  if (is_chord && ends_on_axis(curve)) curve.back().imag(0);
  const bool is_radial = placing.geometry == Geometry::radial;
  if (!starts_on_boundary(curve, placing)) return {starts_off_boundary};
  if (is_radial && !maps) curve[0] /= std::abs(curve[0]);
  const std::size_t kept = first_outside(curve, placing);
  if (kept < curve.size() && !placing.cut) return {leaves_half_plane, kept};
  curve.resize(kept);
  if (kept < 2) return {too_few_points};

  const double rounding = rounding_in(curve);
  if (!is_radial && !maps) {
    for (Complex& z : curve) z.imag(std::max(0.0, z.imag()));
    if (Box::around(curve).top <= rounding) return {stays_on_axis};
  }
  const double size = extent_of(curve);
  if (size < 1e-30 || size + std::abs(curve[0]) > limits::driver_value) return {out_of_range};
  if (is_chord) {
    if (!ends_on_axis(curve)) return {ends_above_axis, kept - 1, std::move(curve)};
    curve.back().imag(0);
    if (std::abs(curve.back() - curve[0]) < 1e-6 * size) return {ends_at_start, kept - 1};
  }
  if (placing.subdivide) {
    const double longest = *placing.subdivide * domain_scale(placing);
    if (subdivided_count(curve, longest) > limits::curve_points) return {subdivided_too_finely};
    curve = subdivided(curve, longest);
  }
  if (is_chord) send_end_to_infinity(curve);
  if (maps) curve = mapped_to_own_domain(std::move(curve), placing);
  if (curve.size() < 2) return {too_few_points};
  return {none, kept, std::move(curve)};
}

}  // namespace isct
