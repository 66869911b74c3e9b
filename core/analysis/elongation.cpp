#include "core/analysis/elongation.h"

#include <numbers>

#include "core/analysis/grouped_sums.h"

namespace isct {

// A stretch by the factor s gives cos 2φ the mean (s − 1)/(s + 1), where φ is measured from its
// axis.
std::optional<Elongation> elongation_of(const ShapeTally& shapes, Interval distances) {
  const GroupedSums scales(shapes.dimension);
  const GroupedSums directions(shapes.directions);
  std::vector<int> levels = levels_below(scales, distances.high);
  std::erase_if(levels, [&](int level) {
    return middle_distance(scales.total().at(level)) < distances.low ||
           !directions.has_enough_samples(level);
  });
  if (levels.empty()) return std::nullopt;
  const auto mean = [&](const GroupedSums<DirectionSums>::ByLevel& totals) {
    DirectionSums all;
    for (const int level : levels) add_members(all, totals.at(level));
    return Complex(all.cosines, all.sines) / std::max(1.0, all.stretches);
  };
  const double doubled_angle = std::arg(mean(directions.total()));
  const Estimate factor = directions.estimate([&](const auto& totals) {
    const double along = std::min(0.999, (mean(totals) * std::polar(1.0, -doubled_angle)).real());
    return (1 + along) / (1 - along);
  });
  return Elongation{factor, std::fmod(doubled_angle * 90 / std::numbers::pi + 180, 180)};
}

}  // namespace isct
