// Complex arithmetic in vectors, for the zipper's kernels. The guard lets it in once for each
// instruction set.
#if defined(ISCT_COMPLEX_LANES) == defined(HWY_TARGET_TOGGLE)
#ifdef ISCT_COMPLEX_LANES
#undef ISCT_COMPLEX_LANES
#else
#define ISCT_COMPLEX_LANES
#endif

#include <hwy/highway.h>

#include "core/curves/unzip_kernels.h"

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {
inline namespace complex_lanes {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, Batch::group>;
using Vector = hn::Vec<Doubles>;
constexpr Doubles d;
constexpr std::size_t lanes = hn::MaxLanes(d);
/// So many vectors go side by side, which hides the latency of each.
constexpr std::size_t abreast = 4;

HWY_INLINE Vector all(double value) { return hn::Set(d, value); }

/// A complex number in each lane.
struct Pair {
  Vector re;
  Vector im;
};

HWY_INLINE Pair load(PointRun points, std::size_t i) {
  return {hn::LoadU(d, points.x + i), hn::LoadU(d, points.y + i)};
}
HWY_INLINE void store(const Pair& z, PointRun points, std::size_t i) {
  hn::StoreU(z.re, d, points.x + i);
  hn::StoreU(hn::Abs(z.im), d, points.y + i);
}
HWY_INLINE Vector norm(const Pair& z) { return hn::MulAdd(z.re, z.re, z.im * z.im); }
HWY_INLINE Pair scaled(Vector s, const Pair& z) { return {s * z.re, s * z.im}; }
HWY_INLINE Pair times(const Pair& a, const Pair& b) {
  return {hn::MulSub(a.re, b.re, a.im * b.im), hn::MulAdd(a.re, b.im, a.im * b.re)};
}
HWY_INLINE Pair times_conjugate(const Pair& a, const Pair& b) {
  return {hn::MulAdd(a.re, b.re, a.im * b.im), hn::MulSub(a.im, b.re, a.re * b.im)};
}

/// √((z − Re tip)² + (Im tip)²) in the upper half-plane. The smaller of its parts follows from the
/// larger without cancellation.
HWY_INLINE Pair upright_root(const Pair& z, const Pair& tip) {
  const Vector x = z.re - tip.re;
  const Vector re = hn::MulAdd(x, x, (tip.im - z.im) * (tip.im + z.im));
  const Vector half_im = hn::Abs(x) * z.im;
  const Vector half_re = all(0.5) * hn::Abs(re);
  const Vector larger = hn::Sqrt(hn::Sqrt(norm({half_re, half_im})) + half_re + all(1e-300));
  const Vector smaller = half_im / larger;
  const auto is_flat = re > hn::Zero(d);
  return {hn::CopySign(hn::IfThenElse(is_flat, larger, smaller), x),
          hn::IfThenElse(is_flat, smaller, larger)};
}

}  // namespace complex_lanes
}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
