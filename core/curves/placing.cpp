#include "core/curves/placing.h"

#include <algorithm>
#include <numbers>

#include "core/curves/crossings.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

double size_of(const Polyline& points) {
  const Box box = Box::around(points);
  return std::max(box.width(), box.height());
}

/// Turning leaves this much of a point that should be on the axis above or below it.
double rounding_in(const Polyline& points) {
  return 1e-12 * (size_of(points) + std::abs(points[0].real()));
}

/// To the digits that files usually have.
bool ends_on_axis(const Polyline& points) {
  return std::abs(points.back().imag()) <= 1e-6 * size_of(points);
}

std::size_t first_below(const Polyline& points) {
  const double least = -rounding_in(points);
  return std::ranges::find_if(points, [=](Complex z) { return z.imag() < least; }) - points.begin();
}

std::string rounded_text(double value) {
  const double unit = std::pow(10, std::floor(std::log10(value)));
  const double digit = std::max(1.0, std::floor(value / unit));
  return exact_text(unit < 1 ? digit / std::round(1 / unit) : digit * unit);
}

/// The flags of a placing that keeps the curve in the half-plane, or nothing.
std::string fitting_flags(const Polyline& points) {
  const auto fits = [&](const Placing& placing) {
    return first_below(oriented(points, placing)) == points.size();
  };
  if (fits({})) return "no turn or mirror";
  if (fits({.mirror = true})) return "--mirror";
  for (const int turn : {90, 180, 270}) {
    if (fits({1.0 * turn})) return "--turn " + std::to_string(turn);
  }
  // Seen from its start the curve must lie within a half turn, whose middle is then turned up.
  const Complex far =
      std::ranges::max(points, {}, [&](Complex z) { return squared_length(z - points[0]); }) -
      points[0];
  double low = 0;
  double high = 0;
  for (const Complex z : points) {
    const double angle = z == points[0] ? 0 : std::arg((z - points[0]) * std::conj(far));
    low = std::min(low, angle);
    high = std::max(high, angle);
  }
  const double turn =
      std::fmod(450 - (std::arg(far) + (low + high) / 2) * 180 / std::numbers::pi, 360);
  for (const double fineness : {1.0, 100.0, 1e6, 1e13}) {
    const double rounded = std::round(turn * fineness) / fineness;
    if (high - low < 3.15 && fits({rounded})) return "--turn " + exact_text(rounded);
  }
  return {};
}

