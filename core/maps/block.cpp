#include "core/maps/block.h"

#include <cmath>
#include <numbers>

#include "core/maps/kernels.h"

namespace isct {
namespace {

constexpr std::size_t sample_count = Block::terms / 2;

double sample_angle(std::size_t j) {
  return std::numbers::pi * (static_cast<double>(j) + 0.5) / sample_count;
}

/// The ellipse's points for the interval [−1, 1].
const Batch& unit_ellipse() {
  static const Batch points = [] {
    Batch batch;
    batch.size = sample_count;
    for (std::size_t j = 0; j < sample_count; ++j) {
      batch.set(j, {Block::fitted_on.semi_major * std::cos(sample_angle(j)),
                    Block::fitted_on.semi_minor * std::sin(sample_angle(j))});
    }
    return batch;
  }();
  return points;
}

/// The real DFT a_k = rho^k · mean_j Re(f_j e^(ikθ_j)), with rows for Re f_j, then for Im f_j.
const FitMatrix& fourier_matrix() {
  alignas(64) static const FitMatrix matrix = [] {
    FitMatrix rows{};
    for (std::size_t j = 0; j < sample_count; ++j) {
      for (std::size_t i = 0; i < Block::terms; ++i) {
        const auto k = static_cast<double>(i + 1);
        const double weight = std::pow(Block::fitted_on.rho, k) / sample_count;
        rows[j][i] = weight * std::cos(k * sample_angle(j));
        rows[sample_count + j][i] = -weight * std::sin(k * sample_angle(j));
      }
    }
    return rows;
  }();
  return matrix;
}

/// A bound from above on the point right of q that a step sends to x ≥ 0.
double preimage_bound(double x, double p, double q) {
  const double du = p - q;
  // S is a geometric mean, so no less than the harmonic one, (z + p)(z − q)/z. Exact at x = 0.
  const double by_means = (x - du + std::sqrt((x - du) * (x - du) + 4 * p * q)) / 2;
  // No driver pushes x further than one that keeps to the right end of its range. Exact at ∞.
  const double gap = std::max(x - std::max(du, 0.0), 0.0);
  const double by_flow = std::sqrt(gap * gap + p * q) + std::max(-du, 0.0);
  return std::min(by_means, by_flow);
}

/// The real points, left and right of its interval, that a block sends to `ends`. They need only be
/// right to a fraction of a percent, so a few terms and a few of Newton's steps in w serve.
std::array<double, 2> real_preimages(const Block& block, std::array<double, 2> ends) {
  // Tuned: with |w| ≥ 1.25 twelve terms suffice, and an end is at most 2.5 % too far out.
  constexpr double nearest = 1.25;
  constexpr std::size_t terms = 12;
  constexpr int newton_steps = 2;

  const double h = block.half_width;
  for (std::size_t i = 0; i < 2; ++i) {
    const double side = i == 0 ? -1 : 1;
    const auto outside = [&](double w) { return side * std::max(side * w, nearest); };
    const double target = ends[i] - block.centre - block.shift;

    // Start where the first term alone puts the root: h w/2 + (h/2 + a₁)/w = target.
    const double discriminant = target * target - h * (h + 2 * block.a[0]);
    double w = outside((target + side * std::sqrt(std::max(discriminant, 0.0))) / h);
    for (int step = 0; step < newton_steps; ++step) {
      const double v = 1 / w;
      double sum = 0;
      double slope = 0;
      for (std::size_t k = terms; k > 0; --k) {
        sum = sum * v + block.a[k - 1];
        slope = slope * v + static_cast<double>(k) * block.a[k - 1];
      }
      const double excess = h * (w + v) / 2 + sum * v - target;
      w = outside(w - excess / (h * (1 - v * v) / 2 - slope * v * v));
    }
    ends[i] = block.centre + h * (w + 1 / w) / 2;
  }
  return ends;
}

}  // namespace

// Φ∘later is singular on the later map's interval and on what that map sends into Φ's interval.
Footprint Footprint::then(const SlitMap& later) const {
  return {-preimage_bound(-left, later.q, later.p), preimage_bound(right, later.p, later.q),
          shift + (later.p - later.q)};
}

Footprint Footprint::then(const Block& later) const {
  const auto [new_left, new_right] = real_preimages(later, {left, right});
  return {new_left, new_right, shift + later.shift};
}

Batch ellipse_points(const Footprint& footprint) {
  const double centre = (footprint.left + footprint.right) / 2;
  const double half_width = (footprint.right - footprint.left) / 2;
  Batch points = unit_ellipse();
  for (std::size_t j = 0; j < sample_count; ++j) points.set(j, centre + half_width * points[j]);
  return points;
}

Block fit_block(const Footprint& footprint, const Batch& images) {
  const double centre = (footprint.left + footprint.right) / 2;
  const double half_width = (footprint.right - footprint.left) / 2;
  const Batch& unit = unit_ellipse();
  std::array<double, Block::terms> series_values{};
  for (std::size_t j = 0; j < sample_count; ++j) {
    const Complex value = images[j] - (centre + half_width * unit[j]) - footprint.shift;
    series_values[j] = value.real();
    series_values[sample_count + j] = value.imag();
  }
  return {centre, half_width, footprint.shift, multiply(series_values, fourier_matrix())};
}

}  // namespace isct
