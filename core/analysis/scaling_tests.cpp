// The dimension and the winding angle. Both come from how stretches of curve change with the scale.
#include <numbers>

#include "core/analysis/field_tally.h"
#include "core/analysis/grouped_sums.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

using ScaleTotals = GroupedSums<ScaleSums>::ByLevel;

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

/// The distances that the curves' resolution supports.
Interval supported_distances(const ShapeTally& shapes, const Resolution& resolution) {
  const double size = resolution.size;
  const double longest = longest_fitted_distance(shapes, size);
  const double low = std::max(size / (shapes.is_of_field() ? 64 : 32), 3 * resolution.yardstick);
  const double above_smooth = (shapes.is_of_field() ? 2.5 : 4) * resolution.smooth_scale;
  if (above_smooth > low) return {above_smooth, longest};
  // The longest distances have the fewest stretches, so large frames do without them.
  return {low, shapes.is_of_field() ? std::clamp(26.0, size / 10, size / 5) : longest};
}

std::string lack_of_lines(const FieldTraits& field) {
  if (field.lines == 0) {
    return "no line has the " + std::to_string(least_measured_points) +
           " points that it takes; small frames cause that, as do scattered missing values and a "
           "level far from the median";
  }
  return "an error takes long lines in ten separate places, and the data have " +
         counted(static_cast<std::uint64_t>(field.lines), "such line") + " in fewer";
}

struct ScalingTest {
  Quantity quantity;
  /// A level's point on the test's chart.
  double (*point)(const ScaleTotals&, int level);
  double (*kappa)(const ScaleTotals&, std::span<const int> levels);

  TestResult run(const SumsByLevel<ScaleSums>& groups, const TestInput& input,
                 const std::optional<Interval>& chosen) const {
    const ShapeTally& shapes = input.tally.shapes;
    const GroupedSums sums(groups);
    const ScaleTotals& totals = sums.total();
    const auto distance = [&](int level) { return middle_distance(totals.at(level)); };
    const std::vector<int> levels = levels_below(sums, input.resolution.size / 2);
    TestResult result{.smooth_scale = input.resolution.smooth_scale};
    for (const int& level : levels) {
      result.points.push_back(
          {distance(level), sums.estimate([&](const auto& t) { return point(t, level); })});
      // Beyond this the values say only where the curves stop.
      if (distance(level) > 2 * longest_fitted_distance(shapes, input.resolution.size)) continue;
      result.kappas.push_back({distance(level), sums.estimate([&](const auto& t) {
                                 return kappa(t, {&level, 1});
                               })});
    }

    const Interval range = chosen.value_or(supported_distances(shapes, input.resolution));
    auto first = std::ranges::find_if(levels, [&](int at) { return distance(at) >= range.low; });
    auto end = std::ranges::find_if(levels, [&](int at) { return distance(at) > range.high; });
    if (!chosen && end - first < 2) {
      // The resolution supports no fit, so the longest distances that it allows must do.
      result.is_rough = true;
      end = std::max(end, levels.begin() + std::min<std::ptrdiff_t>(2, std::ssize(levels)));
      first = end - std::min<std::ptrdiff_t>(2, end - levels.begin());
    }
    if (end <= first) {
      result.fit_range = chosen;
      result.reason = chosen                 ? "no measured distance lies in the chosen fit range"
                      : shapes.is_of_field() ? lack_of_lines(shapes.field)
                                             : too_small_reason;
      return result;
    }
    result.fit_range = {distances_of(totals.at(*first)).low, distances_of(totals.at(end[-1])).high};
    result.kappa = sums.estimate([&](const auto& t) { return kappa(t, {first, end}); });
    std::vector<Estimate> moved;
    for (const int step : {-1, 1}) {
      if (step < 0 ? first == levels.begin() : end == levels.end()) continue;
      moved.push_back(sums.estimate([&](const auto& t) {
        return kappa(t, {first + step, end + step}) - kappa(t, {first, end});
      }));
    }
    add_systematic_error(result, quantity, input.resolution, moved);
    for (auto level = first; level != end && result.unsettled; ++level) {
      const double local = kappa(totals, {level, 1});
      result.unsettled = {std::min(result.unsettled->low, local),
                          std::max(result.unsettled->high, local)};
    }
    return result;
  }
};

}  // namespace

TestResult test_dimension(const TestInput& input) {
  if (std::string obstacle = obstacle_to_shape_tests(input.tally); !obstacle.empty())
    return {.reason = std::move(obstacle)};
  const auto local_dimension = [](const ScaleTotals& totals, int level) {
    return dimension_over(totals, {&level, 1});
  };
  return ScalingTest{Quantity::dimension, local_dimension, kappa_by_dimension}.run(
      input.tally.shapes.dimension, input, input.ranges.dimension);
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
  return ScalingTest{Quantity::winding, variance, kappa_by_winding}.run(shapes.winding, input,
                                                                        input.ranges.winding);
}

}  // namespace isct
