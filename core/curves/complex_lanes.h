// What the zipper's kernels share. The guard lets it in once for each instruction set.
// Internal. It is installed only because released programs may include it.
#if defined(ISCT_COMPLEX_LANES) == defined(HWY_TARGET_TOGGLE)
#ifdef ISCT_COMPLEX_LANES
#undef ISCT_COMPLEX_LANES
#else
#define ISCT_COMPLEX_LANES
#endif

#include <hwy/highway.h>

#include "core/curves/unzip_kernels.h"
#include "core/maps/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {
inline namespace complex_lanes {

HWY_INLINE Pair load(PointRun points, std::size_t i) {
  return {hn::LoadU(d, points.x + i), hn::LoadU(d, points.y + i)};
}
HWY_INLINE void store(const Pair& z, PointRun points, std::size_t i) {
  hn::StoreU(z.re, d, points.x + i);
  hn::StoreU(hn::Abs(z.im), d, points.y + i);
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
