// The inverse of a tilted slit's map, in vectors.

#include <cmath>
#include <numbers>

#include "core/curves/unzip_kernels.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/curves/tilted_kernel.cpp"
#include <hwy/foreach_target.h>
// These must follow foreach_target.h.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include "core/curves/complex_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {

// With eˢ = (1 − z/q)/(1 + z/p) and β = 1 − α, the equation S(z) = w of a tilted slit becomes
//
//     H(s) = βA + αB = T,      A = e^(−αs),   B = e^(βs),   T = tip/w,      −π ≤ Im s ≤ 0,
//
// and z = αβr (A − B)/T. H has all its derivatives from A and B, and a small change of s multiplies
// these by short polynomials. A slit that leans left is taken as its mirror image, so that α ≤ ½.

/// The slit at the scale r = p + q = 1.
struct UnitSlit {
  Vector alpha;
  Vector beta;
  Pair tip;
};

struct Iterate {
  Pair target;  ///< T
  Pair s;
  Pair a;
  Pair b;
};

/// The upright slit with the same tip gives the guess. Beside the foot, and under the overhang, one
/// of H's two terms does. The borders between these are tuned.
HWY_INLINE Pair first_guess(const UnitSlit& slit, const Pair& w, const Pair& target) {
  const Pair z = upright_root(w, slit.tip);
  const Pair below{slit.beta + z.re, z.im};
  const Pair upright = scaled(slit.beta / (slit.alpha * norm(below)),
                              times_conjugate({slit.alpha - z.re, hn::Neg(z.im)}, below));
  const Vector nearness = norm(target);
  const auto is_right =
      hn::And(target.im > hn::Zero(d), hn::Or(w.re<slit.tip.re, nearness> all(1.5)));
  const auto is_left = hn::AndNot(is_right, nearness > all(2.25));
  const Vector over = all(1) / hn::IfThenElse(is_right, slit.beta, slit.alpha);
  const Vector foot_re = target.re - hn::IfThenElseZero(is_left, slit.beta - slit.alpha);
  const auto is_foot = hn::Or(is_left, is_right);
  const Pair power{hn::IfThenElse(is_foot, foot_re * over, upright.re),
                   hn::Abs(hn::IfThenElse(is_foot, target.im * over, upright.im))};
  const Vector factor = all(1) / hn::IfThenElse(is_right, hn::Neg(slit.alpha),
                                                hn::IfThenElse(is_left, slit.beta, all(1)));
  const Vector angle = all(std::numbers::pi / 2) - hn::Atan(d, power.re / (power.im + all(1e-100)));
  return {all(0.5) * factor * hn::Log(d, norm(power) + all(1e-300)),
          hn::Neg(hn::Min(hn::Abs(factor) * angle, all(std::numbers::pi)))};
}

HWY_INLINE Pair exponential(const Pair& z) {
  return scaled(hn::Exp(d, hn::Max(z.re, all(-200))), {hn::Cos(d, z.im), hn::Sin(d, z.im)});
}

/// e^z by Taylor's polynomial, summed like a block's series.
template <std::size_t Degree>
HWY_INLINE Pair small_exponential(const Pair& z) {
  static constexpr auto coefficients = [] {
    std::array<double, Degree + 1> c{1};
    for (std::size_t k = 1; k <= Degree; ++k) c[k] = c[k - 1] / static_cast<double>(k);
    return c;
  }();
  const Vector twice_re = z.re + z.re;
  const Vector size = norm(z);
  Vector before = all(coefficients[Degree]);
  Vector last = hn::MulAdd(twice_re, before, all(coefficients[Degree - 1]));
  HWY_UNROLL(16)
  for (std::size_t k = Degree - 2; k > 0; --k) {
    const Vector next =
        hn::MulAdd(twice_re, last, hn::NegMulAdd(size, before, all(coefficients[k])));
    before = last;
    last = next;
  }
  return {hn::MulAdd(last, z.re, hn::NegMulAdd(size, before, all(1))), last * z.im};
}

template <std::size_t Degree>
HWY_INLINE void move_all(const UnitSlit& slit, const Pair* changes, Iterate* at,
                         std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    at[i].a = times(at[i].a, small_exponential<Degree>(scaled(hn::Neg(slit.alpha), changes[i])));
    at[i].b = times(at[i].b, small_exponential<Degree>(scaled(slit.beta, changes[i])));
  }
}