Polyline subdivided(const Polyline& points, double longest) {
  const auto pieces = [&](std::size_t n) {
    return std::max(1.0, std::ceil(std::abs(points[n] - points[n - 1]) / longest));
  };
  double count = 1;
  for (std::size_t n = 1; n < points.size(); ++n) count += pieces(n);
  if (count > limits::curve_points)
    throw InputError("sides of at most " + exact_text(longest) + " make more than " +
                     grouped_text(limits::curve_points - 1) + " points; subdivide less finely");
  Polyline finer = {points[0]};
  for (std::size_t n = 1; n < points.size(); ++n) {
    const double parts = pieces(n);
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

Polyline oriented(Polyline points, const Placing& placing) {
  // Quarter turns are exact, so that a lattice's points stay on the axis.
  const double quarters = std::round(placing.turn / 90);
  constexpr std::array<Complex, 4> powers_of_i = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  const Complex way = powers_of_i[static_cast<std::size_t>(std::llround(quarters) & 3)] *
                      std::polar(1.0, (placing.turn - 90 * quarters) * std::numbers::pi / 180);
  const Complex start = points[0];
  for (Complex& z : points) {
    const Complex from_start = placing.mirror ? std::conj(z - start) : z - start;
    z = way == 1.0 ? Complex(z.real(), from_start.imag()) : start.real() + way * from_start;
  }
  return points;
}

Polyline placed(const Polyline& points, const Placing& placing, const PlaceOf& place_of,
                std::vector<std::string>& notes) {
  const auto refuse = [&](std::size_t point, const std::string& problem) {
    throw InputError(place_of(point) + ": " + problem);
  };
  if (points.size() > limits::curve_points)
    refuse(limits::curve_points,
           "a curve may have at most " + grouped_text(limits::curve_points - 1) + " points");
  Polyline curve = oriented(points, placing);
  const bool is_chord = placing.ends == CurveEnd::axis;
  if (is_chord && ends_on_axis(curve)) curve.back().imag(0);
  if (const std::size_t outside = first_below(curve); outside < curve.size()) {
    if (!placing.cut) {
      const std::string flags = fitting_flags(points);
      refuse(outside, "the curve leaves the half-plane above its first point; " +
                          (flags.empty() ? "no turn or mirror fits, but --cut ends it there"
                                         : "it fits with " + flags));
    }
    notes.push_back("cut the curve before " + place_of(outside) +
                    ", where it leaves the half-plane");
    curve.resize(outside);
  }
  const double rounding = rounding_in(curve);
  for (Complex& z : curve) z.imag(std::max(0.0, z.imag()));
  if (Box::around(curve).top <= rounding)
    refuse(0, curve.size() < 2 ? "a curve needs at least two points in the half-plane"
                               : "the curve never leaves the axis; turn it");
  if (const double size = size_of(curve);
      size < 1e-30 || size + std::abs(curve[0]) > limits::driver_value)
    refuse(0, "the curve's coordinates must be within ±1e12, and its size above 1e-30");

  if (is_chord && !ends_on_axis(curve)) {
    const double level = std::fmod(
        720 + placing.turn - std::arg(curve.back() - curve[0]) * 180 / std::numbers::pi, 180);
    refuse(curve.size() - 1, "--ends axis needs the last point on the axis, but it is " +
                                 exact_text(curve.back().imag()) +
                                 " above; it is level with the first after --turn " +
                                 exact_text(level) + " or " + exact_text(level + 180));
  }
  if (is_chord && std::abs(curve.back() - curve[0]) < 1e-6 * size_of(curve))
    refuse(curve.size() - 1, "--ends axis needs a last point that is not the first");
  if (is_chord) curve.back().imag(0);
  if (placing.subdivide) curve = subdivided(curve, *placing.subdivide);
  if (is_chord) send_end_to_infinity(curve);
  return curve;
}

Polyline measurable_part(Polyline curve, const Polyline& points, const Placing& placing) {
  if (placing.ends != CurveEnd::axis) return curve;
  const std::size_t count = placing.cut ? first_below(oriented(points, placing)) : points.size();
  const double radius = 2 * std::abs(points[count - 1] - points[0]);
  const auto beyond =
      std::ranges::find_if(curve, [&](Complex z) { return std::abs(z - curve[0]) > radius; });
  if (beyond != curve.end()) curve.erase(beyond + 1, curve.end());
  return curve;
}

std::vector<std::string> doubts_about(Polyline points, const Placing& placing,
                                      const PlaceOf& place_of) {
  if (placing.cut) points.resize(first_below(oriented(points, placing)));
  std::vector<std::string> doubts;
  if (const auto crossing = first_crossing(points)) {
    doubts.push_back("the side that ends in " + place_of(crossing->second) +
                     " crosses the one that ends in " + place_of(crossing->first) +
                     ", so the driver is in doubt from there on");
  }
  if (placing.ends != CurveEnd::axis && !placing.cut && points.back() != points.front() &&
      ends_on_axis(oriented(points, placing))) {
    doubts.push_back("the curve ends on the axis, in " + place_of(points.size() - 1) +
                     "; if it was bound for that point, use --ends axis");
  }
  if (placing.subdivide || points.size() < 2) return doubts;
  std::vector<double> sides;
  for (std::size_t n = 1; n < points.size(); ++n)
    sides.push_back(std::sqrt(squared_length(points[n] - points[n - 1])));
  const auto longest = std::ranges::max_element(sides);
  const std::size_t end = longest - sides.begin() + 1;
  const double length = *longest;
  std::nth_element(sides.begin(), sides.begin() + std::ssize(sides) / 2, sides.end());
  const double usual = sides[sides.size() / 2];
  const double size = size_of(points);
  if (length > size / 10 || (length > 20 * usual && length > size / 100)) {
    doubts.push_back("only the corners are unzipped, and the side that ends in " + place_of(end) +
                     " is long; try --subdivide " +
                     rounded_text(std::clamp(usual, size / 1000, size / 100)));
  }
  return doubts;
}

}  // namespace isct
