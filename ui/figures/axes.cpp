#include "ui/figures/axes.h"

namespace isct {

QMarginsF pane_margins(const Canvas& canvas, const Style& style, int rows_above) {
  const double top = 5 + text_row * rows_above;
  if (!style.axes) return {4, top, 4, 4};
  return {canvas.margin, top, 8, tick_row + (style.axis_labels ? text_row : 0)};
}

Pane pane_in(const QRectF& cell, const QMarginsF& margins, Pane::Role role) {
  const QRectF inside = cell - margins;
  return {role, 0, QRectF(inside.topLeft(), inside.size().expandedTo({8, 8})), {}};
}

void paint_above(Canvas& canvas, const Pane& pane, int row, const QStringList& texts,
                 const QColor& colour, int size) {
  if (const QString whole = texts.value(0); !canvas.description.contains(whole))
    canvas.description += ". " + whole;
  canvas.text(pane.rect.topLeft() - QPointF(0, 2 + text_row * (row + 0.5)),
              fitting(texts, pane.rect.width() + 6, size), {.colour = colour, .size = size});
}

std::vector<Tick> spaced(const std::vector<Tick>& ticks, const std::function<double(double)>& place,
                         bool side_by_side) {
  const auto extent = [&](const Tick& tick) {
    return side_by_side ? width_of(tick.label, type::small) + 7 : type::small + 3;
  };
  const auto touch = [&](const Tick& a, const Tick& b) {
    return std::abs(place(a.value) - place(b.value)) < (extent(a) + extent(b)) / 2;
  };
  const auto nearest_zero =
      std::ranges::min_element(ticks, {}, [](const Tick& tick) { return std::abs(tick.value); });
  for (std::ptrdiff_t stride = 1;; ++stride) {
    std::vector<Tick> kept;
    for (auto i = (nearest_zero - ticks.begin()) % stride; i < std::ssize(ticks); i += stride)
      kept.push_back(ticks[i]);
    // One tick gives no scale.
    if (kept.size() == 1 && !touch(ticks.front(), ticks.back()))
      return {ticks.front(), ticks.back()};
    if (std::ranges::adjacent_find(kept, touch) == kept.end()) return kept;
  }
}

void paint_axes(Canvas& canvas, Pane& pane, const Ticks& x, const Ticks& y) {
  const Theme& theme = canvas.theme();
  const QRectF& rect = pane.rect;
  canvas.rule(rect.topLeft(), rect.bottomLeft(), theme.rule);
  canvas.rule(rect.bottomLeft(), rect.bottomRight(), theme.rule);
  // A label at a pane's end gives way to the next pane's.
  const auto write = [&](QPointF centre, const QString& label) {
    QRectF place(0, 0, width_of(label, type::small) + 1, type::small);
    place.moveCenter(centre);
    place.moveRight(std::min(place.right(), canvas.page().right() - 1));
    if (canvas.is_free(place))
      canvas.text(centre, label, {Qt::AlignCenter, theme.faint, type::small});
  };
  const auto x_of = [&](double value) { return pane.to_page(value).x(); };
  const auto y_of = [&](double value) { return pane.to_page({0, value}).y(); };
  for (const Tick& tick : spaced(x.marks, x_of, true)) {
    const QPointF foot(x_of(tick.value), rect.bottom());
    canvas.rule(foot, foot + QPointF(0, 3), theme.faint);
    write(foot + QPointF(0, 11.5), tick.label);
  }
  for (const Tick& tick : spaced(y.marks, y_of, false)) {
    const QPointF foot(rect.left(), y_of(tick.value));
    const double width = width_of(tick.label, type::small);
    canvas.rule(foot, foot - QPointF(3, 0), theme.faint);
    write(foot - QPointF(6 + width / 2, 0), tick.label);
    pane.tick_width = std::max(pane.tick_width, width);
  }
}

void paint_axis_names(Canvas& canvas, const QRectF& panes, const QString& x, const QString& y) {
  canvas.text({panes.center().x(), panes.bottom() + tick_row + text_row / 2}, x, {Qt::AlignCenter});
  canvas.text({panes.left() - canvas.margin + type::normal / 2.0, panes.center().y()}, y,
              {.is_upright = true});
}

}  // namespace isct