/// Takes Halley's step in s, cut down to stay in the strip and within 1 in each part. Returns a
/// number that is negative in the lanes where this step is the last.
HWY_INLINE Vector halley_step(const UnitSlit& slit, Iterate& at, Pair& change) {
  const Vector both = slit.alpha * slit.beta;
  const Pair miss{
      hn::NegMulAdd(slit.alpha, at.b.re, hn::NegMulAdd(slit.beta, at.a.re, at.target.re)),
      hn::NegMulAdd(slit.alpha, at.b.im, hn::NegMulAdd(slit.beta, at.a.im, at.target.im))};
  const Pair slope{at.b.re - at.a.re, at.b.im - at.a.im};  // H′/αβ
  const Pair bend{hn::MulAdd(slit.beta, at.b.re, slit.alpha * at.a.re),
                  hn::MulAdd(slit.beta, at.b.im, slit.alpha * at.a.im)};  // H″/αβ
  const Pair first = times(scaled(both, slope), slope);
  const Pair second = times(scaled(all(0.5), miss), bend);
  const Pair below{first.re + second.re, first.im + second.im};
  const Pair full = scaled(all(1) / norm(below), times_conjugate(times(miss, slope), below));
  change = {hn::Clamp(full.re, all(-1), all(1)),
            hn::Clamp(full.im, hn::Max(all(-std::numbers::pi) - at.s.im, all(-1)),
                      hn::Min(hn::Neg(at.s.im), all(1)))};
  at.s = {at.s.re + change.re, at.s.im + change.im};
  // The error after a step δ is about δ³/min(1, |s|²). The miss is tested too, since a step is also
  // small where H′ is; and a miss within rounding cannot be bettered.
  const Vector missed = norm(miss);
  const Vector scale = norm(at.target) + all(1);
  const Vector by_step = hn::NegMulAdd(all(1e-10), hn::Min(norm(at.s), all(1)), norm(full));
  return hn::IfThenElse(missed < all(1e-8) * scale,
                        hn::IfThenElse(missed < all(1e-31) * scale, norm(full) - all(1), by_step),
                        all(1));
}

/// Iterates until all lanes have settled, or for as long as is worth it.
HWY_INLINE bool settle(const UnitSlit& slit, Iterate* at, Vector* unsettled, std::size_t count) {
  constexpr int most_steps = 12;  // tuned
  for (int step = 0; step < most_steps; ++step) {
    Pair changes[abreast];
    Vector largest = hn::Zero(d);
    bool settled = true;
    for (std::size_t i = 0; i < count; ++i) {
      unsettled[i] = halley_step(slit, at[i], changes[i]);
      settled &= hn::AllTrue(d, unsettled[i] < hn::Zero(d));
      largest = hn::Max(largest, norm(changes[i]));
    }
    // Each degree is exact to rounding up to its bound on |δ|².
    if (hn::AllTrue(d, largest < all(4e-8))) {
      move_all<3>(slit, changes, at, count);
    } else if (hn::AllTrue(d, largest < all(1e-2))) {
      move_all<9>(slit, changes, at, count);
    } else {
      move_all<19>(slit, changes, at, count);
    }
    if (settled) return true;
  }
  return false;
}

/// The few points that did not settle are left to the scalar method.
HWY_NOINLINE void mend(const Cut& cut, const double* unsettled, PointRun before, PointRun after) {
  for (std::size_t i = 0; i < after.size; ++i) {
    if (unsettled[i] < 0) continue;
    const Complex z = SlitMap(cut.step).preimage({before.x[i], before.y[i]});
    const bool is_finite = std::isfinite(z.real() + z.imag());
    after.x[i] = is_finite ? z.real() : 0;
    after.y[i] = is_finite ? z.imag() : 0;
  }
}

void tilted_kernel(const Cut& cut, PointRun points) {
  const double r = std::sqrt(cut.step.du * cut.step.du + 16 * cut.step.dt);
  const double mirror = std::copysign(1.0, cut.tip.real());
  const Complex tip = Complex(std::abs(cut.tip.real()), cut.tip.imag()) / r;
  const UnitSlit slit{all(cut.lean), all(1 - cut.lean), {all(tip.real()), all(tip.imag())}};
  const Vector to_z = all(cut.lean * (1 - cut.lean) * r / squared_length(tip));

  for (std::size_t first = 0; first < points.size; first += abreast * lanes) {
    const std::size_t count = std::min(abreast, (points.size - first) / lanes);
    // One pass for each function: in short loops the processor overlaps the vectors.
    Pair w[abreast];
    Iterate at[abreast];
    Vector unsettled[abreast];
    for (std::size_t i = 0; i < count; ++i) {
      const Pair point = load(points, first + i * lanes);
      w[i] = {point.re * all(mirror / r), point.im * all(1 / r)};
      at[i].target = scaled(all(1) / norm(w[i]), times_conjugate(slit.tip, w[i]));
      at[i].s = first_guess(slit, w[i], at[i].target);
    }
    for (std::size_t i = 0; i < count; ++i) {
      at[i].a = exponential(scaled(hn::Neg(slit.alpha), at[i].s));
      at[i].b = exponential(scaled(slit.beta, at[i].s));
    }
    const bool settled = settle(slit, at, unsettled, count);
    for (std::size_t i = 0; i < count; ++i) {
      const Pair gap{at[i].a.re - at[i].b.re, at[i].a.im - at[i].b.im};
      const Pair z = scaled(to_z, times(gap, times_conjugate(w[i], slit.tip)));
      const PointRun some = points.part(first + i * lanes, first + (i + 1) * lanes);
      double before[3][lanes];
      if (!settled) {
        store(load(some, 0), {before[0], before[1], lanes}, 0);
        hn::StoreU(unsettled[i], d, before[2]);
      }
      store({z.re * all(mirror), z.im}, some, 0);
      if (!settled) mend(cut, before[2], {before[0], before[1], lanes}, some);
    }
  }
}

}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isct {

HWY_EXPORT(tilted_kernel);

void solve_tilted(const Cut& cut, PointRun points) {
  HWY_DYNAMIC_DISPATCH(tilted_kernel)(cut, points);
}

}  // namespace isct
#endif
