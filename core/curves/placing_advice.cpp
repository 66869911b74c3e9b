#include "core/curves/placing_advice.h"

#include <algorithm>
#include <numbers>

#include "core/curves/placing_by_map.h"
#include "core/curves/placing_in_domain.h"
#include "core/curves/point_order.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

constexpr double degrees_per_radian = 180 / std::numbers::pi;

bool fits(const Polyline& points, const Placing& placing) {
  return try_placing(points, placing).fault == PlacingFault::none;
}

/// The turn that points the middle of a curve upwards, as seen from its start.
double upright_turn(const Polyline& curve) {
  const Complex start = curve[0];
  const Complex far =
      std::ranges::max(curve, {}, [&](Complex z) { return squared_length(z - start); }) - start;
  double low = 0;
  double high = 0;
  for (const Complex z : curve) {
    const double angle = z == start ? 0 : std::arg((z - start) * std::conj(far));
    low = std::min(low, angle);
    high = std::max(high, angle);
  }
  return std::fmod(810 - (std::arg(far) + (low + high) / 2) * degrees_per_radian, 360);
}

/// The same placing with a turn or mirror that makes it work, if there is one.
std::optional<Placing> with_fitting_orientation(const Polyline& points, const Placing& given) {
  const auto with = [&](double turn, bool mirror) {
    Placing changed = given;
    changed.turn = turn;
    changed.mirror = mirror;
    return changed;
  };
  std::vector<Placing> candidates = {given, with(0, given.mirror), with(0, !given.mirror)};
  for (const double turn : {90, 180, 270}) candidates.push_back(with(turn, given.mirror));
  const Polyline unturned = oriented(points, with(0, given.mirror));
  std::vector<double> turns = {upright_turn(unturned)};
  if (given.ends == CurveEnd::axis) {
    const double level =
        std::fmod(360 - std::arg(unturned.back() - unturned[0]) * degrees_per_radian, 180);
    turns = {level, level + 180};
  }
  for (const double fineness : {1.0, 100.0, 1e6, 1e13}) {
    for (const double turn : turns)
      candidates.push_back(with(std::round(turn * fineness) / fineness, given.mirror));
  }
  const auto found =
      std::ranges::find_if(candidates, [&](const Placing& each) { return fits(points, each); });
  return found == candidates.end() ? std::nullopt : std::optional(*found);
}

/// What to change, such as a turn by 90° and no mirror.
Message changes(const Placing& given, const Placing& wanted) {
  std::vector<Message> all;
  if (given.reverse != wanted.reverse) all.emplace_back(Remedy{"reverse", wanted.reverse});
  if (given.mirror != wanted.mirror) all.emplace_back(Remedy{"mirror", wanted.mirror});
  if (given.turn != wanted.turn)
    all.push_back(wanted.turn != 0 ? Remedy{"turn", wanted.turn} : "no " + Remedy{"turn"});
  if (given.ends != wanted.ends)
    all.push_back((wanted.ends == CurveEnd::axis ? "" : "no ") + Remedy{"ends", "axis"});
  if (given.cut != wanted.cut) all.emplace_back(Remedy{"cut", wanted.cut});
  return joined(all, " and ");
}

/// "it fits with …", or empty if no turn, mirror or reversal makes the curve fit.
Message orientation_advice(const Polyline& points, const Placing& given) {
  Placing reversed = given;
  reversed.reverse = !given.reverse;
  const std::string other_end =
      std::string(" if it starts at its ") + (reversed.reverse ? "last" : "first") + " point";
  if (const auto forwards = with_fitting_orientation(points, given)) {
    const Message turning = changes(given, *forwards);
    if (!fits(points, reversed)) return "it fits with " + turning;
    // Image coordinates are as common as reversed curves, but a turn is the less likely need.
    const Message reversal = changes(given, reversed) + other_end;
    return forwards->turn == given.turn ? "it fits with " + turning + ", or with " + reversal
                                        : "it fits with " + reversal + ", or else with " + turning;
  }
  const auto backwards = with_fitting_orientation(points, reversed);
  return backwards ? "it fits with " + changes(given, *backwards) + other_end : "";
}

Message closed_loop_advice(const Polyline& points, const Placing& given) {
  const std::string cause =
      "the curve is a closed loop, but unzipping needs one that starts on a boundary and ends "
      "elsewhere; ";
  Placing open = given;
  open.ends = CurveEnd::infinity;
  open.cut = false;
  if (const auto whole = with_fitting_orientation(points, open)) {
    return cause + "with " + changes(given, *whole) + " it is unzipped until just before it closes";
  }
  open.cut = true;
  if (const auto arc = with_fitting_orientation(points, open)) {
    return cause + "with " + changes(given, *arc) +
           " its first arc is unzipped, until that goes below the start";
  }
  return cause + "save an arc of it that starts at its lowest point";
}

