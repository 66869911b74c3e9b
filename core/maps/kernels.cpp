// The series of a block of steps.
#include "core/maps/kernels.h"

#include <bit>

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

/// Solves ζ = (z − c)/h = (w + 1/w)/2. Through ζ = x + iy runs an ellipse with the foci ±1 and the
/// semi-axes a and b, where 2a² = |ζ|² + |ζ² − 1| + 1 and b² = a² − 1. There |w| = a + b, and
///
///     v = 1/w = x/(a² + ab) − iy/(b² + ab),
///
/// which has no cancellation, no branch of a root to choose, and needs only one division.
HWY_INLINE Pair variable_at(const Block& block, const Batch& batch, std::size_t lane) {
  const Vector scale = all(1 / block.half_width);
  const Vector x = (hn::Load(d, &batch.x[lane]) - all(block.centre)) * scale;
  const Vector y = hn::Load(d, &batch.y[lane]) * scale;
  const Vector square_re = hn::MulSub(x, x, hn::MulAdd(y, y, all(1)));
  const Vector square_im = (x + x) * y;
  const Vector modulus = hn::Sqrt(hn::MulAdd(square_re, square_re, square_im * square_im));
  const Vector aa = all(0.5) * (hn::MulAdd(x, x, hn::MulAdd(y, y, all(1))) + modulus);
  const Vector bb = aa - all(1);
  const Vector ab = hn::Sqrt(aa * bb);
  const Vector inverse = all(1) / ((aa + ab) * (bb + ab));
  return {x * (bb + ab) * inverse, hn::Neg(y) * (aa + ab) * inverse};
}

/// Adds the series for `Count` vectors side by side, which hides the latency of each. For the same
/// reason it is summed as v·E(v²) + v²·O(v²).
template <std::size_t Count>
HWY_INLINE void add_series(const Block& block, const Pair* v, const std::size_t* first,
                           Batch& batch) {
  Pair square[Count];
  Vector twice_re[Count];
  Vector size[Count];
  RealPolynomial even[Count];
  RealPolynomial odd[Count];
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    square[i] = times(v[i], v[i]);
    twice_re[i] = square[i].re + square[i].re;
    size[i] = norm(square[i]);
    even[i] = {all(block.a[Block::terms - 2]), hn::Zero(d)};
    odd[i] = {all(block.a[Block::terms - 1]), hn::Zero(d)};
  }
  HWY_UNROLL(16)
  for (std::size_t k = Block::terms - 2; k > 0; k -= 2) {
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < Count; ++i) {
      even[i].add(block.a[k - 2], twice_re[i], size[i]);
      odd[i].add(block.a[k - 1], twice_re[i], size[i]);
    }
  }
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    const Pair one = times(v[i], even[i].value(square[i]));
    const Pair other = times(square[i], odd[i].value(square[i]));
    double* x = &batch.x[first[i]];
    double* y = &batch.y[first[i]];
    hn::Store(hn::Load(d, x) + all(block.shift) + (one.re + other.re), d, x);
    hn::Store(hn::Load(d, y) + (one.im + other.im), d, y);
  }
}

HWY_INLINE void add_series(const Block& block, const Pair* v, const SomeVectors& chosen,
                           Batch& batch) {
  constexpr std::size_t most = lanes == Batch::group ? 4 : 2;  // that the registers hold
  std::size_t i = 0;
  for (; i + most <= chosen.count; i += most)
    add_series<most>(block, &v[i], &chosen.first[i], batch);
  const std::size_t rest = chosen.count % most;
  if (rest == 3) add_series<3>(block, &v[i], &chosen.first[i], batch);
  if (rest == 2) add_series<2>(block, &v[i], &chosen.first[i], batch);
  if (rest == 1) add_series<1>(block, &v[i], &chosen.first[i], batch);
}

bool series_kernel(const Block& block, const Ellipse& ellipse, Batch& batch) {
  if (!outside_ellipse(block, ellipse, batch, 0, batch.size)) return false;
  SomeVectors chosen;
  Pair v[most_vectors];
  for (std::size_t lane = 0; lane < batch.size; lane += lanes) {
    v[chosen.count] = variable_at(block, batch, lane);
    chosen.first[chosen.count++] = lane;
  }
  add_series(block, v, chosen, batch);
  return true;
}

Groups group_series_kernel(const Block& block, const Ellipse& ellipse, Batch& batch,
                           Groups groups) {
  Groups outside = 0;
  SomeVectors chosen;
  Pair v[most_vectors];
  // The variable is begun before the check is known, which is mostly passed.
  for (Groups rest = groups; rest != 0; rest &= rest - 1) {
    const std::size_t first = std::countr_zero(rest) * Batch::group;
    const bool is_outside = outside_ellipse(block, ellipse, batch, first, first + Batch::group);
    outside |= Groups{is_outside} << first / Batch::group;
    for (std::size_t i = 0; i < Batch::group; i += lanes) {
      v[chosen.count] = variable_at(block, batch, first + i);
      chosen.add_if_in(outside, first + i);
    }
  }
  add_series(block, v, chosen, batch);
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
