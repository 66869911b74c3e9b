#include "core/domains/domain.h"

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

bool is_bound_for_inside(Geometry geometry) {
  return geometry == Geometry::radial || geometry == Geometry::whole_plane;
}

/// The map must reach an end, and the next double beside its preimage must not be far from it.
void check_reached(const Shape& shape, Complex preimage, Complex end, const std::string& name) {
  const double size = std::min(shape.frame().width(), shape.frame().height());
  const Complex image = shape.image_of(preimage);
  if (std::abs(image - end) < 0.02 * size &&
      std::abs(shape.image_of(preimage * (1 - 1e-15)) - image) < 0.02 * size)
    return;
  throw InputError(name + " " + point_text(end) +
                   " lies too deep in a narrow part of the domain for its conformal map to "
                   "resolve; move it nearer to the middle, or widen the way there");
}

}  // namespace

void check_ends(const Shape& shape, Geometry geometry, std::optional<Complex> start,
                std::optional<Complex> target) {
  const double size = std::max(shape.frame().width(), shape.frame().height());
  const double least_depth = 1e-4 * size;
  const double least_way = 1e-3 * size;
  const auto check_on_boundary = [&](Complex z, const std::string& name) {
    const Complex nearest = shape.nearest_on_boundary(z);
    if (std::abs(z - nearest) <= 0.01 * size) return;
    throw InputError(name + " " + point_text(z) +
                     " must lie on the domain's boundary, whose nearest point is " +
                     point_text(nearest));
  };
  if (start) check_on_boundary(*start, "the start");
  if (!target) return;
  if (is_bound_for_inside(geometry)) {
    const std::string name = "the target " + point_text(*target) + " of a radial curve";
    if (!shape.contains(*target))
      throw InputError(
          name +
          " must lie inside the domain; for a target on the boundary, take the chordal geometry");
    if (const double depth = std::abs(*target - shape.nearest_on_boundary(*target));
        depth < least_depth)
      throw InputError(name + " is only " + text_with_digits(depth, 2) +
                       " from the boundary, which is too near to be resolved; keep it more than " +
                       text_with_digits(least_depth, 6) + " from the boundary and " +
                       text_with_digits(least_way, 6) +
                       " from the start, or take the chordal geometry to end on the boundary");
  } else {
    check_on_boundary(*target, "unless the geometry is radial, the target");
  }
  const Complex from = start.value_or(shape.usual_start());
  const Complex to = is_bound_for_inside(geometry) ? *target : shape.nearest_on_boundary(*target);
  if (std::abs(to - shape.nearest_on_boundary(from)) < least_way)
    throw InputError(
        "the target must be farther from the start, by at least a thousandth of the domain's size");
}

double longest_time(Geometry geometry) { return geometry == Geometry::chordal ? HUGE_VAL : 20; }

Domain::Domain(ShapePointer shape, Geometry geometry, std::optional<Complex> start,
               std::optional<Complex> target)
    : shape_(std::move(shape)), geometry_(geometry) {
  check_ends(*shape_, geometry, start, target);
  turn_ =
      shape_->boundary_preimage(shape_->nearest_on_boundary(start.value_or(shape_->usual_start())));
  if (start) check_reached(*shape_, turn_, shape_->nearest_on_boundary(*start), "the start");
  Complex in_disc = is_bound_for_inside(geometry) ? 0 : -turn_;
  if (target && is_bound_for_inside(geometry)) {
    in_disc = shape_->inner_preimage(*target);
    const Complex inverse = 1.0 / disc_to_half_plane(in_disc * std::conj(turn_));
    to_target_ = {1, 0, inverse.real(), -inverse.imag()};
  } else if (target) {
    in_disc = shape_->boundary_preimage(shape_->nearest_on_boundary(*target));
    const Complex half_way = std::sqrt(-in_disc * std::conj(turn_));
    to_target_ = {half_way.real(), 0, -half_way.imag(), 1};
  }
  if (target)
    check_reached(*shape_, in_disc,
                  is_bound_for_inside(geometry) ? *target : shape_->nearest_on_boundary(*target),
                  "the target");
  if (!(to_target_.a * to_target_.d > 1e-13) || !std::isfinite(to_target_.d))
    throw InputError(
        "the domain is too narrow between the start and the target for doubles to resolve the way; "
        "move them nearer to its middle");
  target_ = shape_->image_of(in_disc);
}

Domain Domain::for_driver_from(double u) const {
  Domain moved = *this;
  moved.to_target_ = to_target_.after(start_at(geometry_, u).inverse());
  return moved;
}

bool Domain::tells_apart(Complex a, Complex b) const {
  return squared_length(half_plane_to_disc(to_target_(a)) - half_plane_to_disc(to_target_(b))) >
         1e-29;
}

void Domain::from_half_plane(std::span<Complex> points) const {
  const auto map_some = [&](std::size_t begin, std::size_t end) {
    const std::span some = points.subspan(begin, end - begin);
    for (Complex& z : some) z = turn_ * half_plane_to_disc(to_target_(z));
    shape_->from_disc(some);
  };
  constexpr std::size_t chunk = 1024;
  points.size() <= chunk ? map_some(0, points.size())
                         : parallel_chunks(points.size(), chunk, map_some);
}

void Domain::to_half_plane(std::span<Complex> points) const {
  const auto map_some = [&](std::size_t begin, std::size_t end) {
    const std::span some = points.subspan(begin, end - begin);
    shape_->to_disc(some);
    for (Complex& z : some) z = to_target_.inverse()(disc_to_half_plane(z * std::conj(turn_)));
  };
  parallel_chunks(points.size(), 1024, map_some);
}

double Domain::time_to_target(double distance) const {
  if (geometry_ == Geometry::chordal) {
    // A curve of the time t is about √t from its start in the half-plane, but may by chance be
    // nearer.
    double reach = 8;
    while (reach < 0x1p31 && std::abs(image_of({0, reach / 4}) - target_) > distance) reach *= 2;
    return reach * reach;
  }
  // In the disc, a radial curve has come within about e^(−t) of its target, and a dipolar one
  // within about e^(−t/2) of its arc.
  const bool is_radial = geometry_ != Geometry::dipolar;
  double time = 2;
  for (; time < longest_time(geometry_); ++time) {
    const double gap = 4 * std::exp(is_radial ? -time : -time / 2);
    if (gap < 1 &&
        std::abs(image_of(disc_to_half_plane(is_radial ? gap : gap - 1)) - target_) < distance)
      break;
  }
  // A rough dipolar curve runs along its arc for a while before it closes in.
  return is_radial ? time : 3 * time;
}

}  // namespace isct
