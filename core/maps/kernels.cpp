#include "core/maps/kernels.h"

#include <numbers>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/maps/kernels.cpp"
#include <hwy/foreach_target.h>
// These two must follow foreach_target.h.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, Batch::group>;
using Vector = hn::Vec<Doubles>;
constexpr Doubles d;
constexpr std::size_t lanes = hn::MaxLanes(d);
// Vectors are kept in built-in arrays: std::array's constructor is compiled for no instruction set
// in particular, and on ARM could not make them.
constexpr std::size_t most_vectors = Batch::capacity / lanes;

HWY_INLINE Vector all(double value) { return hn::Set(d, value); }

/// S(z) = (z + p)·((z − q)/(z + p))^α needs one logarithm and one angle in place of two of each.
/// A step to the left is taken as the mirror image of one to the right, which keeps α ≤ ½ and with
/// it the relative accuracy of Im S near the real axis.
void step_kernel(const SlitMap& map, Batch& batch) {
  const Vector mirror = all(map.p >= map.q ? 1 : -1);
  const Vector p = all(std::max(map.p, map.q));
  const Vector q = all(std::min(map.p, map.q));
  const Vector alpha = q / (p + q);
  const Vector tiny = all(1e-300);  // keeps the singular points −p and q finite

  // One pass for each function: in short loops the processor overlaps the vectors of a batch.
  Vector modulus[most_vectors];
  Vector angle[most_vectors];
  const std::size_t count = batch.size / lanes;
  for (std::size_t i = 0; i < count; ++i) {
    const Vector x = mirror * hn::Load(d, &batch.x[i * lanes]);
    const Vector y = hn::Abs(hn::Load(d, &batch.y[i * lanes]));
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
    // The half-angle is at most π/4, where its cosine follows from its sine without loss.
    const Vector half_sine = angle[i];
    const Vector half_cosine_squared = hn::NegMulAdd(half_sine, half_sine, all(1));
    const Vector re = modulus[i] * hn::MulSub(all(2), half_cosine_squared, all(1));
    const Vector im = modulus[i] * (half_sine + half_sine) * hn::Sqrt(half_cosine_squared);
    const Vector from_p = hn::MulAdd(mirror, hn::Load(d, &batch.x[i * lanes]), p);
    const Vector y = hn::Abs(hn::Load(d, &batch.y[i * lanes]));
    hn::Store(mirror * hn::MulSub(from_p, re, y * im), d, &batch.x[i * lanes]);
    hn::Store(hn::Abs(hn::MulAdd(from_p, im, y * re)), d, &batch.y[i * lanes]);
  }
}

HWY_INLINE bool outside_ellipse(const Block& block, const Ellipse& ellipse, const Batch& batch) {
  // The slack lets in a parent's sample points, which can lie on a child's ellipse.
  const double minor = 0.999 * ellipse.semi_minor * block.half_width;
  Vector nearest = all(minor * minor);
  for (std::size_t i = 0; i < batch.size; i += lanes) {
    const Vector x = (hn::Load(d, &batch.x[i]) - all(block.centre)) *
                     all(ellipse.semi_minor / ellipse.semi_major);
    const Vector y = hn::Load(d, &batch.y[i]);
    nearest = hn::Min(nearest, hn::MulAdd(x, x, y * y));
  }
  return hn::AllFalse(d, nearest < all(minor * minor));
}

/// Solves ζ = x + iy = (w + 1/w)/2. Through ζ runs an ellipse with the foci ±1 and the semi-axes a
/// and b, where 2a² = |ζ|² + |ζ² − 1| + 1 and b² = a² − 1. There |w| = a + b, and
///
///     v = 1/w = x/(a² + ab) − iy/(b² + ab),
///
/// which has no cancellation, no branch of a root to choose, and needs only one division.
HWY_INLINE void find_variable(Vector x, Vector y, Vector& re, Vector& im) {
  const Vector square_re = hn::MulSub(x, x, hn::MulAdd(y, y, all(1)));
  const Vector square_im = (x + x) * y;
  const Vector modulus = hn::Sqrt(hn::MulAdd(square_re, square_re, square_im * square_im));
  const Vector aa = all(0.5) * (hn::MulAdd(x, x, hn::MulAdd(y, y, all(1))) + modulus);
  const Vector bb = aa - all(1);
  const Vector ab = hn::Sqrt(aa * bb);
  const Vector inverse = all(1) / ((aa + ab) * (bb + ab));
  re = x * (bb + ab) * inverse;
  im = hn::Neg(y) * (aa + ab) * inverse;
}

