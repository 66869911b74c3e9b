#include "core/analysis/obstacle.h"

#include <numbers>

#include "core/domains/ring.h"
#include "core/support/allowed.h"
#include "core/support/error.h"

namespace isct {
namespace {

constexpr double nearest_obstacle = 1 / allowed::obstacle_place.max;

/// A point of the half-plane, with its image in Klein's disc.
struct KleinPoint {
  explicit KleinPoint(Complex point)
      : z(point), image(Complex(1 - squared_length(z), 2 * z.real()) / (1 + squared_length(z))) {}

  Complex z;
  Complex image;
};

}  // namespace

void check_obstacle_place(double x) {
  if (std::abs(x) < nearest_obstacle)
    throw InputError("the obstacle's place must be at least " + exact_text(nearest_obstacle) +
                     " from the start, which is at 0");
}

Obstacle Obstacle::with_top(Complex z) {
  const double distance =
      std::clamp(std::abs(z.real()), nearest_obstacle, allowed::obstacle_place.max);
  const double ratio = std::round(100 * z.imag() / distance) / 100;
  return {read_plain_number(text_with_digits(std::copysign(distance, z.real()), 3)).value_or(1),
          std::clamp(ratio, allowed::obstacle_ratio.min, allowed::obstacle_ratio.max)};
}

Polyline Obstacle::outline(const Domain& domain, const Polyline& boundary) const {
  // The points crowd towards the ends, where a domain's map may stretch the arc most.
  constexpr int pieces = 200;
  Polyline arc;
  for (int k = 0; k <= pieces; ++k) {
    const double even = std::numbers::pi * k / pieces;
    const double angle = std::numbers::pi * (1 - std::cos(even)) / 2;
    arc.push_back(x + std::polar(top().imag(), angle));
  }
  domain.from_half_plane(arc);
  const Polyline back = Ring(boundary).between(arc.back(), arc.front());
  arc.insert(arc.end(), back.begin(), back.end());
  return arc;
}

// By Andrew's monotone chain.
CurveReach::CurveReach(std::span<const Complex> curve) {
  std::vector<KleinPoint> points(curve.begin(), curve.end());
  std::ranges::sort(points, {}, [](const KleinPoint& point) {
    return std::pair(point.image.real(), point.image.imag());
  });
  for (const double side : {-1, 1}) {
    std::vector<KleinPoint> chain;
    for (const KleinPoint& point : points) {
      const auto is_corner = [&] {
        const Complex before = chain.back().image - chain.end()[-2].image;
        return side * ((point.image - chain.back().image) * std::conj(before)).imag() > 0;
      };
      while (chain.size() >= 2 && !is_corner()) chain.pop_back();
      chain.push_back(point);
    }
    for (const KleinPoint& corner : chain) corners_.push_back(corner.z);
  }
}

bool CurveReach::hits(const Obstacle& obstacle) const {
  const double radius = obstacle.top().imag();
  return std::ranges::any_of(
      corners_, [&](Complex z) { return squared_length(z - obstacle.x) <= radius * radius; });
}

}  // namespace isct
