#include "core/drivers/step.h"

#include <array>
#include <cmath>
#include <numbers>

namespace isct {
namespace {

/// The logarithm in the upper half-plane. Near the unit circle std::log takes ten times as long,
/// for a relative accuracy of the real part that an exponent does not need.
Complex upper_log(Complex z) {
  return {std::log(squared_length(z)) / 2, std::atan2(std::abs(z.imag()), z.real())};
}

/// With eˢ = (1 − z/q)/(1 + z/p), the half-plane is the strip −π < Im s < 0, and
///
///     log(S(0)/S(z)) = log(1 − α + α eˢ) − αs.
///
/// That has a double root at the tip, so Newton's method works on its square root.
Complex preimage_near_slit(const SlitMap& map, Complex w) {
  const double alpha = map.alpha;
  const double beta = map.p / (map.p + map.q);
  const auto lower_root = [](Complex square) { return Complex(0, -1) * std::sqrt(-square); };
  const auto in_strip = [](Complex s) {
    return Complex(s.real(), std::clamp(s.imag(), -std::numbers::pi, -1e-300));
  };
  const auto root_at = [&](Complex s) {
    const Complex root = std::sqrt(s.real() < 0 ? std::log(beta + alpha * std::exp(s)) - alpha * s
                                                : std::log(alpha + beta * std::exp(-s)) + beta * s);
    return (root * std::conj(s)).real() < 0 ? -root : root;
  };
  const Complex depth = std::log(map(0)) - std::log(w);
  const Complex target = lower_root(depth);

  // The guesses hold near the tip, near the foot on either side, and far away.
  const Complex far = w - (map.p - map.q);
  const std::array guesses = {target * std::sqrt(2 / (alpha * beta)),
                              (std::log(beta) - depth) / alpha, (depth - std::log(alpha)) / beta,
                              std::log((1.0 - far / map.q) / (1.0 + far / map.p))};
  const auto miss = [&](Complex s) { return std::abs(root_at(in_strip(s)) - target); };
  Complex s = in_strip(std::ranges::min(guesses, {}, miss));
  for (int i = 0; i < 60 && std::abs(s) > 1e-6; ++i) {
    const Complex root = root_at(s);
    const Complex share =
        alpha / (alpha + beta * std::exp(-Complex(std::max(s.real(), -300.0), s.imag())));
    Complex change = (target - root) * 2.0 * root / (share - alpha);
    for (int halved = 0; halved < 20 && !(miss(s + change) <= std::abs(target - root)); ++halved)
      change /= 2;
    s = in_strip(s + change);
    if (std::abs(change) < 1e-11 * std::abs(s)) break;
  }
  const Complex e = std::exp(s.real() < 0 ? s : -s);
  const Complex z =
      s.real() < 0 ? (1.0 - e) / (1 / map.q + e / map.p) : (e - 1.0) / (e / map.q + 1 / map.p);
  return {z.real(), std::abs(z.imag())};
}

}  // namespace

SlitMap::SlitMap(Step step) {
  // p − q = du and pq = 4 dt. The product gives the smaller of the two without cancellation.
  const double r = std::sqrt(step.du * step.du + 16 * step.dt);
  const double larger = (r + std::abs(step.du)) / 2;
  const double smaller = 4 * step.dt / larger;
  p = step.du >= 0 ? larger : smaller;
  q = step.du >= 0 ? smaller : larger;
  alpha = q / r;
}

Complex SlitMap::operator()(Complex z) const {
  z.imag(std::abs(z.imag()));  // −0.0 would put a real point below the logarithm's cut
  if (z == -p || z == q) return 0;
  return std::exp((1 - alpha) * std::log(z + p) + alpha * std::log(z - q));
}

Complex SlitMap::preimage(Complex w) const {
  w.imag(std::abs(w.imag()));
  if (w == 0.0) return q;
  if (std::abs(w) < 1.5 * (p + q)) return preimage_near_slit(*this, w);
  Complex z = w - (p - q);
  for (int i = 0; i < 12; ++i) {
    const Complex image = std::exp((1 - alpha) * upper_log(z + p) + alpha * upper_log(z - q));
    const Complex change = (1.0 - w / image) * (z + p) * (z - q) / z;
    z -= change;
    if (std::abs(change) < 1e-9 * std::abs(z)) break;
  }
  return {z.real(), std::abs(z.imag())};
}

double SlitMap::real_preimage(double x) const {
  // At the distance g outside its interval, |S| = (g + p + q)^(1−β) g^β, with β = α on the right
  // and 1 − α on the left. Its logarithm is convex in log g, so Newton's method descends to the
  // root from g = |x|, which lies above it.
  const bool left = std::signbit(x);
  const double beta = left ? 1 - alpha : alpha;
  double gap = std::abs(x);
  for (double change = 1; gap > 0 && change > 1e-9;) {
    const double span = gap + p + q;
    change = ((1 - beta) * std::log(span / std::abs(x)) + beta * std::log(gap / std::abs(x))) /
             ((1 - beta) * gap / span + beta);
    gap *= std::exp(-change);
  }
  return left ? -p - gap : q + gap;
}

}  // namespace isct