/// The shortest round number above `low` and below `high`, if there is one.
std::optional<double> round_number_between(double low, double high) {
  for (int digits = 1; digits < 8 && low > 0; ++digits) {
    const auto exponent = static_cast<int>(std::floor(std::log10(low))) + 1 - digits;
    const double whole = std::floor(low * (1 + 1e-9) / std::pow(10, exponent)) + 1;
    const double value =
        read_plain_number(exact_text(whole) + "e" + std::to_string(exponent)).value_or(high);
    if (value < high * (1 - 1e-9)) return value;
  }
  return {};
}

Message jump_message(const Jumps& jumps) {
  const std::size_t count = jumps.ends.size();
  const auto length = round_number_between(jumps.longest_other_side, jumps.shortest);
  return "the points jump here" +
         (count > 1
              ? " and in " + grouped_text(count - 1) + (count == 2 ? " more place" : " more places")
              : "") +
         ", as if separate curves were joined; " +
         (!length ? "put a blank line between the curves"
                  : Remedy{"split", *length} + " starts a new curve after each jump");
}

}  // namespace

double rounded_down(double value) {
  const double unit = std::pow(10, std::floor(std::log10(value)));
  const double digit = std::max(1.0, std::floor(value / unit));
  return unit < 1 ? digit / std::round(1 / unit) : digit * unit;
}

Message explain_fault(const Polyline& points, const Placing& placing,
                      const PlacingAttempt& attempt) {
  using enum PlacingFault;
  if (attempt.fault == out_of_range)
    return "the curve's coordinates must be within ±1e12, and its size above 1e-30";
  if (attempt.fault == subdivided_too_finely) {
    return "sides of at most " + exact_text(placing.subdivide.value_or(0)) + " make more than " +
           grouped_text(limits::curve_points - 1) + " points; subdivide less finely";
  }
  if (is_mapped(placing)) return explain_fault_of_mapped(points, placing, attempt.fault);
  if (placing.geometry != Geometry::chordal)
    return explain_fault_in_domain(points, placing, attempt.fault);
  if (is_closed_loop(points)) return closed_loop_advice(points, placing);

  const Message advice = orientation_advice(points, placing);
  const Message remedy = advice.empty() ? "" : "; " + advice;
  if (attempt.fault == too_few_points)
    return "a curve needs at least two points in the half-plane" + remedy;
  if (attempt.fault == stays_on_axis) return "the curve never leaves the axis" + remedy;
  if (attempt.fault == ends_at_start)
    return Remedy{"ends", "axis"} + " needs a last point that is not the first";
  if (attempt.fault == ends_above_axis) {
    return Remedy{"ends", "axis"} + " needs the last point on the axis, but it is " +
           Detail{exact_text(attempt.curve.back().imag())} + " above" + remedy;
  }
  const std::string cause = "the curve leaves the half-plane above its first point";
  if (!advice.empty()) return cause + remedy;
  Placing cut = placing;
  cut.cut = true;
  return cause + "; no turn or mirror fits" +
         (fits(points, cut) ? ", but " + Remedy{"cut", true} + " ends it there" : "");
}

std::optional<OrderProblem> find_order_problem(const Polyline& points, const Placing& placing) {
  const bool trusts_sides = placing.split.has_value();
  const auto disorder = [](const char* words, bool is_certain) {
    return OrderProblem{0, {MessageKind::disorder, words}, is_certain};
  };
  switch (find_disorder(points)) {
    case Disorder::scan_order:
      return disorder(
          "the points are not in order along a curve: they look like the pixels "
          "of a picture, listed line by line; trace the curve as a contour instead",
          !trusts_sides);
    case Disorder::shuffled:
      return disorder(
          "the points are not in order along a curve: successive ones are about "
          "as far apart as any two; list them in the order that the curve passes them",
          !trusts_sides);
    case Disorder::sorted:
      return disorder(
          "the points are sorted by x or y and hop from side to side; unless the "
          "curve really is such a zigzag, they are not in order along it",
          false);
    case Disorder::none:
      break;
  }
  const Jumps jumps = find_jumps(points);
  if (jumps.ends.empty()) return std::nullopt;
  return OrderProblem{jumps.ends[0],
                      {MessageKind::jumps, jump_message(jumps)},
                      jumps.is_certain && !trusts_sides && !placing.subdivide};
}

}  // namespace isct
