#include "core/analysis/curve_intake.h"

#include "core/curves/placing_by_map.h"
#include "core/curves/point_order.h"
#include "core/paths/trace.h"
#include "core/support/error.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// Many programs list an outline without repeating its first point.
bool ends_beside_start(const Polyline& points) {
  constexpr std::size_t least_points = 100;
  if (points.size() < least_points) return false;
  const double gap = std::abs(points.back() - points.front());
  const Box box = Box::around(points);
  return gap <= 1.001 * longest_segment(points) && gap < std::max(box.width(), box.height()) / 10;
}

}  // namespace

bool is_outline(const Polyline& points, const Placing& placing) {
  return !placing.cut && placing.geometry == Geometry::chordal && !is_mapped(placing) &&
         (is_closed_loop(points) || ends_beside_start(points)) &&
         std::ranges::all_of(points, [](Complex z) { return std::abs(z) < 1e100; });
}

Polyline stood_on_axis(const Polyline& points, const Placing& placing) {
  Polyline outline = oriented(points, placing);
  outline.pop_back();
  std::rotate(outline.begin(),
              std::ranges::min_element(outline, {}, [](Complex z) { return z.imag(); }),
              outline.end());
  return oriented(std::move(outline), {});
}

std::optional<Polyline> CurveIntake::add(const std::string& source, const Polyline& points,
                                         const Placing& placing, const PlaceOf& place_of,
                                         double fraction) {
  if (placed_ == 0 && is_outline(points, placing)) outlines_.emplace();
  if (outlines_) {
    if (std::ranges::any_of(points, [](Complex z) { return !(std::abs(z) < 1e100); }))
      throw InputError("its coordinates are too large");
    for (ShapeTally& arc : samples_of_outline(points))
      outlines_->add_sample({.shapes = std::move(arc)});
    return placed_++ == 0 ? std::optional(stood_on_axis(points, placing)) : std::nullopt;
  }
  PlacedCurve curve;
  try {
    curve = placed_with_notes(points, placing, place_of);
  } catch (const InputError& error) {
    if (unplaceable_ == Unplaceable::refuse) throw;
    if (skipped_++ == 0) first_refusal_ = Detail{source} + ", " + error.message();
    return std::nullopt;
  }
  ++placed_;
  for (const Message& note : curve.notes) add_note(source, note);
  stream_.add(tested_curve(curve.points, points, placing), fraction);
  return std::move(curve.points);
}

void CurveIntake::add_note(const std::string& source, const Message& note) {
  std::string words = note.kind() == MessageKind::other ? note.text() : "";
  std::erase_if(words, [](char c) {
    return std::string_view("0123456789.e+- ").find(c) != std::string::npos;
  });
  for (Alike& earlier : notes_) {
    if (earlier.kind != note.kind() || earlier.words != words) continue;
    ++earlier.others;
    return;
  }
  notes_.push_back({note.kind(), words, Detail{source} + ": " + note});
}

CurveTally CurveIntake::tally() {
  if (outlines_ && outlines_->samples == 0)
    throw InputError(
        "the curves are closed outlines, and none has the hundred or so points that a dimension "
        "takes");
  if (outlines_) return *outlines_;
  if (placed_ == 0 && skipped_ > 0)
    throw InputError("no curve can be placed; in " + first_refusal_);
  CurveTally tally = stream_.curve_tally();
  if (tally.samples == 0) throw InputError("no point of any curve lies above the axis");
  return tally;
}

std::vector<Message> CurveIntake::notes() {
  std::vector<Message> all;
  for (const Alike& alike : notes_) {
    const std::string others = " (and " + std::to_string(alike.others) + " more like it)";
    all.push_back(alike.first + (alike.others > 0 ? others : ""));
  }
  if (skipped_ > 0) {
    all.emplace_back(MessageKind::skipped_curves,
                     "skipped " + Detail{grouped_text(skipped_)} + " of " +
                         Detail{grouped_text(placed_ + skipped_)} +
                         " curves that cannot be placed; that selects curves by their shape, which "
                         "can bias κ. The "
                         "first is in " +
                         first_refusal_);
  }
  if (outlines_) {
    all.emplace_back(MessageKind::closed_loop, "took the " + Detail{counted(placed_, "curve")} +
                                                   " as outlines, since the first is closed; those "
                                                   "have a dimension and a winding, but no driver");
  } else if (const std::size_t flat = placed_ - stream_.tally().curves; flat > 0) {
    all.emplace_back(MessageKind::skipped_curves,
                     "skipped " + Detail{counted(flat, "curve")} + " with no point above the axis");
  }
  return all;
}

}  // namespace isct
