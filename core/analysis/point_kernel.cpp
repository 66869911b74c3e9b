// This file is compiled without fused multiply-adds, and uses only +, × and ÷, which round alike
// everywhere.
#include "core/analysis/point_kernel.h"

#include <cmath>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/analysis/point_kernel.cpp"
#include <hwy/foreach_target.h>
// This must follow foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 16>;

/// Ten terms of Lambert's continued fraction, within 2×10⁻⁵ of tanh y.
HWY_INLINE hn::Vec<Floats> rational_tanh(hn::Vec<Floats> y) {
  const Floats d;
  const auto x = hn::Min(hn::Max(y, hn::Set(d, -6.5F)), hn::Set(d, 6.5F));
  const auto square = x * x;
  auto odd = hn::Set(d, 55.0F) * square + hn::Set(d, 25'740.0F);
  odd = odd * square + hn::Set(d, 2'837'835.0F);
  odd = odd * square + hn::Set(d, 91'891'800.0F);
  odd = odd * square + hn::Set(d, 654'729'075.0F);
  auto even = (square + hn::Set(d, 1485.0F)) * square + hn::Set(d, 315'315.0F);
  even = even * square + hn::Set(d, 18'918'900.0F);
  even = even * square + hn::Set(d, 310'134'825.0F);
  even = even * square + hn::Set(d, 654'729'075.0F);
  return x * odd / even;
}

/// A step is the noise and then the drift, by the midpoint rule. If a sample's first noise has half
/// the variance, that is Strang's splitting, of weak order two.
///
/// That order needs only five moments of the noise, so it takes three values: ±1.73 with the chance
/// 43/256 each, or else 0. Its variance is exactly 1, and its kurtosis 2.98.
void point_kernel(PointLanes& points, double kappa, double duration) {
  const Floats d;
  const hn::RebindToUnsigned<Floats> words;
  const hn::RebindToSigned<Floats> integers;
  constexpr int tail = 43;
  const auto kick = hn::Set(d, static_cast<float>(std::sqrt(kappa * duration * 128 / tail)));
  const auto half_drift = hn::Set(d, static_cast<float>((2 - kappa / 4) * duration));
  const auto rate = hn::Set(d, static_cast<float>(4 * duration));

  // The lanes are the inner loop, so that the processor overlaps their long chains.
  for (std::size_t step = 0; step < 4 * points.noise.size(); ++step) {
    for (std::size_t i = 0; i < PointLanes::size; i += hn::Lanes(d)) {
      const auto bits = hn::ShiftRightSame(hn::LoadU(words, &points.noise[step / 4][i]),
                                           static_cast<int>(8 * (step % 4)));
      const auto byte = hn::BitCast(integers, hn::And(bits, hn::Set(words, 255)));
      const auto up = hn::RebindMask(d, byte < hn::Set(integers, tail));
      const auto down = hn::RebindMask(d, byte > hn::Set(integers, 255 - tail));
      const auto size = step == 0 ? kick * hn::LoadU(d, &points.first_share[i]) : kick;
      const auto y = hn::LoadU(d, &points.y[i]) + hn::IfThenElseZero(up, size) -
                     hn::IfThenElseZero(down, size);
      const auto middle = rational_tanh(y + half_drift * rational_tanh(y));
      hn::StoreU(y + (half_drift + half_drift) * middle, d, &points.y[i]);
      hn::StoreU(hn::LoadU(d, &points.fall[i]) + rate * (hn::Set(d, 1.0F) - middle * middle), d,
                 &points.fall[i]);
    }
  }
}

}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isct {

HWY_EXPORT(point_kernel);

void advance_points(PointLanes& points, double kappa, double duration) {
  HWY_DYNAMIC_DISPATCH(point_kernel)(points, kappa, duration);
}

}  // namespace isct
#endif
