#include "core/curves/placing.h"

#include <algorithm>
#include <numbers>
#include <utility>

#include "core/curves/crossings.h"
#include "core/curves/placing_advice.h"
#include "core/curves/placing_by_map.h"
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

Message crossing_doubt(const Polyline& curve, const PlaceOf& place_of) {
  // Only long sides that lie close together, as in a slanted zigzag, need this many comparisons.
  const std::size_t most_comparisons = 200'000'000 + 200 * curve.size();
  const CrossingSearch search = search_for_crossing(curve, most_comparisons);
  if (!search.found)
    return search.is_complete ? ""
                              : "the sides lie too close together to check them all for crossings";
  return "the side that ends in " + Detail{place_of(search.found->second)} +
         " crosses the one that ends in " + Detail{place_of(search.found->first)} +
         ", so the driver is in doubt from there on";
}

Message long_side_doubt(const Polyline& curve, const PlaceOf& place_of) {
  std::vector<double> sides;
  for (std::size_t n = 1; n < curve.size(); ++n)
    sides.push_back(std::sqrt(squared_length(curve[n] - curve[n - 1])));
  const auto longest = std::ranges::max_element(sides);
  const std::size_t end = longest - sides.begin() + 1;
  const double length = *longest;
  std::nth_element(sides.begin(), sides.begin() + std::ssize(sides) / 2, sides.end());
  const double usual = sides[sides.size() / 2];
  const double size = extent_of(curve);
  if (!(length > size / 10 || (length > 20 * usual && length > size / 100))) return {};
  const double piece = rounded_down(std::clamp(usual, size / 1000, size / 100));
  const bool can_subdivide = subdivided_count(curve, piece) <= limits::curve_points;
  return "the side that ends in " + Detail{place_of(end)} +
         " is long, and only the listed points are unzipped" +
         (can_subdivide ? "; " + Remedy{"subdivide", piece} + " adds points along such sides" : "");
}

Message end_doubt(const Polyline& points, const Placing& placing, const PlaceOf& place_of) {
  Placing as_chord = placing;
  as_chord.ends = CurveEnd::axis;
  if (placing.geometry != Geometry::chordal || placing == as_chord || placing.cut) return {};
  const Polyline curve = oriented(points, placing);
  if (is_mapped(placing)
          ? !ends_beside_target(curve, placing)
          : !ends_on_axis(curve) || try_placing(points, as_chord).fault != PlacingFault::none)
    return {};
  return std::string("the curve ends on the ") + (is_mapped(placing) ? "boundary" : "axis") +
         ", in " + Detail{place_of(points.size() - 1)} + "; if it was bound for that point, use " +
         Remedy{"ends", "axis"};
}

std::vector<Message> placing_doubts(const Polyline& points, const Placing& placing,
                                    const PlaceOf& place_of) {
  const PlaceOf place_along = place_along_curve(place_of, points.size(), placing);
  Polyline kept = points;
  if (placing.reverse) std::ranges::reverse(kept);
  if (placing.cut) kept.resize(first_outside(oriented(points, placing), placing));

  std::vector<Message> doubts = {{MessageKind::crossing, crossing_doubt(kept, place_along)}};
  if (is_closed_loop(kept)) {
    doubts.emplace_back(
        MessageKind::closed_loop,
        "the curve is a closed loop, and is unzipped until just before it closes; a loop is not "
        "a sample of chordal SLE");
  } else {
    doubts.emplace_back(MessageKind::ends_on_edge, end_doubt(points, placing, place_along));
  }
  if (!placing.subdivide && kept.size() >= 2)
    doubts.emplace_back(MessageKind::long_side, long_side_doubt(kept, place_along));
  std::erase_if(doubts, std::mem_fn(&Message::empty));
  return doubts;
}

PlacedCurve placed_without_doubts(const Polyline& points, const Placing& placing,
                                  const PlaceOf& place_of) {
  if (points.size() > limits::curve_points) {
    throw InputError(place_of(limits::curve_points) + ": a curve may have at most " +
                     grouped_text(limits::curve_points - 1) + " points");
  }
  const PlaceOf place_along = place_along_curve(place_of, points.size(), placing);
  PlacingAttempt attempt = try_placing(points, placing);

  // Points out of order cause most other faults, so they are named first.
  std::vector<Message> notes;
  if (attempt.fault != PlacingFault::out_of_range) {
    if (const auto problem = find_order_problem(points, placing)) {
      notes.push_back(Detail{place_of(problem->point)} + ": " + problem->message);
      if (problem->is_certain) throw InputError(notes.front());
    }
  }
  if (attempt.fault != PlacingFault::none) {
    notes.emplace_back(MessageKind::unplaceable, Detail{place_along(attempt.point)} + ": " +
                                                     explain_fault(points, placing, attempt));
    throw InputError(joined(notes, "; besides, "));
  }
  if (attempt.point < points.size()) {
    const bool is_half_plane = placing.geometry == Geometry::chordal && !is_mapped(placing);
    notes.emplace_back(MessageKind::cut,
                       "cut the curve before " + Detail{place_along(attempt.point)} +
                           ", where it leaves the " + (is_half_plane ? "half-plane" : "domain"));
  }
  return {std::move(attempt.curve), std::move(notes)};
}

}  // namespace

