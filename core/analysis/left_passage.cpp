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

/// The κ whose exact sum is the measured one, and how much it rises for each unit that the sum
/// does.
struct PassageFit {
  double kappa;
  double slope;

  Estimate change_for(const Estimate& change_of_sum) const {
    return {slope * change_of_sum.value, -slope * change_of_sum.standard_error.value_or(0)};
  }
};

/// Nothing if the curves stray less than they do at the least κ. From κ = 8 on the exact sum is
/// that of a coin toss, so a sum near or beyond that continues the law in a straight line.
std::optional<PassageFit> fit_of_sum(double measured, const std::vector<std::size_t>& points) {
  const auto exact_sum = [&](double kappa) {
    return weighted_sum(
        points, [=](std::size_t i) { return left_passage_probability(kappa, angle_of(i)); });
  };
  double low = 0.25;
  double high = 7.9;
  if (measured >= exact_sum(low) || exact_sum(low) - exact_sum(high) < 1e-9) return std::nullopt;
  while (high - low > 1e-6) {
    const double middle = (low + high) / 2;
    (exact_sum(middle) > measured ? low : high) = middle;
  }
  constexpr double step = 0.01;
  const double slope = 2 * step / (exact_sum(low + step) - exact_sum(low - step));
  return PassageFit{low + slope * (measured - exact_sum(low)), slope};
}

/// Whether a half-circle is far larger than the segments that cross it, and than the distance over
/// which the curves are smooth.
bool is_resolved(const PassageSums& sums, double radius, const Resolution& resolution) {
  return sums.side_lengths / sums.curves < radius / 6 && radius >= 2 * resolution.smooth_scale;
}

}  // namespace

TestResult test_left_passage(const TestInput& input) {
  if (std::string obstacle = obstacle_to_shape_tests(input.tally); !obstacle.empty())
    return {.reason = std::move(obstacle)};
  const ShapeTally& shapes = input.tally.shapes;
  if (input.tally.driver.curves == 0) return {.reason = lack_of_edge_lines(input.tally)};
  if (input.tally.driver.samples < GroupedSums<PassageSums>::fewest_samples)
    return {.reason = "an error takes at least ten independent lines from an edge"};
  if (are_many(shapes.traits.ending_on_axis, shapes.traits))
    return {.reason =
                "the curves end on the axis or are not chordal, and the formula is for curves that "
                "go to infinity"};
  const GroupedSums sums(shapes.left_passage);
  // On a larger half-circle the test reads low, since a curve that has stopped might yet have come
  // back.
  const double size = typical_size(shapes.traits);
  auto level = static_cast<int>(std::lround(std::log2(size / 16)));
  const auto is_fine = [&] {
    return sums.has_enough_samples(level) &&
           is_resolved(sums.total().at(level), std::ldexp(1.0, level), input.resolution);
  };
  if (!is_fine()) ++level;
  if (!sums.has_enough_samples(level)) return {.reason = too_small_reason};

  const auto share = [](const auto& totals, int at, std::size_t i) {
    return totals.at(at).passed_left[i] / totals.at(at).curves;
  };
  const Interval range = input.ranges.angles.value_or(Interval{0, 180});
  TestResult result{.radius = std::ldexp(1.0, level), .is_rough = !is_fine()};
  std::vector<std::size_t> fitted;
  for (std::size_t i = 0; i < PassageSums::angles; ++i) {
    result.points.push_back(
        {degrees_of(i), sums.estimate([&](const auto& t) { return share(t, level, i); })});
    if (degrees_of(i) >= range.low && degrees_of(i) <= range.high) fitted.push_back(i);
  }
  result.fit_range =
      fitted.empty() ? range : Interval{degrees_of(fitted.front()), degrees_of(fitted.back())};
  const auto sum_at = [&](const auto& totals, int at) {
    return weighted_sum(fitted, [&](std::size_t i) { return share(totals, at, i); });
  };
  for (int at = level - 2; at <= level + 2; ++at) {
    if (!sums.has_enough_samples(at)) continue;
    const Estimate sum = sums.estimate([&](const auto& totals) { return sum_at(totals, at); });
    const std::optional<PassageFit> fit = fit_of_sum(sum.value, fitted);
    if (!fit || sum.standard_error <= 1e-9) continue;
    result.kappas.push_back(
        {std::ldexp(1.0, at), {fit->kappa, fit->change_for(sum).standard_error}});
    if (at != level) continue;
    result.kappa = result.kappas.back().y;
    std::vector<Estimate> moved;
    for (const int other : {level - 1, level + 1}) {
      if (!sums.has_enough_samples(other)) continue;
      moved.push_back(fit->change_for(sums.estimate(
          [&](const auto& totals) { return sum_at(totals, other) - sum_at(totals, level); })));
    }
    add_systematic_error(result, Quantity::left_passage, input.resolution, moved);
  }
  if (!result.kappa) result.reason = "no κ above 0.25 fits the sides on which the curves pass";
  return result;
}

}  // namespace isct
