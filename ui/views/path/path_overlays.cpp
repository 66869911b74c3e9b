#include "ui/views/path/path_overlays.h"

#include <cmath>
#include <numbers>

#include "core/analysis/box_count.h"
#include "ui/figures/label_placer.h"
#include "ui/figures/labels.h"
#include "ui/figures/planes.h"
#include "ui/settings/domains.h"
#include "ui/views/path/ends.h"
#include "ui/views/path/fills.h"
#include "ui/views/path/followed_figure.h"
#include "ui/views/path/outlines.h"
#include "ui/views/path/path.h"

namespace isct {
namespace {

/// Returns what there is to say about them.
QString paint_boxes(Canvas& canvas, const Pane& pane, const PathResult& result, std::size_t steps,
                    std::size_t level) {
  const double side = std::ldexp(unit_of(result.request.curve), -static_cast<int>(level));

  if (result.bounds().width() + result.bounds().height() > 8192 * side) {
    return "boxes too small to show on a path this large";
  }
  const std::vector<Cell> cells = boxes_met(std::span(result.path.points()).first(steps + 1), side);
  const double gap = side > 5 * pane.unit() ? pane.unit() / 2 : 0;
  for (const Cell& cell : cells) {
    const Complex foot =
        side * Complex(static_cast<double>(cell.column), static_cast<double>(cell.row));
    canvas.fill(pane, result.plane.to_picture(Box{0, 0, side, side}.grown(-gap).moved(foot)),
                with_alpha(canvas.theme().primary(), 0.25));
  }
  return count_label(cells.size()) + " boxes of side " + power_label(2, -static_cast<int>(level));
}

void paint_mapped_grid(const PathPane& at, int /*note_row*/) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  // A picture from before the grid was chosen has no tree, and is about to be replaced.
  if (!result.tree && !result.chain) return;
  Grid grid = result.mapped_grid(steps, {pane.world, pane.unit()}, canvas.progress().silent());
  grid.verticals.insert(grid.verticals.end(), grid.horizontals.begin(), grid.horizontals.end());
  canvas.lines(pane, grid.verticals, with_alpha(canvas.theme().faint, 0.55), 0.7);
}

void paint_counted_boxes(const PathPane& at, int note_row) {
  const QString note =
      paint_boxes(at.canvas, at.pane, at.result, at.steps, at.scene.path.box_level.value_or(0));
  paint_above(at.canvas, at.pane, note_row, {note, note.section(" of ", 0, 0)},
              at.canvas.theme().primary());
}

Box bounds_of_hit(const Scene& scene, const PathResult& result) {
  const Complex corner(scene.cardy.x + 1.5 * scene.cardy.epsilon, scene.cardy.height);
  return Box::around(std::array{corner * unit_of(result.request.curve)});
}

/// Cardy's x, x + ε, strip and first hit (Fig. 10 of the paper).
void paint_hit(const PathPane& at, int note_row) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  const CardySettings& cardy = scene.cardy;
  const double unit = unit_of(result.request.curve);
  const double x = cardy.x * unit;
  const double beyond = (cardy.x + cardy.epsilon) * unit;
  const double height = cardy.height * unit;
  const QColor& colour = canvas.theme().series[2];
  canvas.fill(pane, {x, 0, pane.world.right, height}, with_alpha(colour, 0.14));
  canvas.fill(pane, {x, 0, beyond, height}, with_alpha(colour, 0.2));
  canvas.line(pane, {{x, 0}, {x, height}, {std::max(x, pane.world.right), height}}, colour, 1);

  canvas.dot(pane, x, 4.5, colour);
  canvas.dot(pane, beyond, 4, colour);
  LabelPlacer labels(canvas, pane);
  labels.avoid(result.visible(0, steps, {pane.world, 2 * pane.unit()}));
  labels.put(x, {0, -1}, {{"x"}}, colour);
  labels.put(beyond, {0, -1}, {{"x + ε"}}, colour);
  labels.put({pane.world.right - 8 * pane.unit(), height}, {0, 1}, {{"h"}}, colour);

  const auto hit = first_hit(std::span(result.path.points()).first(steps + 1), x, height);
  QString verdict = steps < result.driver.size() ? "no hit yet" : "no hit by the time T";
  if (hit) {
    // A ring hides nothing of the curve, and the line above the pane says what it is.
    const Complex z = result.point(*hit);
    Polyline ring;
    for (int i = 0; i <= 32; ++i)
      ring.push_back(z + std::polar(6 * pane.unit(), i * std::numbers::pi / 16));
    canvas.line(pane, ring, canvas.theme().ink, 1.3);
    verdict = "○ first hit, at t = " + short_label(result.driver.time(*hit), 3) +
              (z.real() < beyond ? ", before x + ε" : ", beyond x + ε");
  }
  paint_above(canvas, pane, note_row, shortenings(verdict, ", "));
}

Box bounds_of_obstacle(const Scene& scene, const PathResult& result) {
  const double x = unit_of(result.request.curve);
  return {x, 0, x * (1.1 + scene.restriction.ratio), x * scene.restriction.ratio};
}