void check_placing(const Placing& placing) {
  const Remedy on_axis{"ends", "axis"};
  const Remedy radial{"geometry", "radial"};
  const Remedy in_disc{"domain", "disc"};
  const DomainKind kind = domain_settings_of(placing).acting_kind();
  if (placing.geometry != Geometry::chordal && placing.ends == CurveEnd::axis)
    throw InputError(on_axis + " is for chordal curves only");
  if (placing.domain_size && kind != DomainKind::disc && kind != DomainKind::strip)
    throw InputError(Remedy{"domain-size"} + " needs " + radial + " or dipolar, or " + in_disc +
                     " or strip");
  if (placing.centre != 0.0 && kind != DomainKind::disc)
    throw InputError(Remedy{"centre"} + " needs " + radial + " or " + in_disc);
  if (placing.target && placing.ends == CurveEnd::axis)
    throw InputError(on_axis + " makes the last point the target, so leave out " +
                     Remedy{"target"});
  if (is_mapped(placing) && (placing.turn != 0 || placing.mirror)) {
    throw InputError(Remedy{placing.mirror ? "mirror" : "turn"} +
                     " cannot be used with another domain or target; a curve may start anywhere on "
                     "the boundary");
  }
}

Placing with_start_chosen(const Polyline& points, Placing placing) {
  if (!std::exchange(placing.either_end, false)) return placing;
  Placing other = placing;
  other.reverse = !placing.reverse;
  const auto stays_above = [&](const Placing& tried) {
    const Polyline curve = oriented(points, tried);
    return first_outside(curve, tried) == points.size() && starts_on_boundary(curve, tried);
  };
  return !stays_above(placing) && stays_above(other) ? other : placing;
}

Polyline oriented(Polyline points, const Placing& placing) {
  if (placing.either_end) return oriented(points, with_start_chosen(points, placing));
  if (placing.reverse) std::ranges::reverse(points);
  if (is_mapped(placing)) {
    for (Complex& z : points) z = (z - placing.centre) * domain_scale(placing);
    return points;
  }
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

PlacedCurve placed_with_notes(const Polyline& points, const Placing& placing,
                              const PlaceOf& place_of) {
  const Placing settled = with_start_chosen(points, placing);
  PlacedCurve curve = placed_without_doubts(points, settled, place_of);
  std::ranges::move(placing_doubts(points, settled, place_of), std::back_inserter(curve.notes));
  return curve;
}

Polyline placed(const Polyline& points, const Placing& placing, const PlaceOf& place_of,
                std::vector<std::string>& notes) {
  PlacedCurve curve = placed_without_doubts(points, with_start_chosen(points, placing), place_of);
  std::ranges::move(texts_of(curve.notes), std::back_inserter(notes));
  return std::move(curve.points);
}

bool can_be_placed(const Polyline& points, const Placing& placing) {
  if (points.size() > limits::curve_points ||
      try_placing(points, placing).fault != PlacingFault::none)
    return false;
  const auto problem = find_order_problem(points, placing);
  return !problem || !problem->is_certain;
}

Polyline measurable_part(Polyline curve, const Polyline& points, const Placing& placing) {
  if (!is_sent_to_infinity(placing)) return curve;
  Polyline whole = oriented(points, placing);
  if (placing.cut) whole.resize(first_outside(whole, placing));
  const double radius = is_mapped(placing) ? measurable_radius(whole, placing)
                                           : 2 * std::abs(whole.back() - whole[0]);
  const auto beyond =
      std::ranges::find_if(curve, [&](Complex z) { return std::abs(z - curve[0]) > radius; });
  if (beyond != curve.end()) curve.erase(beyond + 1, curve.end());
  return curve;
}

std::vector<std::string> doubts_about(const Polyline& points, const Placing& placing,
                                      const PlaceOf& place_of) {
  return texts_of(placing_doubts(points, with_start_chosen(points, placing), place_of));
}

}  // namespace isct
