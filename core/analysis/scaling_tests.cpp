// The dimension and the winding angle. Both come from how stretches of curve change with the scale.
#include <numbers>

#include "core/analysis/field_tally.h"
#include "core/analysis/grouped_sums.h"

namespace isct {
namespace {

using ScaleTotals = GroupedSums<ScaleSums>::ByLevel;

/// The typical distances between the ends of a level's half stretches and of its whole ones.
Interval distances_of(const ScaleSums& sums) {
  return {std::exp(sums.log_distance / sums.stretches),
          std::exp((sums.log_distance + sums.log_growth) / sums.stretches)};
}

/// Each level doubles the number of steps, which multiplies the distance by 2^(1/d).
double dimension_over(const ScaleTotals& totals, std::span<const int> levels) {
  double growth = 0;
  for (const int level : levels) growth += totals.at(level).log_growth / totals.at(level).stretches;
  return static_cast<double>(levels.size()) * std::numbers::ln2 / growth;
}

double kappa_by_dimension(const ScaleTotals& totals, std::span<const int> levels) {
  return 8 * (dimension_over(totals, levels) - 1);
}

double kappa_by_winding(const ScaleTotals& totals, std::span<const int> levels) {
  double of_angle = 0;
  double of_log_distance = 0;
  for (const int level : levels) {
    const ScaleSums& sums = totals.at(level);
    of_angle += sums.angle_growth / sums.stretches;
    of_log_distance += sums.log_growth / sums.stretches;
  }
  return 2 * of_angle / of_log_distance;
}

/// The distances that the data support.
struct SupportedDistances {
  explicit SupportedDistances(const ShapeTally& shapes) {
    if (shapes.is_of_field()) {
      const double side = typical_side(shapes.field);
      // The longest distances have the fewest stretches, so large frames do without them.
      fitted = {std::max(side / 128, 3 * field_yardstick), std::clamp(26.0, side / 20, side / 10)};
      longest_charted = side / 4;
      longest_if_smooth = side / 7;
      least_in_smooth_scales = 2.5;
      return;
    }
    const double size = typical_size(shapes.traits);
    const double yardstick = std::exp2(shapes.traits.log_yardsticks / shapes.traits.curves);
    fitted = {std::max(size / 32, 3 * yardstick), size / 6};
    longest_charted = size / 2;
    longest_if_smooth = fitted.high;
  }

  /// The fit range for curves that look smooth below some distance.
  Interval fitted_above(double smooth_scale) const {
    const double least = least_in_smooth_scales * smooth_scale;
    return least > fitted.low ? Interval{least, longest_if_smooth} : fitted;
  }

  Interval fitted{};
  double longest_charted = 0;  ///< beyond this the stretches feel where the curves stop
  double longest_if_smooth = 0;
  double least_in_smooth_scales = 4;
};

/// The levels that enough samples reach, up to a distance.
std::vector<int> charted_levels(const GroupedSums<ScaleSums>& sums, double longest) {
  std::vector<int> levels;
  for (const auto& [level, total] : sums.total()) {
    if (sums.has_enough_samples(level) && total.log_growth > 0 && middle_distance(total) < longest)
      levels.push_back(level);
  }
  return levels;
}

/// The distance below which the curves look smooth: where the dimension has gained only half of
/// its greatest excess over 1. It is 0 if they are rough at every scale that was measured, or at
/// none.
double smooth_scale(const ScaleTotals& totals, const std::vector<int>& levels, double longest) {
  const auto excess = [&](int level) { return dimension_over(totals, {&level, 1}) - 1; };
  double greatest = 0;
  for (const int level : levels) {
    if (middle_distance(totals.at(level)) <= longest) greatest = std::max(greatest, excess(level));
  }
  constexpr double least_roughness = 0.15;
  if (greatest < least_roughness) return 0;
  double scale = 0;
  for (const int level : levels) {
    if (excess(level) >= greatest / 2) break;
    scale = distances_of(totals.at(level)).high;
  }
  return scale;
}

std::string too_few_scales_reason(const ShapeTally& shapes, bool are_smooth) {
  if (!shapes.is_of_field()) return too_small_reason(are_smooth);
  return are_smooth
             ? "the lines are smooth at short distances, and the frames are too small to show "
               "how rough they are beyond"
             : "there are too few long lines; that takes frames of about 150 × 150 cells or "
               "more, with few missing values, at a level that divides them evenly";
}

/// `point` gives a level's point on the chart, and `kappa` fits some levels.
template <class Point>
TestResult test_by_scaling(const SumsByLevel<ScaleSums>& groups, const ShapeTally& shapes,
                           std::optional<Interval> chosen, const Point& point,
                           double (*kappa)(const ScaleTotals&, std::span<const int>)) {
  const GroupedSums sums(groups);
  const ScaleTotals& totals = sums.total();
  const SupportedDistances supported(shapes);
  std::vector<int> levels = charted_levels(sums, supported.longest_charted);
  TestResult result{.smooth_scale = smooth_scale(totals, levels, supported.longest_if_smooth)};
  for (const int level : levels) {
    result.points.push_back({middle_distance(totals.at(level)),
                             sums.estimate([&](const ScaleTotals& t) { return point(t, level); })});
  }
  const Interval range = chosen.value_or(supported.fitted_above(result.smooth_scale));
  std::erase_if(levels, [&](int level) {
    const double distance = middle_distance(totals.at(level));
    return distance < range.low || distance > range.high;
  });
  if (levels.size() < (chosen ? 1U : 2U)) {
    result.fit_range = chosen;
    result.reason = chosen ? "no measured distance lies in the chosen fit range"
                           : too_few_scales_reason(shapes, result.smooth_scale > 0);
    return result;
  }
  result.fit_range = {distances_of(totals.at(levels.front())).low,
                      distances_of(totals.at(levels.back())).high};
  result.kappa = sums.estimate([&](const ScaleTotals& t) { return kappa(t, levels); });
  return result;
}

}  // namespace

double smooth_scale_in(std::span<const TestResult> results) {
  double scale = 0;
  for (const TestResult& each : results) scale = std::max(scale, each.smooth_scale);
  return scale;
}

TestResult test_dimension(const TestInput& input) {
  if (std::string obstacle = obstacle_to_shape_tests(input.tally); !obstacle.empty())
    return {.reason = std::move(obstacle)};
  const auto local_dimension = [](const ScaleTotals& totals, int level) {
    return dimension_over(totals, {&level, 1});
  };
  const ShapeTally& shapes = input.tally.shapes;
  return test_by_scaling(shapes.dimension, shapes, input.ranges.dimension, local_dimension,
                         kappa_by_dimension);
}

TestResult test_winding(const TestInput& input) {
  if (std::string obstacle = obstacle_to_shape_tests(input.tally); !obstacle.empty())
    return {.reason = std::move(obstacle)};
  const ShapeTally& shapes = input.tally.shapes;
  if (!shapes.is_of_field() && are_many(shapes.traits.crossing, shapes.traits))
    return {.reason =
                "the curves cross themselves or turn straight back, which adds false turns; "
                "coarsely rounded coordinates can cause that"};
  const auto variance = [](const ScaleTotals& totals, int level) {
    const ScaleSums& sums = totals.at(level);
    return (sums.angle_squares + sums.angle_growth / 2) / sums.stretches;
  };
  return test_by_scaling(shapes.winding, shapes, input.ranges.winding, variance, kappa_by_winding);
}

}  // namespace isct