/// Sums the series for `Count` vectors side by side, which hides the latency of each. With real
/// coefficients, b_k = a_k + 2 Re v · b_(k+1) − |v|² b_(k+2) does it in two products a term:
/// the sum is b₁ v − |v|² b₂.
template <std::size_t Count>
HWY_INLINE void sum_series(const Block& block, const Vector* re, const Vector* im, double* x,
                           double* y) {
  Vector twice_re[Count];
  Vector norm[Count];
  Vector odd[Count];
  Vector even[Count];
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    twice_re[i] = re[i] + re[i];
    norm[i] = hn::MulAdd(re[i], re[i], im[i] * im[i]);
    even[i] = all(block.a[Block::terms - 1]);
    odd[i] = hn::MulAdd(twice_re[i], even[i], all(block.a[Block::terms - 2]));
  }
  for (std::size_t k = Block::terms - 2; k > 0; k -= 2) {
    const Vector a_even = all(block.a[k - 1]);
    const Vector a_odd = all(block.a[k - 2]);
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < Count; ++i) {
      even[i] = hn::MulAdd(twice_re[i], odd[i], hn::NegMulAdd(norm[i], even[i], a_even));
      odd[i] = hn::MulAdd(twice_re[i], even[i], hn::NegMulAdd(norm[i], odd[i], a_odd));
    }
  }
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    const Vector shifted = hn::Load(d, x + i * lanes) + all(block.shift);
    hn::Store(shifted + hn::MulSub(odd[i], re[i], norm[i] * even[i]), d, x + i * lanes);
    hn::Store(hn::MulAdd(odd[i], im[i], hn::Load(d, y + i * lanes)), d, y + i * lanes);
  }
}

bool series_kernel(const Block& block, const Ellipse& ellipse, Batch& batch) {
  if (!outside_ellipse(block, ellipse, batch)) return false;
  const Vector scale = all(1 / block.half_width);
  const std::size_t count = batch.size / lanes;
  Vector re[most_vectors];
  Vector im[most_vectors];
  for (std::size_t i = 0; i < count; ++i) {
    find_variable((hn::Load(d, &batch.x[i * lanes]) - all(block.centre)) * scale,
                  hn::Load(d, &batch.y[i * lanes]) * scale, re[i], im[i]);
  }
  for (std::size_t i = 0; i < count; i += 4) {
    double* x = &batch.x[i * lanes];
    double* y = &batch.y[i * lanes];
    if (count - i >= 4) sum_series<4>(block, &re[i], &im[i], x, y);
    if (count - i == 3) sum_series<3>(block, &re[i], &im[i], x, y);
    if (count - i == 2) sum_series<2>(block, &re[i], &im[i], x, y);
    if (count - i == 1) sum_series<1>(block, &re[i], &im[i], x, y);
  }
  return true;
}

FitRow multiply_kernel(const FitRow& row, const FitMatrix& matrix) {
  FitRow product;
  HWY_UNROLL(4)
  for (std::size_t k = 0; k < product.size(); k += lanes) {
    Vector sum = hn::Zero(d);
    HWY_UNROLL(32)
    for (std::size_t j = 0; j < Block::terms; ++j) {
      sum = hn::MulAdd(all(row[j]), hn::LoadU(d, &matrix[j][k]), sum);
    }
    hn::StoreU(sum, d, &product[k]);
  }
  return product;
}

}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isct {

HWY_EXPORT(step_kernel);
HWY_EXPORT(series_kernel);
HWY_EXPORT(multiply_kernel);

void apply_step(const SlitMap& map, Batch& batch) { HWY_DYNAMIC_DISPATCH(step_kernel)(map, batch); }

bool apply_series(const Block& block, const Ellipse& ellipse, Batch& batch) {
  return HWY_DYNAMIC_DISPATCH(series_kernel)(block, ellipse, batch);
}

FitRow multiply(const FitRow& row, const FitMatrix& matrix) {
  return HWY_DYNAMIC_DISPATCH(multiply_kernel)(row, matrix);
}

}  // namespace isct
#endif
