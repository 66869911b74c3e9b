// Puts a curve from anywhere into the upper half-plane, with its start on the axis.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/domains/domain_settings.h"
#include "core/paths/thinning.h"
#include "core/support/message.h"

namespace isct {

enum class CurveEnd {
  infinity,
  axis,  ///< the curve returns to the axis, and its last point is sent to infinity
};

struct Placing {
  double turn = 0;      ///< in degrees, anticlockwise about the first point, after any mirroring
  bool mirror = false;  ///< negates y
  CurveEnd ends = CurveEnd::infinity;
  bool cut = false;                   ///< ends the curve where it leaves the half-plane
  std::optional<double> subdivide{};  ///< the longest side that is left whole
  bool reverse = false;               ///< starts the curve at its last point, before all else
  /// The length at which the table's curves were split. Shorter sides are trusted to be true ones.
  std::optional<double> split{};
  bool either_end = false;  ///< starts at the other end if the curve fits only from there
  /// A radial curve is placed in the unit disc, and a dipolar one in the strip 0 < Im z < π.
  Geometry geometry = Geometry::chordal;
  std::optional<double>
      domain_size{};  ///< the disc's radius or the strip's height, in the file's units
  Complex centre{};   ///< of the disc
  /// The domain in which the curve lies, if that is not its geometry's own. A conformal map then
  /// takes it there. The curve starts on the boundary, at its first point.
  std::optional<DomainKind> domain{};
  std::vector<Complex> polygon{};
  /// The point that the curve is bound for. Without one it is the point opposite the start, or the
  /// centre for a radial curve, or the last point if the curve `ends` on the boundary.
  std::optional<Complex> target{};

  bool operator==(const Placing&) const = default;
};

/// Throws InputError if a choice does not suit the geometry.
void check_placing(const Placing& placing);

/// Where a point stands in its file, such as "line 7".
using PlaceOf = std::function<std::string(std::size_t point)>;

/// The placing with `either_end` settled for one curve, as a value of `reverse`.
Placing with_start_chosen(const Polyline& points, Placing placing);

/// The curve reversed, mirrored, turned, and moved up or down so that it starts on the axis.
/// A radial or dipolar one is scaled to its domain; a radial one is turned about the centre.
Polyline oriented(Polyline points, const Placing& placing);

struct PlacedCurve {
  Polyline points;             ///< as `unzip` takes them
  std::vector<Message> notes;  ///< what was cut off, and all doubts about the curve
};

/// Throws InputError if the points are surely not one curve in its order, or cannot be placed. The
/// message then has the remedies that would work, if there are any.
PlacedCurve placed_with_notes(const Polyline& points, const Placing& placing,
                              const PlaceOf& place_of);

/// The same without `doubts_about`, and with sentences for notes.
Polyline placed(const Polyline& points, const Placing& placing, const PlaceOf& place_of,
                std::vector<std::string>& notes);

/// Whether `placed` would accept the curve.
bool can_be_placed(const Polyline& points, const Placing& placing);

/// What statistics can use of the `curve` that `points` were placed as. Sending the end to infinity
/// magnifies the steps near it without bound, so such a curve stops where they have grown ninefold:
/// at twice the distance between its ends. A chordal curve from another domain stops halfway to its
/// target.
Polyline measurable_part(Polyline curve, const Polyline& points, const Placing& placing);

/// Warnings about what unzipping will not do justice to: crossings, long sides, a closed loop, an
/// end on the axis.
std::vector<std::string> doubts_about(const Polyline& points, const Placing& placing,
                                      const PlaceOf& place_of);

}  // namespace isct
