// The series of a block of steps.
#include "core/maps/kernels.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/maps/kernels.cpp"
#include <hwy/foreach_target.h>
// These must follow foreach_target.h.
#include <hwy/highway.h>

#include "core/maps/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {

/// Whether the points from `begin` to `end` are outside an ellipse about a block's interval.
HWY_INLINE bool outside_ellipse(const Block& block, const Ellipse& ellipse, const Batch& batch,
                                std::size_t begin, std::size_t end) {
  // The slack lets in a parent's sample points, which can lie on a child's ellipse.
  const double minor = 0.999 * ellipse.semi_minor * block.half_width;
  Vector nearest = all(minor * minor);
  for (std::size_t i = begin; i < end; i += lanes) {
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
template <std::size_t Count, class Lanes>
HWY_INLINE void sum_series(const Block& block, const Vector* re, const Vector* im, Batch& batch,
                           const Lanes& chosen, std::size_t from) {
  Vector twice_re[Count];
  Vector size[Count];
  Vector odd[Count];
  Vector even[Count];
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    twice_re[i] = re[i] + re[i];
    size[i] = hn::MulAdd(re[i], re[i], im[i] * im[i]);
    even[i] = all(block.a[Block::terms - 1]);
    odd[i] = hn::MulAdd(twice_re[i], even[i], all(block.a[Block::terms - 2]));
  }
  for (std::size_t k = Block::terms - 2; k > 0; k -= 2) {
    const Vector a_even = all(block.a[k - 1]);
    const Vector a_odd = all(block.a[k - 2]);
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < Count; ++i) {
      even[i] = hn::MulAdd(twice_re[i], odd[i], hn::NegMulAdd(size[i], even[i], a_even));
      odd[i] = hn::MulAdd(twice_re[i], even[i], hn::NegMulAdd(size[i], odd[i], a_odd));
    }
  }
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    double* x = &batch.x[chosen[from + i]];
    double* y = &batch.y[chosen[from + i]];
    const Vector shifted = hn::Load(d, x) + all(block.shift);
    hn::Store(shifted + hn::MulSub(odd[i], re[i], size[i] * even[i]), d, x);
    hn::Store(hn::MulAdd(odd[i], im[i], hn::Load(d, y)), d, y);
  }
}

template <class Lanes>
HWY_INLINE void take_series(const Block& block, Batch& batch, const Lanes& chosen) {
  const Vector scale = all(1 / block.half_width);
  const std::size_t count = chosen.count;
  Vector re[most_vectors];
  Vector im[most_vectors];
  for (std::size_t i = 0; i < count; ++i) {
    find_variable((hn::Load(d, &batch.x[chosen[i]]) - all(block.centre)) * scale,
                  hn::Load(d, &batch.y[chosen[i]]) * scale, re[i], im[i]);
  }
  for (std::size_t i = 0; i < count; i += 4) {
    if (count - i >= 4) sum_series<4>(block, &re[i], &im[i], batch, chosen, i);
    if (count - i == 3) sum_series<3>(block, &re[i], &im[i], batch, chosen, i);
    if (count - i == 2) sum_series<2>(block, &re[i], &im[i], batch, chosen, i);
    if (count - i == 1) sum_series<1>(block, &re[i], &im[i], batch, chosen, i);
  }
}

bool series_kernel(const Block& block, const Ellipse& ellipse, Batch& batch) {
  if (!outside_ellipse(block, ellipse, batch, 0, batch.size)) return false;
  take_series(block, batch, AllVectors{batch.size / lanes});
  return true;
}

Groups group_series_kernel(const Block& block, const Ellipse& ellipse, Batch& batch,
                           Groups groups) {
  Groups outside = 0;
  SomeVectors chosen;
  for (std::size_t first = 0; first < batch.size; first += Batch::group) {
    const bool is_outside = outside_ellipse(block, ellipse, batch, first, first + Batch::group);
    outside |= Groups{is_outside} << first / Batch::group;
    for (std::size_t i = 0; i < Batch::group; i += lanes)
      chosen.add_if_in(groups & outside, first + i);
  }
  take_series(block, batch, chosen);
  return groups & ~outside;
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

HWY_EXPORT(series_kernel);
HWY_EXPORT(group_series_kernel);
HWY_EXPORT(multiply_kernel);

Groups apply_series(const Block& block, const Ellipse& ellipse, Batch& batch, Groups groups) {
  return HWY_DYNAMIC_DISPATCH(group_series_kernel)(block, ellipse, batch, groups);
}

bool apply_series(const Block& block, const Ellipse& ellipse, Batch& batch) {
  return HWY_DYNAMIC_DISPATCH(series_kernel)(block, ellipse, batch);
}

FitRow multiply(const FitRow& row, const FitMatrix& matrix) {
  return HWY_DYNAMIC_DISPATCH(multiply_kernel)(row, matrix);
}

}  // namespace isct
#endif
