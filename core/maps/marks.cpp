#include "core/maps/marks.h"

#include <array>
#include <utility>

namespace isct {
namespace {

double reciprocal(double x) { return 1 / x; }
Complex reciprocal(Complex z) { return std::conj(z) / squared_length(z); }

/// The inverse g of a step's slit map.
class InverseSlit {
 public:
  /// It satisfies z·g·g′ = g² + du·g − 4dt, which gives the terms of g = z·Σ b_k z⁻ᵏ one by one.
  explicit InverseSlit(Step step) : step_(step) {
    terms_[1] = -step.du;
    terms_[2] = 2 * step.dt;
    for (std::size_t k = 3; k < terms_.size(); ++k) {
      double sum = step.du * terms_[k - 1] * (2 / static_cast<double>(k));
      for (std::size_t j = 1; j < k; ++j) sum += terms_[j] * terms_[k - j];
      terms_[k] = -sum / 2;
    }
  }

  bool is_far(Complex z) const {
    return step_.du * step_.du + 16 * step_.dt < 0.02 * squared_length(z);
  }

  template <class Number>
  Number operator()(Number z) const {
    if (!is_far(z)) return exactly(z);
    const Number x = reciprocal(z);
    Number sum = terms_.back();
    for (std::size_t k = terms_.size() - 1; k-- > 1;) sum = sum * x + terms_[k];
    return z + sum;
  }

  template <class Number>
  Number derivative(Number z, Number image) const {
    return (image * (image + step_.du) - 4 * step_.dt) * reciprocal(image * z);
  }

 private:
  double exactly(double x) const { return SlitMap(step_).real_preimage(x); }
  Complex exactly(Complex z) const { return SlitMap(step_).preimage(z); }

  Step step_;
  std::array<double, 10> terms_{};
};

/// Below this size of a step, relative to the marks, the exact formulas cancel, and the first two
/// terms of their series are better.
constexpr double least_exact_size = 2e-4;

double squared_size(Step own) { return own.du * own.du + 16 * own.dt; }

}  // namespace

Mobius start_at(Geometry geometry, double u) {
  if (geometry == Geometry::chordal) return {1, u, 0, 1};
  if (geometry == Geometry::dipolar)
    return {std::cosh(u / 2), std::sinh(u / 2), std::sinh(u / 2), std::cosh(u / 2)};
  return {std::cos(u / 2), std::sin(u / 2), -std::sin(u / 2), std::cos(u / 2)};
}

double Marks::rate() const {
  return is_dipolar_ ? 1 / a_.real() - 1 / b_ : 2 * a_.imag() / squared_length(a_);
}

double Marks::tilt() const {
  return is_dipolar_ ? 1 / a_.real() + 1 / b_ : 2 * a_.real() / squared_length(a_);
}

double Marks::take_jump(double du) {
  const Complex a = std::exchange(a_, a_ - du);
  const double b = std::exchange(b_, b_ - du);
  return is_dipolar_ ? std::log(b_ * a.real() / (a_.real() * b)) : 2 * std::arg(a_ * std::conj(a));
}

Step Marks::take_chordal(Step step) {
  const double r = rate();
  const double c = tilt();
  const Step by_series{r * r * step.dt * std::max(0.5, 1 + 4 * c * step.du / 3),
                       r * (step.du + c * (step.du * step.du / 2 - 3 * step.dt))};
  const InverseSlit g(step);
  Step own;
  if (is_dipolar_) {
    const double a = a_.real();
    const double b = b_;
    a_ = g(a);
    b_ = g(b);
    const double at_a = g.derivative(a, a_.real());
    const double at_b = g.derivative(b, b_);
    const double widening = (a_.real() - b_) / (a - b);
    const double shift = b_ * a / (a_.real() * b);
    own = {std::log(widening * widening / (at_a * at_b)) / 2,
           std::log(shift * shift * at_a / at_b) / 2};
  } else {
    const Complex a = std::exchange(a_, g(a_));
    const Complex slope = g.derivative(a, a_);
    const Complex turn = a_ * std::conj(a);
    const double sinking = a.imag() / a_.imag();
    own = {std::log(sinking * sinking * squared_length(slope)) / 2,
           std::arg(turn * turn * std::conj(slope))};
    if (!g.is_far(a)) {
      // A long step may turn by more than π, so each factor's angle is taken by itself.
      const SlitMap slit(step);
      own.du = 3 * std::arg(a_) - std::arg(a) - std::arg(a_ + slit.p) - std::arg(a_ - slit.q);
    }
  }
  if (squared_size(by_series) < least_exact_size * least_exact_size) return by_series;
  // The time of a jump is lost in rounding.
  if (by_series.dt < 1e-7 * squared_size(by_series)) own.dt = by_series.dt;
  return own;
}

Step Marks::take_own(Step step) {
  const double r = rate();
  const double c = tilt() / r;
  const auto by_series = [=](Step own) {
    return Step{own.dt / (r * r * (1 + 4 * c * own.du / 3)),
                (own.du - c * (own.du * own.du / 2 - 3 * own.dt)) / r};
  };
  // Each round aims off by what the last one missed.
  Step aim = step;
  for (int round = 0;; ++round) {
    Marks moved = *this;
    const Step chordal = by_series(aim);
    const Step found = moved.take_chordal(chordal);
    const double miss = found.du - step.du;
    if (round == 40 || (std::abs(found.dt - step.dt) < 1e-6 * step.dt &&
                        miss * miss < 1e-14 * squared_size(step))) {
      *this = moved;
      return chordal;
    }
    aim = {aim.dt * step.dt / found.dt, aim.du - miss};
  }
}

}  // namespace isct
