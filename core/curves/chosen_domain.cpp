#include "core/curves/chosen_domain.h"

#include <cmath>
#include <mutex>

#include "core/curves/polygon_shape.h"
#include "core/paths/deep_zoom.h"
#include "core/paths/laws.h"
#include "core/paths/trace.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

/// A polygon's map takes as long as a frame, so the last one is kept.
ShapePointer shape_of_polygon(const std::vector<Complex>& corners) {
  static std::mutex mutex;
  static std::vector<Complex> last_corners;
  static ShapePointer last_shape;
  const std::scoped_lock lock(mutex);
  if (corners.empty()) throw InputError("the domain is a polygon, but none has been given");
  if (corners != last_corners) {
    last_shape = polygon_shape(corners);
    last_corners = corners;
  }
  return last_shape;
}

}  // namespace

ShapePointer shape_of(const DomainSettings& settings, double time) {
  if (settings.geometry == Geometry::whole_plane) return exterior_shape(std::exp(-time));
  const double middle = settings.from.value_or(0).real();
  switch (settings.acting_kind()) {
    case DomainKind::half_plane:
      return half_plane_shape(middle);
    case DomainKind::disc:
      return disc_shape(settings.geometry == Geometry::radial ? Complex(1) : Complex(0, -1));
    case DomainKind::strip:
      return strip_shape(middle);
    case DomainKind::square:
      return square_shape();
    case DomainKind::triangle:
      return triangle_shape();
    case DomainKind::polygon:
      break;
  }
  return shape_of_polygon(settings.polygon);
}

std::shared_ptr<const Domain> domain_of(const DomainSettings& settings, double time,
                                        double driver_start) {
  if (settings.is_plain()) return nullptr;
  const Domain domain(shape_of(settings, time), settings.geometry, settings.from, settings.to);
  return std::make_shared<Domain>(settings.from ? domain.for_driver_from(driver_start) : domain);
}

double BrownianCurve::plain_time() const {
  if (domain.is_plain()) return time;
  const double size = extent(shape_of(domain, time)->frame()) / 2.5;
  return size * size;
}

RefinedPath BrownianCurve::traced(double tolerance, const Progress& progress,
                                  const std::function<void(const RefinedPath&)>& on_coarser) const {
  RefinedPath coarsest{.motion = motion, .kappa = kappa, .domain = domain_of(domain, time)};
  const double end = runs_to_target() ? coarsest.domain->time_to_target(tolerance) : time;
  const bool is_endless = runs_to_target() && domain.geometry == Geometry::chordal;
  coarsest.steps = is_endless ? motion.growing_steps_until(end) : motion.steps_until(end);
  return trace_brownian(std::move(coarsest), std::sqrt(plain_time()), tolerance, progress,
                        on_coarser);
}

RefinedPath BrownianCurve::sketched(double steps, double tolerance,
                                    const Progress& progress) const {
  steps /= domain.is_plain() ? 1 : domain.geometry == Geometry::chordal ? 3 : 6;
  const double coarse = std::sqrt(plain_time()) * std::pow(steps, -1 / exact_dimension(kappa));
  BrownianCurve shown = *this;
  // A dipolar curve spends most of its time, and so of its steps, very near its last point.
  if (runs_to_target() && domain.geometry == Geometry::dipolar) {
    shown.to_target = false;
    shown.time = 7;
  }
  return shown.traced(std::max(coarse, tolerance), progress);
}

std::string BrownianCurve::notice_on(const RefinedPath& path, double tolerance) const {
  if (path.too_long > 0) {
    const bool is_full = path.steps.size() + 1000 > limits::brownian_steps;
    return grouped_text(path.too_long) + " segments remain too long: " +
           (is_full ? "the memory limit of " + grouped_text(limits::brownian_steps) +
                          " steps is reached"
                    : "the limit of double precision is reached");
  }
  if (!runs_to_target() || domain.geometry == Geometry::dipolar) return {};
  const double distance = std::abs(path.points.back() - path.domain->target());
  if (distance <= 5 * tolerance) return {};
  return "the curve ends " + text_with_digits(distance, 2) +
         " from its target, since double precision does not resolve the rest of the way";
}

std::string long_segment_notice(std::span<const Complex> points, const Shape& polygon) {
  const double longest = longest_segment(points);
  if (longest < extent(polygon.frame()) / 4) return {};
  return "one step is drawn as a straight segment " + text_with_digits(longest, 2) +
         " long, which may cut across the boundary; the Brownian driver resolves a curve evenly";
}

}  // namespace isct
