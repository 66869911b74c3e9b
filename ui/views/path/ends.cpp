#include "ui/views/path/ends.h"

#include "core/support/error.h"
#include "ui/figures/label_placer.h"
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
    const Curve& curve = at.result.request.curve;
    const bool is_upper_side = domain_kind_of(curve) == DomainKind::strip && !curve.domain.to &&
                               at.pane.role == Pane::Role::plane;
    at.canvas.line(at.pane, target_arc(at.result, at.pane.world, is_upper_side), colour, 2.5);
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

void move_end(Scene& scene, const PathResult& result, PathEnd end, Complex z, double unit) {
  try {
    scene.curve.domain = with_end_moved(scene.curve.domain, *result.plane.domain(), end,
                                        result.plane.to_path(z), unit);
  } catch (const InputError&) {
    return;  // the end stays where it last was allowed
  }
  scene.path.foci.clear();
}

}  // namespace isct
