#include "ui/views/path/ends.h"

#include "core/domains/ring.h"
#include "core/paths/domain_figures.h"
#include "core/support/error.h"
#include "ui/figures/label_placer.h"
#include "ui/figures/ticks.h"
#include "ui/kinds/source.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

bool is_in_pane(const Pane& pane, Complex z) { return pane.world.squared_distance(z) == 0; }

/// The label goes outside the boundary if there is room, and never across it.
void mark_point(const PathPane& at, Complex z, const QString& name, const QColor& colour) {
  if (!is_in_pane(at.pane, z)) return;
  at.canvas.dot(at.pane, z, 4.5, colour);
  if (!at.scene.style.axis_labels) return;
  const Domain* domain = at.result.plane.domain();
  const Complex away = domain != nullptr
                           ? z - at.result.plane.to_picture(domain->shape().image_of(0))
                           : Complex(0, -1);
  LabelPlacer labels(at.canvas, at.pane);
  labels.clears_paper = true;
  labels.keep_off(at.result.plane.boundary_in(at.pane.world));
  labels.avoid(at.result.visible(0, at.steps, {at.pane.world, 3 * at.pane.unit()}));
  labels.put(z, std::abs(away) > at.pane.unit() ? away / std::abs(away) : Complex(1, 0), {{name}},
             colour);
}

void paint_ends(const PathPane& at, int /*note_row*/) {
  const PlaneMap& plane = at.result.plane;
  const Domain* domain = plane.domain();
  if (domain == nullptr || domain->geometry() == Geometry::whole_plane) return;
  const QColor& colour = at.canvas.theme().series[2];
  if (domain->geometry() == Geometry::dipolar) {
    // The ends of a strip are at infinity, where the boundary's polygon is closed off.
    const Ring boundary(boundary_around(*domain, at.result.path, plane.to_path(at.pane.world)));
    const auto end = [&](double x) {
      const Complex z = domain->image_of({x, 1e-9});
      const Box room = Box::around(boundary.corners());
      return Complex(std::clamp(z.real(), room.left, room.right), z.imag());
    };
    Polyline arc = boundary.between(end(1), end(-1));
    if (domain_kind_of(at.result.request.curve) == DomainKind::strip &&
        !at.result.request.curve.domain.to && at.pane.role == Pane::Role::plane) {
      const double height = domain->target().imag();
      arc = {{at.pane.world.left - 1, height}, {at.pane.world.right + 1, height}};
    }
    at.canvas.lines(at.pane, plane.to_picture({arc}), colour, 2.5);
  }
  mark_point(at, at.result.point(0), "start", at.canvas.theme().ink);
  mark_point(at, plane.to_picture(domain->target()),
             domain->geometry() == Geometry::dipolar ? "target arc" : "target", colour);
}

Complex force_point_of(const Scene& scene, const PathResult& result) {
  const double x = scene.curve.forced.force_point;
  return result.plane.domain() != nullptr
             ? result.plane.to_picture(result.plane.domain()->image_of(x))
             : x;
}

void paint_force_point(const PathPane& at, int /*note_row*/) {
  mark_point(at, force_point_of(at.scene, at.result), "force point", at.canvas.theme().highlight());
}

Box bounds_of_force_point(const Scene& scene, const PathResult& result) {
  const Complex z = force_point_of(scene, result);
  const bool is_near = result.bounds().squared_distance(z) <
                       25 * result.bounds().height() * result.bounds().height();
  return is_near ? Box::around({&z, 1}) : Box();
}

}  // namespace

const PathOverlay ends_overlay = {
    .is_shown = [](const Scene& scene) { return !is_plain(scene.curve); },
    .paint = paint_ends,
    .layer = PathOverlay::Layer::over_curve,
    .has_labels_under_axis = true};

const PathOverlay force_point_overlay = {
    .is_shown = [](const Scene& scene) { return uses(scene.curve, "force_point"); },
    .paint = paint_force_point,
    .layer = PathOverlay::Layer::over_curve,
    .has_labels_under_axis = true,
    .bounds = bounds_of_force_point};

std::optional<Complex> handle_of(const PathResult& result, PathEnd end) {
  const Domain* domain = result.plane.domain();
  if (domain == nullptr || domain->geometry() == Geometry::whole_plane) return std::nullopt;
  return end == PathEnd::start ? result.point(0) : result.plane.to_picture(domain->target());
}

void move_end(Scene& scene, const PathResult& result, PathEnd end, Complex z, double unit) {
  const Domain& domain = *result.plane.domain();
  const Shape& shape = domain.shape();
  const double step = round_step(unit / 2);
  const auto rounded = [=](Complex w) {
    const auto part = [=](double x) {
      return QString::number(std::round(x / step) * step, 'g', 12).toDouble();
    };
    return Complex(part(w.real()), part(w.imag()));
  };
  z = result.plane.to_path(z);
  DomainSettings moved = scene.curve.domain;
  if (moved.geometry != domain.geometry()) moved.from = moved.to = std::nullopt;
  moved.geometry = domain.geometry();
  if (end == PathEnd::start) {
    // The usual target is opposite the start, and must not move with it.
    if (!moved.to && domain.is_target_in_sight()) moved.to = domain.target();
    moved.from = rounded(shape.nearest_on_boundary(z));
  } else {
    moved.to = rounded(moved.geometry == Geometry::radial ? z : shape.nearest_on_boundary(z));
  }
  try {
    check_ends(shape, moved.geometry, moved.from, moved.to);
  } catch (const InputError&) {
    return;  // the end stays where it last was allowed
  }
  scene.curve.domain = moved;
  scene.path.foci.clear();
}

}  // namespace isct
