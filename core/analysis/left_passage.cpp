#include <numbers>

#include "core/analysis/grouped_sums.h"

namespace isct {
namespace {

constexpr double degrees_apart = 180.0 / (PassageSums::angles + 1);

double degrees_of(std::size_t point) { return degrees_apart * static_cast<double>(point + 1); }
double angle_of(std::size_t point) { return degrees_of(point) * std::numbers::pi / 180; }

/// Σ cos φ · P(φ) over some points. It falls as κ rises, since the curve then strays more.
template <class Probability>
double weighted_sum(const std::vector<std::size_t>& points, const Probability& probability) {
  double sum = 0;
  for (const std::size_t i : points) sum += std::cos(angle_of(i)) * probability(i);
  return sum;
}

/// The κ whose exact sum is the measured one. Nothing if no κ between the two bounds has it.
std::optional<Estimate> kappa_with_sum(const Estimate& measured,
                                       const std::vector<std::size_t>& points) {
  const auto exact_sum = [&](double kappa) {
    return weighted_sum(
        points, [=](std::size_t i) { return left_passage_probability(kappa, angle_of(i)); });
  };
  double low = 0.25;
  double high = 7.9;
  if (measured.value >= exact_sum(low) || measured.value <= exact_sum(high)) return std::nullopt;
  while (high - low > 1e-6) {
    const double middle = (low + high) / 2;
    (exact_sum(middle) > measured.value ? low : high) = middle;
  }
  constexpr double step = 0.01;
  const double slope = (exact_sum(low - step) - exact_sum(low + step)) / (2 * step);
  return Estimate{low, measured.standard_error.value_or(0) / slope};
}

/// The half-circle nearest to 1/16 of the curves' size, or the next if the sides are too long
/// there. On a larger one the test reads low, since a curve that has stopped might yet have come
/// back.
std::optional<int> level_of_half_circle(const GroupedSums<PassageSums>& sums, double size) {
  const auto nearest = static_cast<int>(std::lround(std::log2(size / 16)));
  for (const int level : {nearest, nearest + 1}) {
    const double radius = std::ldexp(1.0, level);
    if (!sums.has_enough_samples(level) || radius > size / 7) continue;
    const PassageSums& total = sums.total().at(level);
    if (total.side_lengths / total.curves < radius / 6) return level;
  }
  return std::nullopt;
}

/// From here on the curve comes back too often for a finite piece of it to show its side.
bool is_near_eight(std::span<const TestResult> earlier) {
  std::optional<Estimate> best;
  for (const TestResult& each : earlier) {
    if (each.kappa && (!best || each.kappa->standard_error < best->standard_error))
      best = each.kappa;
  }
  return best && best->value > 6.5;
}

}  // namespace

TestResult test_left_passage(const TestInput& input) {
  if (std::string obstacle = obstacle_to_shape_tests(input.tally); !obstacle.empty())
    return {.reason = std::move(obstacle)};
  const ShapeTally& shapes = input.tally.shapes;
  if (input.tally.driver.samples < GroupedSums<PassageSums>::fewest_samples)
    return {.reason = "an error takes at least ten independent lines from an edge"};
  if (are_many(shapes.traits.ending_on_axis, shapes.traits))
    return {.reason =
                "the curves end on the axis or are not chordal, and the formula is for curves that "
                "go to infinity"};
  if (are_many(shapes.traits.crossing, shapes.traits))
    return {.reason = "a curve that crosses itself has no definite left and right"};
  const GroupedSums sums(shapes.left_passage);
  const auto level = level_of_half_circle(sums, typical_size(shapes.traits));
  if (!level) return {.reason = too_small_reason(false)};
  if (std::ldexp(1.0, *level) < 2 * smooth_scale_in(input.earlier))
    return {.reason = too_small_reason(true)};

  const auto share = [&](const auto& totals, std::size_t i) {
    return totals.at(*level).passed_left[i] / totals.at(*level).curves;
  };
  const Interval range = input.ranges.angles.value_or(Interval{0, 180});
  TestResult result{.radius = std::ldexp(1.0, *level)};
  std::vector<std::size_t> fitted;
  for (std::size_t i = 0; i < PassageSums::angles; ++i) {
    result.points.push_back(
        {degrees_of(i), sums.estimate([&](const auto& t) { return share(t, i); })});
    if (degrees_of(i) >= range.low && degrees_of(i) <= range.high) fitted.push_back(i);
  }
  result.fit_range =
      fitted.empty() ? range : Interval{degrees_of(fitted.front()), degrees_of(fitted.back())};
  if (is_near_eight(input.earlier)) {
    result.reason = "κ is above 6.5, where a curve comes back too often for its side to be known";
    return result;
  }
  const Estimate measured = sums.estimate([&](const auto& totals) {
    return weighted_sum(fitted, [&](std::size_t i) { return share(totals, i); });
  });
  if (measured.standard_error > 1e-9) result.kappa = kappa_with_sum(measured, fitted);
  if (!result.kappa)
    result.reason = "no κ between 0.25 and 7.9 fits the sides on which the curves pass";
  return result;
}

}  // namespace isct
