#pragma once

#include <cmath>
#include <cstdint>

#include "core/support/geometry.h"

namespace isct {

/// The interface of critical site percolation on the triangular lattice in the half-plane, from the
/// axis on, as a path along the hexagons' sides. No conformal map has a part in it.
inline Points percolation_interface(std::uint64_t seed, std::size_t count) {
  // The site (i, j) is at i + j·e^(iπ/3). Row 0 is the boundary.
  using Place = std::complex<double>;
  const auto is_left = [seed](Place site) {
    if (site.imag() == 0) return site.real() <= 0;
    auto bits = static_cast<std::uint64_t>(std::llround(site.real() + 0x1p32 * site.imag()));
    bits += seed * 0x9e3779b97f4a7c15;
    for (int round = 0; round < 3; ++round) bits = (bits ^ (bits >> 31)) * 0xbf58476d1ce4e5b9;
    return bits >> 63 != 0;
  };
  Place left(0, 0);
  Place right(1, 0);
  Place ahead(0, 1);
  Points points = {0.5};
  while (points.size() < count) {
    const Place centre = (left + right + ahead) / 3.0;
    points.emplace_back(centre.real() + centre.imag() / 2, centre.imag() * std::sqrt(0.75));
    Place& passed = is_left(ahead) ? left : right;
    const Place behind = passed;
    passed = ahead;
    ahead = left + right - behind;
  }
  return points;
}

}  // namespace isct
