#include "core/curves/cut.h"

#include <cmath>
#include <numbers>

#include "core/support/limits.h"

namespace isct {

Cut Cut::to(Complex tip, Slit slit) {
  const double x = tip.real();
  const double y = tip.imag();
  if (!(y > 1e-14 * std::abs(x))) return {};
  Cut cut{tip, {y * y / 4, x}};
  if (slit == Slit::tilted) {
    // |tip| = r α^α β^β, with r = p + q and β = 1 − α.
    const double alpha = std::atan(y / std::abs(x)) / std::numbers::pi;
    const double beta = 1 - alpha;
    const double r =
        std::sqrt(x * x + y * y) * std::exp(-alpha * std::log(alpha) - beta * std::log(beta));
    cut = {tip, {alpha * beta * r * r / 4, std::copysign((beta - alpha) * r, x)}, alpha};
  }
  return cut.step.dt >= limits::shortest_step && std::isfinite(cut.step.dt) ? cut : Cut();
}

}  // namespace isct
