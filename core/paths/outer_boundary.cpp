#include "core/paths/outer_boundary.h"

#include <numbers>

#include "core/paths/trace.h"

namespace isct {
namespace {

/// A disc that rolls clockwise over a set of points, from the axis on their left to that on their
/// right.
class RollingDisc {
 public:
  RollingDisc(Polyline points, double radius) : points_(std::move(points)), radius_(radius) {
    std::ranges::sort(points_, {}, [&](Complex z) { return key_of(z); });
  }

  Polyline touched_points() const {
    const auto first_contact = [&](Complex z) {
      return z.imag() < 2 * radius_ ? z.real() - radius_ * std::cos(landing_angle(z)) : HUGE_VAL;
    };
    Polyline touched = {std::ranges::min(points_, {}, first_contact)};
    double angle = std::numbers::pi - landing_angle(touched.back());
    // A point has room for at most six such discs round it.
    while (touched.size() <= 6 * points_.size()) {
      const Complex pivot = touched.back();
      const auto [turn, next] = next_contact(pivot, angle);
      if (pivot.imag() < 2 * radius_ && clockwise(angle, landing_angle(pivot)) <= turn) break;
      angle = std::arg(pivot + std::polar(radius_, angle - turn) - next);
      touched.push_back(next);
    }
    return touched;
  }

 private:
  /// The points are sorted by rows that are one diameter high, and then from left to right.
  std::pair<double, double> key_of(Complex z) const {
    return {std::floor(z.imag() / (2 * radius_)), z.real()};
  }

  /// The direction from a low point to the centre of the disc that lies on the axis to its right.
  double landing_angle(Complex z) const {
    return std::asin(std::clamp(1 - z.imag() / radius_, -1.0, 1.0));
  }

  /// A turn that rounding has made a little negative counts as none, and not as a whole one.
  static double clockwise(double from, double to) {
    constexpr double whole = 2 * std::numbers::pi;
    return from - to - whole * std::floor((from - to + 1e-9) / whole);
  }

  /// How far the disc's centre turns about the pivot until the disc meets another point, and which.
  std::pair<double, Complex> next_contact(Complex pivot, double angle) const {
    std::pair best(HUGE_VAL, pivot);
    const double diameter = 2 * radius_;
    for (const double shift : {-1, 0, 1}) {
      const double row = key_of(pivot).first + shift;
      auto z = std::ranges::lower_bound(points_, std::pair(row, pivot.real() - diameter), {},
                                        [&](Complex each) { return key_of(each); });
      for (; z != points_.end() && key_of(*z) < std::pair(row, pivot.real() + diameter); ++z) {
        const double share = std::sqrt(squared_length(*z - pivot)) / diameter;
        if (share < 1e-6 || share > 1 - 1e-6) continue;
        const double turn = clockwise(angle, std::arg(*z - pivot) + std::acos(share));
        if (turn < best.first) best = {turn, *z};
      }
    }
    return best;
  }

  Polyline points_;
  double radius_;
};

/// Where the steps of a ruler end on a line, each as a number of its segments.
std::vector<double> ruler_marks(const Polyline& line, double ruler) {
  std::vector<double> marks = {0};
  Complex foot = line.front();
  for (std::size_t n = 1; n < line.size(); ++n) {
    if (squared_length(line[n] - foot) < ruler * ruler) continue;
    // The segment is shorter than the ruler, and leaves the circle about the foot once.
    const Complex along = line[n] - line[n - 1];
    const Complex from = (line[n - 1] - foot) / along;
    const double part =
        std::sqrt(ruler * ruler / squared_length(along) - from.imag() * from.imag()) - from.real();
    foot = line[n - 1] + part * along;
    marks.push_back(static_cast<double>(n - 1) + part);
  }
  return marks;
}

/// How many steps of the short ruler each step of the long one holds.
std::vector<double> steps_in_each(const Polyline& line, double short_ruler, double long_ruler) {
  const std::vector<double> fine = ruler_marks(line, short_ruler);
  std::vector<double> counts;
  double before = 0;
  for (const double mark : ruler_marks(line, long_ruler)) {
    const auto after = std::ranges::upper_bound(fine, mark);
    if (mark == 0 || after == fine.end()) continue;
    const double count =
        static_cast<double>(after - fine.begin()) - (*after - mark) / (*after - after[-1]);
    counts.push_back(count - std::exchange(before, count));
  }
  return counts;
}

/// Below 8 resolutions the boundary is visibly smoothed. The rulers step along it in both
/// directions, which does not double the number of independent steps.
std::optional<RulerDimension> dimension_by_rulers(const Polyline& line, double resolution) {
  constexpr double ratio = 4;
  constexpr std::size_t fewest_steps = 5;
  const double ruler = 8 * resolution;
  std::vector<double> counts = steps_in_each(line, ruler, ratio * ruler);
  std::ranges::copy(steps_in_each({line.rbegin(), line.rend()}, ruler, ratio * ruler),
                    std::back_inserter(counts));
  if (counts.size() < 2 * fewest_steps) return std::nullopt;
  const auto size = static_cast<double>(counts.size());
  double mean = 0;
  double variance = 0;
  for (const double count : counts) mean += count / size;
  for (const double count : counts) variance += (count - mean) * (count - mean) / (size - 2);
  return RulerDimension{std::log(mean) / std::log(ratio),
                        std::sqrt(variance / (size / 2)) / mean / std::log(ratio), ruler,
                        ratio * ruler};
}

}  // namespace

OuterBoundary::OuterBoundary(const IndexedPath& path, std::size_t steps) {
  const Box& bounds = path.bounds();
  // A smooth curve of very many steps needs no finer disc than a picture can show.
  const double radius =
      std::max(longest_segment(path.points()), 1e-4 * std::max(bounds.width(), bounds.height()));
  resolution = 2 * radius;
  if (!(radius > 0)) return;
  Polyline kept;
  for (const std::size_t n : path.outline(steps, bounds.grown(radius), radius / 8))
    kept.push_back(path.points()[n]);
  points = RollingDisc(std::move(kept), radius).touched_points();
  dimension = dimension_by_rulers(points, resolution);
}

}  // namespace isct
