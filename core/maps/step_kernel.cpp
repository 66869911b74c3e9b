// The map of a single step. Each step must wait for the one before, so what counts is the length of
// the longest chain of operations. Highway's logarithm, arctangent, exponential and sine would make
// that twice as long, since they take any argument and divide seven times in all.
#include <bit>
#include <numbers>

#include "core/maps/kernels.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/maps/step_kernel.cpp"
#include <hwy/foreach_target.h>
// These must follow foreach_target.h.
#include <hwy/highway.h>

#include "core/maps/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {

constexpr hn::RebindToUnsigned<Doubles> as_bits;

/// The coefficients of a Taylor series, from the first and the ratio of term k to term k − 1.
template <std::size_t Count>
constexpr std::array<double, Count> taylor_series(double first, double (*ratio)(double k)) {
  std::array<double, Count> terms{first};
  for (std::size_t k = 1; k < Count; ++k) terms[k] = terms[k - 1] * ratio(static_cast<double>(k));
  return terms;
}

// Each has enough terms for double precision over the range in which it is used.
/// log₂((1 + s)/(1 − s))/s in s², for |s| ≤ 0.21.
constexpr auto log_series =
    taylor_series<11>(2 / std::numbers::ln2, [](double k) { return (2 * k - 1) / (2 * k + 1); });
/// 2ˣ, for |x| ≤ ½.
constexpr auto power_series = taylor_series<14>(1, [](double k) { return std::numbers::ln2 / k; });
/// arctan(t)/t in t², for |t| ≤ tan(π/8).
constexpr auto arctan_series =
    taylor_series<19>(1, [](double k) { return (1 - 2 * k) / (2 * k + 1); });
/// sin(x)/x and cos x in x², for |x| ≤ π/2.
constexpr auto sine_series =
    taylor_series<11>(1, [](double k) { return -1 / (2 * k * (2 * k + 1)); });
constexpr auto cosine_series =
    taylor_series<11>(1, [](double k) { return -1 / (2 * k * (2 * k - 1)); });

template <std::size_t Exponent>
HWY_INLINE Vector raised(Vector x) {
  if constexpr (Exponent == 1) {
    return x;
  } else {
    return raised<Exponent / 2>(x * x);
  }
}

/// A polynomial by Estrin's scheme, which sums its two halves side by side.
template <std::size_t Count>
HWY_INLINE Vector polynomial(const double* terms, Vector x) {
  if constexpr (Count == 1) {
    return all(terms[0]);
  } else {
    constexpr std::size_t half = std::bit_floor(Count - 1);
    return hn::MulAdd(polynomial<Count - half>(terms + half, x), raised<half>(x),
                      polynomial<half>(terms, x));
  }
}

template <std::size_t Count>
HWY_INLINE Vector polynomial(const std::array<double, Count>& terms, Vector x) {
  return polynomial<Count>(terms.data(), x);
}

/// A small whole number that is added to this stands in the lowest bits of the sum.
constexpr double rounder = 0x1.8p52;

/// log₂(a/b) for normal positive numbers. The difference of their bits is nearly 2⁵² times that,
/// and gives the power of two that brings b near to a.
HWY_INLINE Vector log_of_ratio(Vector a, Vector b) {
  constexpr std::uint64_t bias = 2048;
  const auto biased = hn::ShiftRight<52>(hn::BitCast(as_bits, a) - hn::BitCast(as_bits, b) +
                                         hn::Set(as_bits, (2 * bias + 1) << 51));
  const auto whole = biased - hn::Set(as_bits, bias);
  const Vector near_a = hn::BitCast(d, hn::BitCast(as_bits, b) + hn::ShiftLeft<52>(whole));
  const Vector s = (a - near_a) / (a + near_a);
  return hn::MulAdd(s, polynomial(log_series, s * s),
                    hn::BitCast(d, hn::BitCast(as_bits, all(rounder)) + whole) - all(rounder));
}

