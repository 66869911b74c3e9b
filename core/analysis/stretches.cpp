#include "core/analysis/stretches.h"

#include <numbers>

namespace isct {

std::vector<Mark> marks_along(std::span<const Complex> points, double yardstick) {
  std::vector<Mark> marks;
  Complex before = 0;
  int turns = 0;
  for (std::size_t n = 0; n + 1 < points.size(); ++n) {
    const Complex side = points[n + 1] - points[n];
    if (side == 0.0) continue;
    // The principal argument jumps by a full turn where the direction passes through −1.
    const bool points_up = !std::signbit(side.imag());
    if (before != 0.0 && points_up == std::signbit(before.imag())) {
      const double leftwards = before.real() * side.imag() - before.imag() * side.real();
      if (points_up ? leftwards < 0 : leftwards > 0) turns += points_up ? -1 : 1;
      if (leftwards == 0 && side.real() < 0 && before.real() < 0) turns += points_up ? -1 : 1;
    }
    before = side;
    if (marks.empty()) marks.push_back({points[n], 0});
    const Complex chord = points[n + 1] - marks.back().point;
    // A lattice has distances of exactly a yardstick, which must not be left to rounding.
    if (squared_length(chord) <= 0.999 * yardstick * yardstick) continue;
    // This side leaves the circle round the mark, so it is within a right angle of the chord.
    const double of_side = std::arg(side) + 2 * std::numbers::pi * turns;
    marks.back().angle = of_side + std::arg(chord * std::conj(side));
    marks.push_back({points[n + 1], 0});
  }
  if (!marks.empty()) marks.pop_back();  // it has no direction
  return marks;
}

void MarkedStretch::add_to(ScaleSums& sums) const {
  const auto square = [this](const Mark& a, const Mark& b) {
    // A curve may come back to a point.
    return std::max(0.01 * yardstick * yardstick, squared_length(b.point - a.point));
  };
  const double log_of_half = std::log(square(start, middle) * square(middle, end)) / 4;
  const double first_turn = middle.angle - start.angle;
  const double second_turn = end.angle - middle.angle;
  const double turn_of_half = (first_turn * first_turn + second_turn * second_turn) / 2;
  sums.stretches += 1;
  sums.log_distance += log_of_half;
  sums.log_growth += std::log(square(start, end)) / 2 - log_of_half;
  sums.angle_squares += turn_of_half;
  sums.angle_growth += (end.angle - start.angle) * (end.angle - start.angle) - turn_of_half;
}

}  // namespace isct
