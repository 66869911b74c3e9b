#include "core/analysis/flow_kernel.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/analysis/flow_kernel.cpp"
#include <hwy/foreach_target.h>
// These two must follow foreach_target.h.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace isct::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Heun's method, whose weak order is two where the noise is additive.
void flow_kernel(LogRatios& ratios, double kappa, double duration, double noise) {
  const hn::CappedTag<double, 8> d;
  const auto far_drift = hn::Set(d, (kappa / 2 - 2) * duration + noise);
  const auto dt = hn::Set(d, duration);
  const auto one = hn::Set(d, 1);
  const auto bound = hn::Set(d, 50);  // beyond it 1/(1 + eʸ) is 0 or 1, and eʸ might overflow

  for (std::size_t i = 0; i < ratios.size(); i += hn::Lanes(d)) {
    const auto y = hn::LoadU(d, &ratios[i]);
    const auto pull = dt / (one + hn::Exp(d, hn::Clamp(y, hn::Neg(bound), bound)));
    const auto guess = y + far_drift - pull - pull;
    const auto pull_after = dt / (one + hn::Exp(d, hn::Clamp(guess, hn::Neg(bound), bound)));
    hn::StoreU(y + far_drift - pull - pull_after, d, &ratios[i]);
  }
}

}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isct {

HWY_EXPORT(flow_kernel);

void advance_flow(LogRatios& y, double kappa, double duration, double noise) {
  HWY_DYNAMIC_DISPATCH(flow_kernel)(y, kappa, duration, noise);
}

}  // namespace isct
#endif
