#include "ui/figures/frames.h"

#include "ui/figures/labels.h"

namespace isct {
namespace {

constexpr int tick_text = 11;

/// A half-plane has the same step on both axes.
std::array<Ticks, 2> plane_ticks(const Pane& pane) {
  const double gap = std::clamp(std::min(pane.rect.width(), pane.rect.height()) / 4, 38.0, 56.0);
  const double step = round_step(gap * pane.unit());
  return {ticks_between(pane.world.left, pane.world.right, step),
          ticks_between(pane.world.bottom, pane.world.top, step)};
}

}  // namespace

QRectF paint_caption(Canvas& canvas, const Style& style, const QString& title,
                     const QString& detail) {
  QRectF area = canvas.page().adjusted(4, 4, -4, -2);
  if (!style.caption) return area;
  QPointF at(area.left() + (style.axes ? 46 : 6), area.top() + 13);
  if (!title.isEmpty()) {
    at.setX(canvas.text(at, canvas.elided(title, area.right() - at.x(), 15), {.size = 15}).right() +
            16);
  }
  canvas.text(at + QPointF(0, 0.7), canvas.elided(detail, area.right() - at.x(), 13),
              {.colour = canvas.theme().faint});
  return area.adjusted(0, 24, 0, 0);
}

Pane framed_pane(Canvas& canvas, const Style& style, QRectF cell, const QString& title) {
  cell = style.axes ? cell.adjusted(46, 6, -10, -22) : cell.adjusted(6, 6, -6, -6);
  if (!title.isEmpty() && style.caption) {
    canvas.text(cell.topLeft() + QPointF(0, 7), canvas.elided(title, cell.width(), 13), {});
    cell.setTop(cell.top() + 20);
  }
  Pane pane;
  pane.rect = QRectF(cell.topLeft(), cell.size().expandedTo({8, 8}));
  return pane;
}

Layout plane_panes(Canvas& canvas, const Scene& scene, const std::vector<Curve>& curves,
                   const QRectF& area, const Box& whole) {
  Layout panes;
  // The arrangement must not depend on the zoom, or the point under the cursor would move.
  for (const QRectF& cell : cells_for(area, curves.size(), whole)) {
    const QString title = curves.size() > 1 ? kappa_title(curves[panes.size()]) : "";
    Pane pane = framed_pane(canvas, scene.style, cell, title);
    pane.index = panes.size();
    paint_half_plane(canvas, scene, pane, whole);
    panes.push_back(pane);
  }
  return panes;
}

void paint_half_plane(Canvas& canvas, const Scene& scene, Pane& pane, const Box& whole) {
  if (scene.viewport()) {
    pane.show(*scene.viewport());
  } else {
    pane.fit(whole);
  }
  if (!scene.style.axes) return;
  const Box& world = pane.world;
  const Theme& theme = canvas.theme();
  canvas.fill(pane, {world.left, world.bottom, world.right, 0}, with_alpha(theme.rule, 0.5));
  if (world.bottom <= 0 && world.top >= 0) {
    canvas.rule(pane.to_page(world.left), pane.to_page(world.right), theme.faint);
  }
  const auto [x, y] = plane_ticks(pane);
  paint_axes(canvas, pane, x, y);
}

void paint_axes(Canvas& canvas, const Pane& pane, const Ticks& x, const Ticks& y) {
  const Theme& theme = canvas.theme();
  const QRectF& rect = pane.rect;
  canvas.rule(rect.topLeft(), rect.bottomLeft(), theme.rule);
  canvas.rule(rect.bottomLeft(), rect.bottomRight(), theme.rule);
  for (const Tick& tick : x.marks) {
    const QPointF foot(pane.to_page(tick.value).x(), rect.bottom());
    canvas.rule(foot, foot + QPointF(0, 3), theme.faint);
    canvas.text(foot + QPointF(0, 7), tick.label,
                {Qt::AlignHCenter | Qt::AlignTop, theme.faint, tick_text});
  }
  for (const Tick& tick : y.marks) {
    const QPointF foot(rect.left(), pane.to_page({0, tick.value}).y());
    canvas.rule(foot, foot - QPointF(3, 0), theme.faint);
    canvas.text(foot - QPointF(7, 0), tick.label,
                {Qt::AlignRight | Qt::AlignVCenter, theme.faint, tick_text});
  }
}

void paint_tick_notes(Canvas& canvas, const Scene& scene, const Pane& pane) {
  if (!scene.style.axes) return;
  const auto [x, y] = plane_ticks(pane);
  const TextStyle style{Qt::AlignLeft | Qt::AlignTop, canvas.theme().faint, tick_text, true};
  if (!y.note.isEmpty()) canvas.text(pane.rect.topLeft() + QPointF(8, 3), "y = " + y.note, style);
  if (!x.note.isEmpty())
    canvas.text(pane.rect.bottomLeft() + QPointF(8, -28), "x = " + x.note, style);
}

}  // namespace isct
