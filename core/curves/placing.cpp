#include "core/curves/placing.h"

#include <algorithm>
#include <numbers>
#include <utility>

#include "core/curves/crossings.h"
#include "core/curves/placing_advice.h"
#include "core/curves/placing_in_domain.h"
#include "core/curves/point_order.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// Names a point by its number along the oriented curve, which may run backwards through the file.
PlaceOf place_along_curve(const PlaceOf& place_of, std::size_t count, const Placing& placing) {
  return [=, is_reversed = placing.reverse](std::size_t point) {
    return place_of(is_reversed ? count - 1 - point : point);
  };
}

std::optional<std::string> crossing_doubt(const Polyline& curve, const PlaceOf& place_of) {
  // Only long sides that lie close together, as in a slanted zigzag, need this many comparisons.
  const std::size_t most_comparisons = 200'000'000 + 200 * curve.size();
  const CrossingSearch search = search_for_crossing(curve, most_comparisons);
  if (!search.found) {
    return search.is_complete
               ? std::nullopt
               : std::optional("the sides lie too close together to check them all for crossings");
  }
  return "the side that ends in " + place_of(search.found->second) +
         " crosses the one that ends in " + place_of(search.found->first) +
         ", so the driver is in doubt from there on";
}

std::optional<std::string> long_side_doubt(const Polyline& curve, const PlaceOf& place_of) {
  std::vector<double> sides;
  for (std::size_t n = 1; n < curve.size(); ++n)
    sides.push_back(std::sqrt(squared_length(curve[n] - curve[n - 1])));
  const auto longest = std::ranges::max_element(sides);
  const std::size_t end = longest - sides.begin() + 1;
  const double length = *longest;
  std::nth_element(sides.begin(), sides.begin() + std::ssize(sides) / 2, sides.end());
  const double usual = sides[sides.size() / 2];
  const double size = extent_of(curve);
  if (!(length > size / 10 || (length > 20 * usual && length > size / 100))) return std::nullopt;
  const std::string piece = rounded_text(std::clamp(usual, size / 1000, size / 100));
  const bool can_subdivide =
      subdivided_count(curve, read_plain_number(piece).value_or(0)) <= limits::curve_points;
  return "the side that ends in " + place_of(end) +
         " is long, and only the listed points are unzipped" +
         (can_subdivide ? "; --subdivide " + piece + " adds points along such sides" : "");
}

}  // namespace

void check_placing(const Placing& placing) {
  if (placing.geometry != Geometry::chordal && placing.ends == CurveEnd::axis)
    throw InputError("--ends axis is for chordal curves only");
  if (placing.geometry == Geometry::chordal && placing.domain_size)
    throw InputError("--domain-size needs --geometry radial or dipolar");
  if (placing.geometry != Geometry::radial && placing.centre != 0.0)
    throw InputError("--centre needs --geometry radial");
}

Placing with_start_chosen(const Polyline& points, Placing placing) {
  if (!std::exchange(placing.either_end, false)) return placing;
  Placing other = placing;
  other.reverse = !placing.reverse;
  const auto stays_above = [&](const Placing& tried) {
    const Polyline curve = oriented(points, tried);
    return first_outside(curve, tried) == points.size() &&
           (tried.geometry != Geometry::radial || starts_on_circle(curve, tried));
  };
  return !stays_above(placing) && stays_above(other) ? other : placing;
}

Polyline oriented(Polyline points, const Placing& placing) {
  if (placing.either_end) return oriented(points, with_start_chosen(points, placing));
  if (placing.reverse) std::ranges::reverse(points);
  // Quarter turns are exact, so that a lattice's points stay on the axis.
  const double quarters = std::round(placing.turn / 90);
  constexpr std::array<Complex, 4> powers_of_i = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  const Complex way = powers_of_i[static_cast<std::size_t>(std::llround(quarters) & 3)] *
                      std::polar(1.0, (placing.turn - 90 * quarters) * std::numbers::pi / 180);
  const bool is_radial = placing.geometry == Geometry::radial;
  const Complex start = is_radial ? placing.centre : points[0];
  const double scale = domain_scale(placing);
  for (Complex& z : points) {
    const Complex from_start = placing.mirror ? std::conj(z - start) : z - start;
    z = scale * (is_radial    ? way * from_start
                 : way == 1.0 ? Complex(z.real(), from_start.imag())
                              : start.real() + way * from_start);
  }
  return points;
}

