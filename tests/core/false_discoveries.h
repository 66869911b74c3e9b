// Curves that are not SLE, although their drivers can pass for Brownian motion.
#pragma once

#include <utility>

#include "core/analysis/tested_ensembles.h"

namespace isct {

inline Polyline percolation_out_to(std::size_t radius, std::uint64_t seed, std::uint64_t stream,
                                   double p = 0.5) {
  return sampler_of({.radius = radius, .seed = seed, .p = p}, stream)(false, {}).curve;
}

inline Polyline stretched_sideways(Polyline curve, double factor) {
  for (Complex& z : curve) z.real(factor * z.real());
  return curve;
}

/// All contours that start on the lower edge of a field of critical percolation on hexagons. The
/// field is about `side` wide and high, and no boundary condition is forced on it.
inline std::vector<Polyline> contours_from_edge(std::uint64_t seed, std::uint64_t field, int side) {
  // The site (i, j) is at i + j·e^(iπ/3).
  const auto colour = [&](Complex site) {
    auto bits = static_cast<std::uint64_t>(std::llround(site.real() + 0x1p32 * site.imag()));
    bits += (seed << 32 | field) * 0x9e3779b97f4a7c15;
    for (int round = 0; round < 3; ++round) bits = (bits ^ (bits >> 31)) * 0xbf58476d1ce4e5b9;
    return bits >> 63 != 0;
  };
  std::vector<Polyline> contours;
  for (int column = 0; column < side; ++column) {
    Complex left(column, 0);
    Complex right(column + 1, 0);
    Complex ahead(column, 1);
    if (colour(left) == colour(right)) continue;
    Polyline& points = contours.emplace_back(1, column + 0.5);
    while (ahead.imag() >= 0) {
      const Complex centre = (left + right + ahead) / 3.0;
      const Complex z(centre.real() + centre.imag() / 2, centre.imag() * std::sqrt(0.75));
      if (z.real() < 0 || z.real() > side || z.imag() > side) break;
      points.push_back(z);
      Complex& passed = colour(ahead) == colour(left) ? left : right;
      const Complex behind = std::exchange(passed, ahead);
      ahead = left + right - behind;
    }
  }
  return contours;
}

/// The longest of those contours, stopped at a radius: the choice that users naturally make.
inline Polyline longest_contour(std::size_t radius, std::uint64_t seed, std::uint64_t field) {
  const std::vector<Polyline> contours =
      contours_from_edge(seed, field, 3 * static_cast<int>(radius));
  Polyline curve = std::ranges::max(contours, {}, &Polyline::size);
  const auto is_beyond = [&](Complex z) {
    return std::abs(z - curve[0]) > static_cast<double>(radius);
  };
  curve.erase(std::ranges::find_if(curve, is_beyond), curve.end());
  return curve;
}

/// `curve(i)` gives each of the curves.
inline CurveTally tally_of_curves(const std::function<Polyline(std::size_t)>& curve,
                                  std::size_t count, Slit slit = Slit::vertical) {
  return tally_curves([&](std::size_t i) { return CurveTally::of({curve(i)}, slit, {}); }, count);
}

}  // namespace isct
