// From one curve to the sums for its dimension, its winding and its left passage.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/analysis/curve_tally.h"
#include "core/analysis/stretches.h"
#include "core/curves/crossings.h"

namespace isct {
namespace {

struct Spacing {
  double yardstick = 0;  ///< twice the median side
  bool is_even = false;
};

Spacing spacing_of(const Polyline& points) {
  std::vector<double> sides;
  sides.reserve(points.size());
  for (std::size_t n = 1; n < points.size(); ++n) {
    const double length = std::sqrt(squared_length(points[n] - points[n - 1]));
    if (length > 0) sides.push_back(length);
  }
  if (sides.empty()) return {};
  const auto middle = sides.begin() + std::ssize(sides) / 2;
  std::ranges::nth_element(sides, middle);
  const double yardstick = 2 * *middle;
  double whole = 0;
  double in_long_sides = 0;
  for (const double length : sides) {
    whole += length;
    if (length > 1.5 * yardstick) in_long_sides += length;
  }
  return {yardstick, in_long_sides < 0.02 * whole};
}

std::map<int, ScaleSums> scale_sums(const Polyline& points, double yardstick) {
  std::map<int, ScaleSums> by_level;
  for_each_stretch(
      marks_along(points, yardstick), yardstick, 1,
      [&](int level, const MarkedStretch& stretch) { stretch.add_to(by_level[level]); });
  return by_level;
}

/// Which side of the curve the points of one half-circle are on. The half-circle's right end is on
/// the curve's right, and the side changes wherever the curve crosses it.
class HalfCircle {
 public:
  explicit HalfCircle(double radius) : radius_(radius) {}

  /// Takes a side with one end inside the circle and one outside.
  void cross(Complex from, Complex to) {
    const Complex side = to - from;
    const double a = squared_length(side);
    const double b = from.real() * side.real() + from.imag() * side.imag();
    const double c = squared_length(from) - radius_ * radius_;
    const double root = std::sqrt(std::max(0.0, b * b - a * c));
    change_sides(from + side * ((c < 0 ? root - b : -root - b) / a));
    lengths_ += std::sqrt(a);
    crossings_ += 1;
  }

  void change_sides(Complex at) {
    const double angle = std::atan2(std::abs(at.imag()), at.real());
    for (std::size_t i = 0; i < PassageSums::angles; ++i) {
      if (angle < static_cast<double>(i + 1) * std::numbers::pi / (PassageSums::angles + 1))
        is_on_left_[i] = !is_on_left_[i];
    }
  }

  PassageSums sums() const {
    PassageSums found{1, lengths_ / std::max(1.0, crossings_)};
    for (std::size_t i = 0; i < PassageSums::angles; ++i)
      found.passed_left[i] = is_on_left_[i] ? 0 : 1;
    return found;
  }

