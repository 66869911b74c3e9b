#include "core/drivers/step.h"

#include <cmath>

namespace isct {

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