/// The half-disc of the restriction experiment, and whether the curve has entered it.
void paint_obstacle(const PathPane& at, int note_row) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  const double x = unit_of(result.request.curve);
  const double radius = x * scene.restriction.ratio;
  const QColor& colour = canvas.theme().series[2];
  Polyline arc(129);
  for (int i = 0; i < std::ssize(arc); ++i)
    arc[i] = x + std::polar(radius, i * std::numbers::pi / 128);
  canvas.fill(pane, std::array{arc}, with_alpha(colour, 0.25));
  canvas.line(pane, arc, colour, 1);
  canvas.dot(pane, x, 3.5, colour);
  LabelPlacer(canvas, pane).put(x, {0, 1}, {{"x"}}, colour);
  const bool has_entered =
      std::ranges::any_of(std::span(result.path.points()).first(steps + 1),
                          [&](Complex z) { return squared_length(z - x) <= radius * radius; });
  paint_above(canvas, pane, note_row,
              shortenings((has_entered ? "the curve has hit the obstacle" : "no hit so far") +
                              (", r/x = " + short_label(scene.restriction.ratio)),
                          ", "));
}

/// The whole path, small in a corner of a deep zoom, with the pane's place marked.
void paint_overview(const PathPane& at, int /*note_row*/) {
  const auto& [canvas, scene, pane, result, stretch, steps, followed] = at;
  if (pane.role != Pane::Role::plane || !Stretch::is_deep(result, zoomed_part(scene, pane))) return;
  const Theme& theme = canvas.theme();
  const bool has_domain = result.plane.domain() != nullptr;
  const Box whole = has_domain ? result.plane.frame_around(result.bounds())
                               : result.bounds().grown(0.08 * std::max(result.bounds().width(),
                                                                       result.bounds().height()));
  Pane small;
  small.rect.setSize(
      QSizeF(whole.width(), whole.height())
          .scaled((pane.rect.size() * 0.28).boundedTo({170, 120}), Qt::KeepAspectRatio));
  small.rect.moveTopRight(pane.rect.topRight());
  small.domain = result.plane.domain_bounds();
  small.show(whole);
  QColor paper = theme.paper;
  paper.setAlpha(255);
  canvas.painter().setPen(QPen(theme.rule, 1));
  canvas.painter().setBrush(paper);
  canvas.painter().drawRect(small.rect);
  canvas.lines(small, result.visible(0, result.driver.size(), {small.world, 0.7 * small.unit()}),
               theme.faint, 0.6);
  if (has_domain) canvas.line(small, result.plane.boundary_in(small.world), theme.faint, 0.6);
  const Box& view = pane.world;
  const Box mark = view.grown(std::max(0.0, 3.5 * small.unit() - view.height() / 2));
  canvas.line(small,
              {{mark.left, mark.bottom},
               {mark.right, mark.bottom},
               {mark.right, mark.top},
               {mark.left, mark.top},
               {mark.left, mark.bottom}},
              theme.highlight(), 1.4);
}

const PathOverlay grid_overlay = {
    .is_shown = [](const Scene& scene) { return scene.path.show_grid; },
    .paint = paint_mapped_grid,
    .needs_tree = true};

const PathOverlay boxes_overlay = {
    .is_shown = [](const Scene& scene) { return scene.path.box_level && is_plain(scene.curve); },
    .paint = paint_counted_boxes,
    .has_note = true};

const PathOverlay hit_overlay = {
    .is_shown = [](const Scene& scene) { return scene.path.show_hit && is_plain(scene.curve); },
    .paint = paint_hit,
    .layer = PathOverlay::Layer::over_curve,
    .has_note = true,
    .has_labels_under_axis = true,
    .bounds = bounds_of_hit};

const PathOverlay obstacle_overlay = {
    .is_shown =
        [](const Scene& scene) { return scene.path.show_obstacle && is_plain(scene.curve); },
    .paint = paint_obstacle,
    .has_note = true,
    .bounds = bounds_of_obstacle};

const PathOverlay overview_overlay = {
    .is_shown = [](const Scene& scene) { return scene.path.show_overview; },
    .paint = paint_overview,
    .layer = PathOverlay::Layer::over_curve};

}  // namespace

std::vector<const PathOverlay*> shown_overlays(const Scene& scene) {
  std::vector<const PathOverlay*> shown = {&sides_overlay, &hull_overlay,        &grid_overlay,
                                           &boxes_overlay, &hit_overlay,         &obstacle_overlay,
                                           &outer_overlay, &limit_overlay,       &followed_overlay,
                                           &ends_overlay,  &force_point_overlay, &overview_overlay};
  std::erase_if(shown, [&](const PathOverlay* overlay) { return !overlay->is_shown(scene); });
  return shown;
}

bool any_overlay(const Scene& scene, bool PathOverlay::*property) {
  return std::ranges::any_of(shown_overlays(scene), property);
}

int note_rows(const Scene& scene) {
  return static_cast<int>(std::ranges::count_if(shown_overlays(scene), &PathOverlay::has_note));
}

void paint_overlays(const PathPane& at, PathOverlay::Layer layer) {
  // Rows count upwards from the pane, and the first note goes on top.
  int row = note_rows(at.scene);
  for (const PathOverlay* overlay : shown_overlays(at.scene)) {
    if (overlay->has_note) --row;
    if (overlay->layer == layer) overlay->paint(at, row);
  }
}

}  // namespace isct
