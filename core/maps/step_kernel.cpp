// The map of a single step.
#include <numbers>

#include "core/maps/kernels.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/maps/step_kernel.cpp"
#include <hwy/foreach_target.h>
// These must follow foreach_target.h.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include "core/maps/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {

/// S(z) = (z + p)·((z − q)/(z + p))^α needs one logarithm and one angle in place of two of each.
/// A step to the left is taken as the mirror image of one to the right, which keeps α ≤ ½ and with
/// it the relative accuracy of Im S near the real axis.
HWY_INLINE void step_exactly(const SlitMap& map, Batch& batch, const SomeVectors& vectors) {
  const Vector mirror = all(map.p >= map.q ? 1 : -1);
  const Vector p = all(std::max(map.p, map.q));
  const Vector q = all(std::min(map.p, map.q));
  const Vector alpha = q / (p + q);
  const Vector tiny = all(1e-300);  // keeps the singular points −p and q finite

  // One pass for each function: in short loops the processor overlaps the vectors of a batch.
  Vector modulus[most_vectors];
  Vector angle[most_vectors];
  const std::size_t count = vectors.count;
  for (std::size_t i = 0; i < count; ++i) {
    const Vector x = mirror * hn::Load(d, &batch.x[vectors[i]]);
    const Vector y = hn::Abs(hn::Load(d, &batch.y[vectors[i]]));
    const Vector yy = hn::MulAdd(y, y, tiny);
    modulus[i] = hn::Min(hn::MulAdd(x - q, x - q, yy) / hn::MulAdd(x + p, x + p, yy), all(1e300));
    // arg((z − q)/(z + p)) lies in [0, π].
    const Vector dot = hn::MulAdd(x + p, x - q, yy);
    const Vector half_turn = hn::IfThenElseZero(dot < hn::Zero(d), all(std::numbers::pi));
    angle[i] = alpha * (hn::Atan(d, hn::MulAdd(y, p + q, tiny) / dot) + half_turn);
  }
  for (std::size_t i = 0; i < count; ++i) modulus[i] = all(0.5) * alpha * hn::Log(d, modulus[i]);
  for (std::size_t i = 0; i < count; ++i) angle[i] = hn::Sin(d, all(0.5) * angle[i]);
  for (std::size_t i = 0; i < count; ++i) modulus[i] = hn::Exp(d, modulus[i]);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t lane = vectors[i];
    // The half-angle is at most π/4, where its cosine follows from its sine without loss.
    const Vector half_sine = angle[i];
    const Vector half_cosine_squared = hn::NegMulAdd(half_sine, half_sine, all(1));
    const Vector re = modulus[i] * hn::MulSub(all(2), half_cosine_squared, all(1));
    const Vector im = modulus[i] * (half_sine + half_sine) * hn::Sqrt(half_cosine_squared);
    const Vector from_p = hn::MulAdd(mirror, hn::Load(d, &batch.x[lane]), p);
    const Vector y = hn::Abs(hn::Load(d, &batch.y[lane]));
    hn::Store(mirror * hn::MulSub(from_p, re, y * im), d, &batch.x[lane]);
    hn::Store(hn::Abs(hn::MulAdd(from_p, im, y * re)), d, &batch.y[lane]);
  }
}

/// Away from the step's interval [c − h, c + h], a Padé approximant takes the place of the power.
/// With v = h/(z − c), the ratio (z − q)/(z + p) is (1 − v)/(1 + v), and its power α is
/// Q(−v)/Q(v), where Q holds the coefficients of the Jacobi polynomial P^(α, −α) in reverse.
constexpr std::size_t pade_degree = 15;
using PadeCoefficients = std::array<double, pade_degree + 1>;

/// The coefficients follow from the polynomial's differential equation.
HWY_INLINE PadeCoefficients pade_coefficients(double alpha) {
  PadeCoefficients b{1, alpha};
  HWY_UNROLL(32)
  for (std::size_t k = 2; k <= pade_degree; ++k) {
    const auto m = static_cast<double>(pade_degree - k);
    const double factor = (m + 1) / (pade_degree * (pade_degree + 1) - m * (m + 1));
    b[k] = 2 * factor * alpha * b[k - 1] - factor * (m + 2) * b[k - 2];
  }
  return b;
}

