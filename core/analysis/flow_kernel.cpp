#include "core/analysis/flow_kernel.h"

#include <numbers>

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

using Doubles = hn::CappedTag<double, 8>;

/// 1/(1 + eʸ) to 10⁻¹⁴. With eʸ = 2ⁿeʳ, and Padé's fraction for eʳ, it takes just one division.
HWY_INLINE hn::Vec<Doubles> logistic(hn::Vec<Doubles> y) {
  const Doubles d;
  const hn::RebindToUnsigned<Doubles> words;
  const auto x = hn::Min(hn::Max(y, hn::Set(d, -50)), hn::Set(d, 50));
  const auto shift =
      hn::Set(d, 0x1.8p52 + 1023);  // rounds, and leaves 2ⁿ's exponent in the low bits
  const auto shifted = hn::MulAdd(x, hn::Set(d, std::numbers::log2e), shift);
  const auto power = hn::BitCast(d, hn::ShiftLeft<52>(hn::BitCast(words, shifted)));
  const auto r = hn::NegMulAdd(shifted - shift, hn::Set(d, std::numbers::ln2), x);
  const auto square = r * r;
  const auto even =
      hn::MulAdd(hn::MulAdd(square, hn::Set(d, 30), hn::Set(d, 3360)), square, hn::Set(d, 30'240));
  const auto odd = hn::MulAdd(square + hn::Set(d, 420), square, hn::Set(d, 15'120));
  const auto below = hn::NegMulAdd(odd, r, even);
  return below / hn::MulAdd(power, hn::MulAdd(odd, r, even), below);
}

/// Turns each pair of rows of uniform numbers into normal ones, as `normal_pair` does.
HWY_INLINE void make_normal(std::array<BoundaryLanes::Row, 4>& rows) {
  const Doubles d;
  for (std::size_t row = 0; row < rows.size(); row += 2) {
    for (std::size_t i = 0; i < BoundaryLanes::size; i += hn::Lanes(d)) {
      const auto radius = hn::Sqrt(hn::Set(d, -2) * hn::Log(d, hn::LoadU(d, &rows[row][i])));
      const auto angle = hn::Set(d, 2 * std::numbers::pi) * hn::LoadU(d, &rows[row + 1][i]);
      hn::StoreU(radius * hn::Cos(d, angle), d, &rows[row][i]);
      hn::StoreU(radius * hn::Sin(d, angle), d, &rows[row + 1][i]);
    }
  }
}

/// Records the outcomes of newly decided samples from lane i on, and returns the spread of their
/// next step. It is 0 for those that are decided, whose y would otherwise overflow.
HWY_INLINE hn::Vec<Doubles> next_spread(BoundaryLanes& lanes, std::size_t i, Interval undecided) {
  const Doubles d;
  auto count = hn::Zero(d);
  auto above = hn::Set(d, 1e300);
  auto below = hn::Neg(above);
  for (const BoundaryLanes::Row& row : lanes.y) {
    const auto y = hn::LoadU(d, &row[i]);
    const auto is_below = y < hn::Zero(d);
    count = count + hn::IfThenElseZero(is_below, hn::Set(d, 1));
    below = hn::IfThenElse(is_below, y, below);
    above = hn::IfThenElse(is_below, above, hn::Min(above, y));
  }
  const auto is_decided =
      hn::And(above > hn::Set(d, undecided.high), below < hn::Set(d, undecided.low));
  hn::StoreU(hn::IfThenElse(is_decided, count, hn::Set(d, -1)), d, &lanes.outcome[i]);
  const auto room = hn::Min(above, hn::Neg(below)) - hn::Set(d, flow_step::bend);
  return hn::IfThenZeroElse(is_decided, hn::Max(hn::Set(d, flow_step::least_spread),
                                                room / hn::Set(d, flow_step::bend_spreads)));
}

/// The steps of `flow_kernel`, with a sample in each lane.
void boundary_kernel(BoundaryLanes& lanes, double kappa, Interval undecided) {
  const Doubles d;
  make_normal(lanes.uniforms);
  for (const BoundaryLanes::Row& normals : lanes.uniforms) {
    for (std::size_t i = 0; i < BoundaryLanes::size; i += hn::Lanes(d)) {
      const auto spread = next_spread(lanes, i, undecided);
      const auto dt = spread * spread / hn::Set(d, kappa);
      const auto far_drift =
          hn::MulAdd(hn::Set(d, kappa / 2 - 2), dt, spread * hn::LoadU(d, &normals[i]));
      // Two short loops, whose turns the processor overlaps.
      hn::Vec<Doubles> pulls[cardy_s.size()];
      for (std::size_t s = 0; s < cardy_s.size(); ++s)
        pulls[s] = dt * logistic(hn::LoadU(d, &lanes.y[s][i]));
      for (std::size_t s = 0; s < cardy_s.size(); ++s) {
        const auto pulled = hn::LoadU(d, &lanes.y[s][i]) + far_drift - pulls[s];
        hn::StoreU(hn::NegMulAdd(dt, logistic(pulled - pulls[s]), pulled), d, &lanes.y[s][i]);
      }
    }
  }
}

}  // namespace isct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isct {

HWY_EXPORT(flow_kernel);
HWY_EXPORT(boundary_kernel);

void advance_boundaries(BoundaryLanes& lanes, double kappa, Interval undecided) {
  HWY_DYNAMIC_DISPATCH(boundary_kernel)(lanes, kappa, undecided);
}

void advance_flow(LogRatios& y, double kappa, double duration, double noise) {
  HWY_DYNAMIC_DISPATCH(flow_kernel)(y, kappa, duration, noise);
}

}  // namespace isct
#endif
