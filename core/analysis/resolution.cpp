#include "core/analysis/resolution.h"

#include <numbers>

#include "core/analysis/bias_table.h"
#include "core/analysis/field_tally.h"
#include "core/analysis/grouped_sums.h"

namespace isct {
namespace {

/// The distance below which the curves look smooth: where the dimension has gained only half of
/// its greatest excess over 1. It is 0 if they are rough at every distance, or straight. It looks
/// farther than the fits of curves do, since small curves may be smooth over all of those.
double smooth_scale(const ShapeTally& shapes, double size) {
  const GroupedSums sums(shapes.dimension);
  const std::vector<int> levels = levels_below(sums, size / 3.5);
  const auto excess = [&](int level) {
    const ScaleSums& total = sums.total().at(level);
    return std::numbers::ln2 * total.stretches / total.log_growth - 1;
  };
  double greatest = 0;
  for (const int level : levels) greatest = std::max(greatest, excess(level));
  constexpr double least_roughness = 0.01;
  double scale = 0;
  for (const int level : levels) {
    if (greatest < least_roughness || excess(level) >= greatest / 2) break;
    scale = distances_of(sums.total().at(level)).high;
  }
  return scale;
}

}  // namespace

std::size_t Resolution::span_class() const {
  std::size_t index = 0;
  while (index + 1 < classes && span() >= std::ldexp(first_limit, static_cast<int>(index))) ++index;
  return index;
}

Resolution resolution_of(const DriverTally& tally) {
  if (tally.curves == 0) return {};
  LagSums steps;
  for (const ByLevel<LagSums>& group : tally.groups) steps += group.at(group.first);
  return {.size = std::exp2(tally.log_times / static_cast<double>(tally.curves) / 2),
          .yardstick = std::sqrt(steps.time_squares / steps.time)};
}

Resolution resolution_of(const CurveTally& tally) {
  const ShapeTally& shapes = tally.shapes;
  const CurveTraits& traits = shapes.traits;
  Resolution found{Grain::simple};
  if (shapes.is_of_field()) {
    found.size = typical_side(shapes.field) / 2;
    found.yardstick = field_yardstick;
  } else if (traits.curves == 0 || are_many(traits.uneven, traits)) {
    return resolution_of(tally.driver);
  } else {
    found.size = typical_size(traits);
    found.yardstick = std::exp2(traits.log_yardsticks / traits.curves);
    if (are_many(traits.crossing, traits)) found.grain = Grain::crossing;
  }
  found.smooth_scale = smooth_scale(shapes, found.size);
  if (found.smooth_scale > 0) found.grain = Grain::smooth;
  return found;
}

double known_bias(Quantity quantity, double value, const Resolution& resolution) {
  return bias_table.at(static_cast<std::size_t>(resolution.grain) * Resolution::classes +
                       resolution.span_class())[bias_column(quantity, value)];
}

}  // namespace isct