/// The even and the odd part of Q are polynomials in u = v².
template <std::size_t Count>
HWY_INLINE void step_by_pade(const SlitMap& map, const PadeCoefficients& b, Batch& batch,
                             const std::size_t* first) {
  Pair v[Count];
  Vector twice_re[Count];
  Vector size[Count];
  RealPolynomial even[Count];
  RealPolynomial odd[Count];
  HWY_UNROLL(2)
  for (std::size_t i = 0; i < Count; ++i) {
    const Pair conjugate{hn::Load(d, &batch.x[first[i]]) - all((map.q - map.p) / 2),
                         hn::Neg(hn::Abs(hn::Load(d, &batch.y[first[i]])))};
    v[i] = scaled(all((map.p + map.q) / 2) / norm(conjugate), conjugate);
    twice_re[i] = all(2) * times(v[i], v[i]).re;
    size[i] = norm(v[i]) * norm(v[i]);
    odd[i] = {all(b[pade_degree]), hn::Zero(d)};
    even[i] = {all(b[pade_degree - 1]), hn::Zero(d)};
  }
  HWY_UNROLL(16)
  for (std::size_t k = pade_degree - 1; k > 0; k -= 2) {
    HWY_UNROLL(2)
    for (std::size_t i = 0; i < Count; ++i) {
      odd[i].add(b[k - 1], twice_re[i], size[i]);
      even[i].add(b[k - 2], twice_re[i], size[i]);
    }
  }
  HWY_UNROLL(2)
  for (std::size_t i = 0; i < Count; ++i) {
    // Q = E + vO. So S = (z + p)(1 − 2vO/Q), in which (z + p)v = h(1 + v).
    const Pair u = times(v[i], v[i]);
    const Pair e = even[i].value(u);
    const Pair o = odd[i].value(u);
    const Pair vo = times(v[i], o);
    const Pair q{e.re + vo.re, e.im + vo.im};
    const Pair less =
        scaled(all(map.p + map.q) / norm(q), times_conjugate({o.re + vo.re, o.im + vo.im}, q));
    double* x = &batch.x[first[i]];
    double* y = &batch.y[first[i]];
    hn::Store(hn::Load(d, x) + (all(map.p) - less.re), d, x);
    hn::Store(hn::Abs(hn::Abs(hn::Load(d, y)) - less.im), d, y);
  }
}

void step_kernel(const SlitMap& map, Batch& batch, Groups groups) {
  // In units of h. Outside this ellipse the approximant errs by no more than rounding.
  constexpr double semi_minor = 1.4;
  constexpr double semi_major = 1.9;
  const double minor = semi_minor * (map.p + map.q) / 2;
  SomeVectors near_ones;
  SomeVectors far_ones;
  for (std::size_t lane = 0; lane < batch.size; lane += lanes) {
    const Vector x =
        (hn::Load(d, &batch.x[lane]) - all((map.q - map.p) / 2)) * all(semi_minor / semi_major);
    const Vector y = hn::Load(d, &batch.y[lane]);
    const bool is_far = hn::AllTrue(d, hn::MulAdd(x, x, y * y) > all(minor * minor));
    near_ones.add_if_in(is_far ? 0 : groups, lane);
    far_ones.add_if_in(is_far ? groups : 0, lane);
  }
  if (near_ones.count > 0) step_exactly(map, batch, near_ones);
  if (far_ones.count == 0) return;
  const PadeCoefficients b = pade_coefficients(map.alpha);
  for (std::size_t i = 0; i < far_ones.count; i += 2) {
    if (far_ones.count - i >= 2) step_by_pade<2>(map, b, batch, &far_ones.first[i]);
    if (far_ones.count - i == 1) step_by_pade<1>(map, b, batch, &far_ones.first[i]);
  }
}

}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isct {

HWY_EXPORT(step_kernel);

void apply_step(const SlitMap& map, Batch& batch, Groups groups) {
  HWY_DYNAMIC_DISPATCH(step_kernel)(map, batch, groups);
}

void apply_step(const SlitMap& map, Batch& batch) { apply_step(map, batch, groups_of(batch)); }

}  // namespace isct
#endif