 private:
  double radius_;
  std::array<bool, PassageSums::angles> is_on_left_{};
  double lengths_ = 0;
  double crossings_ = 0;
};

double size_from_start(const Polyline& points) {
  double square = 0;
  for (const Complex z : points) square = std::max(square, squared_length(z - points[0]));
  return std::sqrt(square);
}

/// For the half-circles of radius about 2^level, from 1/256 to half of the curve's size. The curve
/// is continued from its tip straight away from its start.
std::map<int, PassageSums> passage_sums(const Polyline& points) {
  constexpr int count = 8;
  const int lowest = std::ilogb(size_from_start(points)) - count;
  // On a lattice a fixed point can favour one side: in the FK model, vertices are mostly on the
  // curve's left. The law is the same at every radius, so each curve gets radii of its own, within
  // a factor of √2 of the nominal ones. The far digits of its tip's angle choose them.
  const double offset = std::fmod(1e4 * std::abs(std::arg(points.back() - points[0])), 1) - 0.5;
  std::vector<HalfCircle> circles;
  std::vector<double> squares;
  for (int i = 0; i < count; ++i) {
    const double radius = std::exp2(lowest + i + offset);
    circles.emplace_back(radius);
    squares.push_back(radius * radius);
  }
  std::size_t passed = 0;  // the present point is outside this many circles
  for (std::size_t n = 1; n < points.size(); ++n) {
    const Complex from = points[n - 1] - points[0];
    const Complex to = points[n] - points[0];
    const double square = squared_length(to);
    while (passed < count && square >= squares[passed]) circles[passed++].cross(from, to);
    while (passed > 0 && square < squares[passed - 1]) circles[--passed].cross(from, to);
  }
  for (; passed < count; ++passed) circles[passed].change_sides(points.back() - points[0]);
  std::map<int, PassageSums> by_level;
  for (int i = 0; i < count; ++i) by_level[lowest + i] = circles[i].sums();
  return by_level;
}

/// Whether a side runs straight back along the one before. It has then turned by π or by −π.
bool turns_straight_back(const Polyline& points) {
  Complex before = 0;
  for (std::size_t n = 1; n < points.size(); ++n) {
    const Complex side = points[n] - points[n - 1];
    if (side == 0.0) continue;
    const double along = before.real() * side.real() + before.imag() * side.imag();
    const double across = before.real() * side.imag() - before.imag() * side.real();
    if (std::abs(across) < -1e-6 * along) return true;
    before = side;
  }
  return false;
}

bool crosses_itself(const Polyline& points) {
  if (turns_straight_back(points)) return true;
  // Sides of even length need some ten comparisons each, so the search is nearly always complete.
  const CrossingSearch search = search_for_crossing(points, 1'000'000 + 2000 * points.size());
  return search.found || !search.is_complete;
}

}  // namespace

std::vector<ShapeTally> samples_of_outline(const Polyline& points) {
  const double yardstick = spacing_of(points).yardstick;
  if (yardstick == 0) return {};
  // An outline's long sides are truly straight, so they may be divided to make the steps even.
  constexpr double most_pieces = 64;
  Polyline even = {points.front()};
  for (std::size_t n = 1; n < points.size(); ++n) {
    const Complex side = points[n] - points[n - 1];
    const auto pieces =
        static_cast<int>(std::clamp(std::abs(side) / yardstick * 2, 1.0, most_pieces));
    for (int i = 1; i <= pieces; ++i) even.push_back(points[n - 1] + side * (1.0 * i / pieces));
  }
  const std::vector<Mark> marks = marks_along(even, yardstick);
  constexpr std::size_t marks_in_arc = 32;
  constexpr std::size_t most_arcs = 12;
  if (marks.size() < marks_in_arc) return {};
  const bool crosses = crosses_itself(points);
  const CurveTraits traits{1, std::log2(size_from_start(points)), std::log2(yardstick), 0,
                           crosses ? 1.0 : 0.0};
  std::vector<ShapeTally> arcs(std::min(most_arcs, marks.size() / marks_in_arc),
                               {traits, SumsByLevel<ScaleSums>(1)});
  for_each_stretch(
      marks, yardstick, least_multiple_if_closed, [&](int level, const MarkedStretch& stretch) {
        const auto place = static_cast<std::size_t>(&stretch.middle - marks.data());
        stretch.add_to(arcs[place * arcs.size() / marks.size()].dimension.front()[level]);
      });
  for (ShapeTally& arc : arcs) {
    if (!crosses) arc.winding = arc.dimension;
  }
  return arcs;
}

ShapeTally shape_tally_of(const TestedCurve& curve) {
  const Polyline& points = curve.original.empty() ? curve.placed : curve.original;
  const auto [yardstick, is_even] = spacing_of(points);
  if (yardstick == 0) return {};
  const double size = size_from_start(points);
  const bool crosses = is_even && crosses_itself(points);
  const bool ends_on_axis = curve.geometry != Geometry::chordal || curve.is_bound_for_axis ||
                            curve.placed.back().imag() <= 1e-6 * size;
  ShapeTally tally{{1, std::log2(size), std::log2(yardstick), is_even ? 0.0 : 1.0,
                    crosses ? 1.0 : 0.0, ends_on_axis ? 1.0 : 0.0}};
  if (is_even) tally.dimension = {scale_sums(points, yardstick)};
  if (!crosses) tally.winding = tally.dimension;
  if (!ends_on_axis) tally.left_passage = {passage_sums(curve.placed)};
  return tally;
}

}  // namespace isct