/// 2ˣ for |x| < 1000.
HWY_INLINE Vector power_of_two(Vector x) {
  const Vector rounded = x + all(rounder);
  const Vector fraction = polynomial(power_series, x - (rounded - all(rounder)));
  return hn::BitCast(
      d, hn::BitCast(as_bits, fraction) + hn::ShiftLeft<52>(hn::BitCast(as_bits, rounded)));
}

/// arg(x + iy) for y > 0. It turns the point back by the nearest multiple of π/4.
HWY_INLINE Vector angle_of(Vector x, Vector y) {
  constexpr double tangent = std::numbers::sqrt2 - 1;  // of π/8
  const Vector side = hn::Abs(x);
  const auto is_flat = y < all(tangent) * side;
  const auto is_steep = side < all(tangent) * y;
  const auto choose = [&](Vector flat, Vector slanted, Vector steep) HWY_ATTR {
    return hn::IfThenElse(is_flat, flat, hn::IfThenElse(is_steep, steep, slanted));
  };
  const Vector t = choose(y, y - side, hn::Neg(side)) / choose(side, side + y, y);
  const Vector turn = choose(hn::Zero(d), all(std::numbers::pi / 4), all(std::numbers::pi / 2));
  const auto is_left = x < hn::Zero(d);
  return hn::MulAdd(hn::IfThenElse(is_left, hn::Neg(t), t), polynomial(arctan_series, t * t),
                    hn::IfThenElse(is_left, all(std::numbers::pi) - turn, turn));
}

/// S(z) = (z + p)·((z − q)/(z + p))^α needs one logarithm and one angle in place of two of each.
/// A step to the left is taken as the mirror image of one to the right, which keeps α ≤ ½ and with
/// it the relative accuracy of Im S near the real axis.
void step_kernel(const SlitMap& map, Batch& batch, Groups groups) {
  const Vector mirror = all(map.p >= map.q ? 1 : -1);
  const Vector p = all(std::max(map.p, map.q));
  const Vector q = all(std::min(map.p, map.q));
  const Vector alpha = q / (p + q);
  const Vector tiny = all(1e-300);  // keeps the singular points −p and q finite
  SomeVectors vectors;
  for (std::size_t lane = 0; lane < batch.size; lane += lanes) vectors.add_if_in(groups, lane);

  // In two short loops the processor overlaps more vectors than in one long loop.
  Vector logarithm[most_vectors];
  Vector angle[most_vectors];
  for (std::size_t i = 0; i < vectors.count; ++i) {
    const Vector x = hn::Load(d, &batch.x[vectors[i]]);
    const Vector y = hn::Abs(hn::Load(d, &batch.y[vectors[i]]));
    const Vector from_p = hn::MulAdd(mirror, x, p);
    const Vector from_q = hn::MulSub(mirror, x, q);
    const Vector yy = hn::MulAdd(y, y, tiny);
    logarithm[i] = log_of_ratio(hn::MulAdd(from_q, from_q, yy), hn::MulAdd(from_p, from_p, yy));
    angle[i] = alpha * angle_of(hn::MulAdd(from_p, from_q, yy), hn::MulAdd(y, p + q, tiny));
  }
  for (std::size_t i = 0; i < vectors.count; ++i) {
    const std::size_t lane = vectors[i];
    const Vector modulus = power_of_two(all(0.5) * alpha * logarithm[i]);
    const Vector square = angle[i] * angle[i];
    const Vector re = polynomial(cosine_series, square);
    const Vector im = angle[i] * polynomial(sine_series, square);
    const Vector from_p = hn::MulAdd(mirror, hn::Load(d, &batch.x[lane]), p);
    const Vector y = hn::Abs(hn::Load(d, &batch.y[lane]));
    hn::Store(mirror * modulus * hn::MulSub(from_p, re, y * im), d, &batch.x[lane]);
    hn::Store(hn::Abs(modulus * hn::MulAdd(from_p, im, y * re)), d, &batch.y[lane]);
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
