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

/// The odd and the even terms are summed apart, in u = v², which halves the chain of products that
/// must wait for one another.
template <std::size_t Count>
HWY_INLINE void sum_series(const UnzipBlock& block, double hull, PointRun points,
                           std::size_t first) {
  Pair v[Count];
  Vector twice_re[Count];
  Vector size[Count];
  RealPolynomial odd[Count];
  RealPolynomial even[Count];
  Vector nearest = all(1e300);
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    const Pair z = load(points, first + i * lanes);
    const Pair conjugate{z.re - all(block.circle.centre), hn::Neg(z.im)};
    nearest = hn::Min(nearest, norm(conjugate));
    v[i] = scaled(all(block.circle.radius) / norm(conjugate), conjugate);
    twice_re[i] = all(2) * times(v[i], v[i]).re;
    size[i] = norm(v[i]) * norm(v[i]);
    odd[i] = even[i] = {hn::Zero(d), hn::Zero(d)};
  }
  // Term k is below (hull/|z − c|)^k, and those below 2⁻⁴⁰ are left out.
  static_assert(UnzipBlock::terms == 32);
  std::size_t terms = 8;
  HWY_UNROLL(3)
  for (const double squares : {1024, 32, 10}) {
    terms += hn::AllFalse(d, nearest < all(squares * hull * hull)) ? 0 : 8;
  }
  for (std::size_t k = terms; k > 0; k -= 4) {
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < Count; ++i) {
      even[i].add(block.a[k - 1], twice_re[i], size[i]);
      odd[i].add(block.a[k - 2], twice_re[i], size[i]);
      even[i].add(block.a[k - 3], twice_re[i], size[i]);
      odd[i].add(block.a[k - 4], twice_re[i], size[i]);
    }
  }
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < Count; ++i) {
    const Pair z = load(points, first + i * lanes);
    const Pair u = times(v[i], v[i]);
    const Pair odds = times(v[i], odd[i].value(u));
    const Pair evens = times(u, even[i].value(u));
    store({z.re - all(block.shift) + (odds.re + evens.re), z.im + (odds.im + evens.im)}, points,
          first + i * lanes);
  }
}

void laurent_kernel(const UnzipBlock& block, double hull, PointRun points) {
  // Only the widest vectors have registers for more than two side by side.
  constexpr std::size_t most = lanes == 8 ? abreast : 2;
  for (std::size_t i = 0; i < points.size; i += most * lanes) {
    const std::size_t count = std::min(most, (points.size - i) / lanes);
    if (count == 4) sum_series<4>(block, hull, points, i);
    if (count == 3) sum_series<3>(block, hull, points, i);
    if (count == 2) sum_series<2>(block, hull, points, i);
    if (count == 1) sum_series<1>(block, hull, points, i);
  }
}

void terms_kernel(const TermPolynomials& polynomials, double t, double scale, FitRow& terms) {
  static constexpr double parity[] = {0, 1, 0, 1, 0, 1, 0, 1, 0};
  HWY_UNROLL(32)
  for (std::size_t k = 0; k < terms.size(); k += lanes) {
    Vector sum = hn::Zero(d);
    HWY_UNROLL(16)
    for (std::size_t n = (k + lanes + 1) / 2; n > 0; --n) {
      sum = hn::MulAdd(sum, all(t * t), hn::LoadU(d, &polynomials[n - 1][k]));
    }
    const auto is_odd = hn::LoadU(d, parity + k % 2) > hn::Zero(d);
    hn::StoreU(sum * hn::IfThenElse(is_odd, all(scale * t), all(scale)), d, &terms[k]);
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
HWY_EXPORT(terms_kernel);
HWY_EXPORT(vertical_kernel);

HullDisc disc_around(PointRun points) { return HWY_DYNAMIC_DISPATCH(disc_kernel)(points); }

std::size_t alike_groups(const HullDisc& circle, PointRun points, bool& outside) {
  return HWY_DYNAMIC_DISPATCH(alike_kernel)(circle, points, outside);
}

void unzip_by_series(const UnzipBlock& block, double hull, PointRun points) {
  HWY_DYNAMIC_DISPATCH(laurent_kernel)(block, hull, points);
}

void evaluate_terms(const TermPolynomials& polynomials, double t, double scale, FitRow& terms) {
  HWY_DYNAMIC_DISPATCH(terms_kernel)(polynomials, t, scale, terms);
}

void unzip_vertical(const Cut& cut, PointRun points) {
  HWY_DYNAMIC_DISPATCH(vertical_kernel)(cut, points);
}

}  // namespace isct
#endif
