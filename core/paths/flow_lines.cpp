#include "core/paths/flow_lines.h"

#include <algorithm>
#include <cmath>

namespace isct {
namespace {

/// A stretch of time in which the driver stands at `u`.
struct Standstill {
  double dt;
  double u;
};

std::vector<Standstill> standstills(const Driver& driver, std::size_t steps) {
  constexpr std::size_t pieces = 4000;
  const std::size_t stride = 1 + driver.size() / pieces;
  const std::size_t parts = 1 + pieces / std::max<std::size_t>(1, driver.size());
  std::vector<Standstill> all;
  for (std::size_t n = 0; n < steps; n += stride) {
    const std::size_t end = std::min(steps, n + stride);
    const double dt = (driver.time(end) - driver.time(n)) / static_cast<double>(parts);
    for (std::size_t part = 0; part < parts; ++part) {
      // Within a step the driver moves as a square root.
      const double done = std::sqrt((static_cast<double>(part) + 0.5) / static_cast<double>(parts));
      all.push_back({dt, std::lerp(driver.position(n), driver.position(end), done)});
    }
  }
  return all;
}

}  // namespace

std::vector<Polyline> flow_lines(const Driver& driver, std::size_t steps,
                                 std::span<const Complex> starts, double pixel) {
  const std::vector<Standstill> pieces = standstills(driver, steps);
  std::vector<Polyline> tracks;
  for (Complex z : starts) {
    Polyline& track = tracks.emplace_back(1, z);
    for (const auto& [dt, u] : pieces) {
      // The exact solution, √((z − u)² + 4 dt), on the side of u that z is on.
      const Complex root = std::sqrt((z - u) * (z - u) + 4 * dt);
      z = {u + std::copysign(root.real(), z.real() - u), std::abs(root.imag())};
      if (std::norm(z - track.back()) >= pixel * pixel) track.push_back(z);
    }
    if (z != track.back()) track.push_back(z);
  }
  return tracks;
}

}  // namespace isct