Polyline placed(const Polyline& points, const Placing& placing, const PlaceOf& place_of,
                std::vector<std::string>& notes) {
  if (placing.either_end)
    return placed(points, with_start_chosen(points, placing), place_of, notes);
  if (points.size() > limits::curve_points) {
    throw InputError(place_of(limits::curve_points) + ": a curve may have at most " +
                     grouped_text(limits::curve_points - 1) + " points");
  }
  const PlaceOf place_along = place_along_curve(place_of, points.size(), placing);
  PlacingAttempt attempt = try_placing(points, placing);

  // Points out of order cause most other faults, so they are named first.
  std::string order_doubt;
  if (attempt.fault != PlacingFault::out_of_range) {
    if (const auto problem = find_order_problem(points, placing)) {
      order_doubt = place_of(problem->point) + ": " + problem->text;
      if (problem->is_certain) throw InputError(order_doubt);
    }
  }
  if (attempt.fault != PlacingFault::none) {
    throw InputError((order_doubt.empty() ? "" : order_doubt + "; besides, ") +
                     place_along(attempt.point) + ": " + explain_fault(points, placing, attempt));
  }
  if (!order_doubt.empty()) notes.push_back(order_doubt);
  if (attempt.point < points.size()) {
    notes.push_back("cut the curve before " + place_along(attempt.point) +
                    ", where it leaves the " +
                    (placing.geometry == Geometry::chordal ? "half-plane" : "domain"));
  }
  return std::move(attempt.curve);
}

bool can_be_placed(const Polyline& points, const Placing& placing) {
  if (points.size() > limits::curve_points ||
      try_placing(points, placing).fault != PlacingFault::none)
    return false;
  const auto problem = find_order_problem(points, placing);
  return !problem || !problem->is_certain;
}

Polyline measurable_part(Polyline curve, const Polyline& points, const Placing& placing) {
  if (placing.ends != CurveEnd::axis) return curve;
  const Polyline whole = oriented(points, placing);
  const std::size_t count = placing.cut ? first_below_axis(whole) : whole.size();
  const double radius = 2 * std::abs(whole[count - 1] - whole[0]);
  const auto beyond =
      std::ranges::find_if(curve, [&](Complex z) { return std::abs(z - curve[0]) > radius; });
  if (beyond != curve.end()) curve.erase(beyond + 1, curve.end());
  return curve;
}

std::vector<std::string> doubts_about(Polyline points, const Placing& placing,
                                      const PlaceOf& place_of) {
  if (placing.either_end) return doubts_about(points, with_start_chosen(points, placing), place_of);
  const PlaceOf place_along = place_along_curve(place_of, points.size(), placing);
  Placing as_chord = placing;
  as_chord.ends = CurveEnd::axis;
  const bool may_be_chord = placing.geometry == Geometry::chordal && placing != as_chord &&
                            !placing.cut && ends_on_axis(oriented(points, placing)) &&
                            try_placing(points, as_chord).fault == PlacingFault::none;
  const std::size_t kept =
      placing.cut ? first_outside(oriented(points, placing), placing) : points.size();
  if (placing.reverse) std::ranges::reverse(points);
  points.resize(kept);

  std::vector<std::string> doubts;
  if (auto doubt = crossing_doubt(points, place_along)) doubts.push_back(std::move(*doubt));
  if (is_closed_loop(points)) {
    doubts.emplace_back(
        "the curve is a closed loop, and is unzipped until just before it closes; a loop is not "
        "a sample of chordal SLE");
  } else if (may_be_chord) {
    doubts.push_back("the curve ends on the axis, in " + place_along(points.size() - 1) +
                     "; if it was bound for that point, use --ends axis");
  }
  if (placing.subdivide || points.size() < 2) return doubts;
  if (auto doubt = long_side_doubt(points, place_along)) doubts.push_back(std::move(*doubt));
  return doubts;
}

}  // namespace isct
