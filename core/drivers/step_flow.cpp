#include "core/drivers/step_flow.h"

#include <cmath>

namespace isct {
namespace {

/// Within this many reaches of the slit's foot, the series would be too slow to converge.
constexpr double nearest_for_series = 4;

}  // namespace

// In units of the reach, g(z) = z + Σ b_k/z^k and 1/(g − U) = Σ c_k/z^(k+1). The driver moves as a
// square root, so b_k grows as t^((k+1)/2), and ∂g/∂t = 2/(g − U) gives each b from the c before
// it.
StepFlow::StepFlow(Step step) : step_(step), reach_(std::sqrt(step.du * step.du + 4 * step.dt)) {
  const double du = step.du / reach_;
  const double dt = step.dt / (reach_ * reach_);
  decltype(series_) c{1};
  for (std::size_t k = 0; k < series_.size(); ++k) {
    if (k > 0) c[k] = du * c[k - 1];
    for (std::size_t j = 0; j + 2 <= k; ++j) c[k] -= series_[j] * c[k - 2 - j];
    series_[k] = 4 * dt * c[k] / static_cast<double>(k + 2);
  }
}

/// Either number of terms leaves less than 10⁻⁸ of the point's own motion.
template <class Number>
Number StepFlow::far_image(Number z, Number inverse, double square) const {
  constexpr double distant = 24;
  Number sum = 0;
  for (std::size_t k = square > distant * distant ? 6 : series_.size(); k-- > 0;)
    sum = (sum + series_[k]) * inverse;
  return z - step_.du + reach_ * sum;
}

Complex StepFlow::operator()(Complex z) const {
  if (z.imag() == 0) return (*this)(z.real());
  const Complex scaled = z / reach_;
  const double square = squared_length(scaled);
  if (square < nearest_for_series * nearest_for_series) return SlitMap(step_).preimage(z);
  return far_image(z, std::conj(scaled) / square, square);
}

double StepFlow::operator()(double x) const {
  if (std::abs(x) < nearest_for_series * reach_) return SlitMap(step_).real_preimage(x);
  const double inverse = reach_ / x;
  return far_image(x, inverse, 1 / (inverse * inverse));
}

Complex DriverFlow::operator()(Complex z, std::size_t first, std::size_t last) {
  for (std::size_t n = first; n < last; ++n) {
    const Step step = driver_.step(n);
    StepFlow& flow = latest_[step.du > 0 ? 1 : 0];
    if (flow.step() != step) flow = StepFlow(step);
    z = flow(z);
  }
  return z;
}

}  // namespace isct
