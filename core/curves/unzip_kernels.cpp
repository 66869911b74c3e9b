#include "core/curves/unzip_kernels.h"

#include <cmath>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/curves/unzip_kernels.cpp"
#include <hwy/foreach_target.h>
// These must follow foreach_target.h.
#include <hwy/highway.h>

#include "core/curves/complex_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {

HullDisc disc_kernel(PointRun points) {
  Vector left = hn::Zero(d);
  Vector right = hn::Zero(d);
  for (std::size_t i = 0; i < points.size; i += lanes) {
    left = hn::Min(left, hn::LoadU(d, points.x + i));
    right = hn::Max(right, hn::LoadU(d, points.x + i));
  }
  const Vector centre = all(0.5) * (hn::MinOfLanes(d, left) + hn::MaxOfLanes(d, right));
  Vector farthest = centre * centre;
  for (std::size_t i = 0; i < points.size; i += lanes) {
    const Pair z = load(points, i);
    farthest = hn::Max(farthest, norm({z.re - centre, z.im}));
  }
  return {hn::GetLane(centre), std::sqrt(hn::GetLane(hn::MaxOfLanes(d, farthest)))};
}

HWY_INLINE bool group_outside(const HullDisc& circle, PointRun points, std::size_t first) {
  // The slack lets in a parent's sample points, which can lie on a child's circle.
  const Vector limit = all(0.999 * circle.radius * circle.radius);
  Vector nearest = limit;
  for (std::size_t i = 0; i < Batch::group; i += lanes) {
    const Pair z = load(points, first + i);
    nearest = hn::Min(nearest, norm({z.re - all(circle.centre), z.im}));
  }
  return hn::AllFalse(d, nearest < limit);
}

std::size_t alike_kernel(const HullDisc& circle, PointRun points, bool& outside) {
  outside = group_outside(circle, points, 0);
  std::size_t end = Batch::group;
  while (end < points.size && group_outside(circle, points, end) == outside) end += Batch::group;
  return end;
}

/// With real coefficients, b_k = a_k + 2 Re v · b_(k+1) − |v|² b_(k+2) sums the series in two
/// products a term: the sum is b₁ v − |v|² b₂.
template <std::size_t Count>
HWY_INLINE void sum_series(const UnzipBlock& block, double hull, PointRun points,
                           std::size_t first) {
  Vector twice_re[Count];
  Vector im[Count];
  Vector size[Count];
  Vector odd[Count];
  Vector even[Count];
  const Vector radius = all(block.circle.radius);
  Vector nearest = all(1e300);
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    const Pair z = load(points, first + i * lanes);
    const Vector x = z.re - all(block.circle.centre);
    const Vector scale = radius / norm({x, z.im});
    nearest = hn::Min(nearest, norm({x, z.im}));
    twice_re[i] = (x + x) * scale;
    im[i] = hn::Neg(z.im) * scale;
    size[i] = radius * scale;
    odd[i] = even[i] = hn::Zero(d);
  }
  // Term k is below (hull/|z − c|)^k, and those below 2⁻⁴⁰ are left out.
  const auto any_within = [&](double squares) HWY_ATTR {
    return hn::AllFalse(d, nearest < all(squares * hull * hull)) ? 0U : 1U;
  };
  const std::size_t terms = 8 * (1 + any_within(1024) + any_within(32) + any_within(10));
  static_assert(UnzipBlock::terms == 32);
  for (std::size_t k = terms; k > 0; k -= 2) {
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
    const Pair z = load(points, first + i * lanes);
    const Vector re = hn::MulSub(odd[i], all(0.5) * twice_re[i], size[i] * even[i]);
    store({z.re - all(block.shift) + re, hn::MulAdd(odd[i], im[i], z.im)}, points,
          first + i * lanes);
  }
}

void laurent_kernel(const UnzipBlock& block, double hull, PointRun points) {
  for (std::size_t i = 0; i < points.size; i += abreast * lanes) {
    const std::size_t count = (points.size - i) / lanes;
    if (count >= 4) sum_series<4>(block, hull, points, i);
    if (count == 3) sum_series<3>(block, hull, points, i);
    if (count == 2) sum_series<2>(block, hull, points, i);
    if (count == 1) sum_series<1>(block, hull, points, i);
  }
}

void vertical_kernel(const Cut& cut, PointRun points) {
  const Pair tip{all(cut.tip.real()), all(cut.tip.imag())};
  for (std::size_t i = 0; i < points.size; i += lanes) {
    store(upright_root(load(points, i), tip), points, i);
  }
}

}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isct {

HWY_EXPORT(disc_kernel);
HWY_EXPORT(alike_kernel);
HWY_EXPORT(laurent_kernel);
HWY_EXPORT(vertical_kernel);

HullDisc disc_around(PointRun points) { return HWY_DYNAMIC_DISPATCH(disc_kernel)(points); }

std::size_t alike_groups(const HullDisc& circle, PointRun points, bool& outside) {
  return HWY_DYNAMIC_DISPATCH(alike_kernel)(circle, points, outside);
}

void unzip_by_series(const UnzipBlock& block, double hull, PointRun points) {
  HWY_DYNAMIC_DISPATCH(laurent_kernel)(block, hull, points);
}

void unzip_vertical(const Cut& cut, PointRun points) {
  HWY_DYNAMIC_DISPATCH(vertical_kernel)(cut, points);
}

}  // namespace isct
#endif
