#include "core/maps/marks.h"

#include <array>
#include <utility>

namespace isct {
namespace {

double reciprocal(double x) { return 1 / x; }
Complex reciprocal(Complex z) { return std::conj(z) / squared_length(z); }

/// A real polynomial without its constant term, by Clenshaw's recurrence. For a complex number that
/// takes half as long as Horner's rule.
template <std::size_t Count>
Complex polynomial_over_z(const std::array<double, Count>& terms, Complex z) {
  double last = terms.back();
  double before = 0;
  for (std::size_t k = Count - 1; k-- > 1;)
    before = std::exchange(last, (terms[k] - squared_length(z) * before) + 2 * z.real() * last);
  return last - before * std::conj(z);
}

template <std::size_t Count>
double polynomial_over_z(const std::array<double, Count>& terms, double x) {
  double sum = terms.back();
  for (std::size_t k = Count - 1; k-- > 1;) sum = sum * x + terms[k];
  return sum;
}

/// The angle of a number that is usually near the positive axis, where a short series is exact.
double small_angle(Complex z) {
  if (!(std::abs(z.imag()) < z.real() / 16)) return std::arg(z);
  const double t = z.imag() / z.real();
  const double s = t * t;
  return t * ((1 - s * (1.0 / 3)) + s * s *
                                        ((1.0 / 5 - s * (1.0 / 7)) +
                                         s * s * (1.0 / 9 - s * (1.0 / 11 - s * (1.0 / 13)))));
}

/// The inverse g of a step's slit map.
class InverseSlit {
 public:
  /// It satisfies z·g·g′ = g² + du·g − 4dt, which gives the terms of g = z·Σ b_k z⁻ᵏ one by one.
  /// They are written out, since each step of a chain waits for them.
  explicit InverseSlit(Step step) : step_(step) {
    const double u = step.du;
    const double t = step.dt;
    const double s = u * u;
    terms_ = {0,
              -u,
              2 * t,
              u * t * (4.0 / 3),
              t * (s - 2 * t),
              u * t * (4.0 / 5 * s - 64.0 / 15 * t),
              t * (2.0 / 3 * s * s - 58.0 / 9 * s * t + 4 * t * t),
              u * t * (4.0 / 7 * s * s - 296.0 / 35 * s * t + 512.0 / 35 * t * t),
              t * (s * s * (s / 2 - 103.0 / 10 * t) + t * t * (1502.0 / 45 * s - 10 * t)),
              u * t *
                  (s * s * (4.0 / 9 * s - 3776.0 / 315 * t) +
                   t * t * (173056.0 / 2835 * s - 16384.0 / 315 * t))};
  }

  bool is_far(Complex z) const {
    return step_.du * step_.du + 16 * step_.dt < 0.02 * squared_length(z);
  }

  template <class Number>
  Number operator()(Number z) const {
    if (!is_far(z)) return exactly(z);
    return z + polynomial_over_z(terms_, reciprocal(z));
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

// If the inverse g of the step's slit map takes the marks a and b to a′ and b′, then exactly
//
//     radial:   dτ = −log(Im a′/(Im a·|g′(a)|)),
//               dθ = 2 arg(a′/a) − arg g′(a);
//     dipolar:  dτ = log((a′ − b′)/(a − b)) − ½ log(g′(a) g′(b)),
//               dθ = log(b′a/(a′b)) + ½ log(g′(a)/g′(b)),
//
// where dτ and dθ are the duration and the increment of the geometry's own step. `by_series` has
// the first terms of these for a short step, and `take_own` inverts those terms.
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
           small_angle(turn * turn * std::conj(slope))};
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
