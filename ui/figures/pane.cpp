#include "ui/figures/pane.h"

namespace isct {

void Pane::show(const Box& box) {
  const double scale = std::max(box.width() / rect.width(), box.height() / rect.height()) / 2;
  world = Box{-rect.width() * scale, -rect.height() * scale, rect.width() * scale,
              rect.height() * scale}
              .moved(box.centre());
}

void Pane::fit(const Box& box) {
  // A curve that is tiny beside its distance from 0 would get a view that doubles cannot tell
  // apart.
  const double margin = std::max(0.04 * std::max(box.height(), box.width() / 2),
                                 1e-12 * std::max(1.0, std::abs(box.centre())));
  show(box.grown(margin));
  world = world.moved({0, box.bottom - 10 * unit() - world.bottom});
  if (world.top < box.top) show(box.grown(margin));
}

std::vector<QRectF> cells_for(const QRectF& area, std::size_t count, const Box& box) {
  const auto rows_for = [&](std::size_t columns) { return (count + columns - 1) / columns; };
  const auto cell_size = [&](std::size_t columns) {
    return QSizeF(area.width() / static_cast<double>(columns),
                  area.height() / static_cast<double>(rows_for(columns)));
  };
  const auto scale = [&](std::size_t columns) {
    const QSizeF inside = cell_size(columns) - QSizeF(50, 50);
    return std::min(inside.width() / box.width(), inside.height() / box.height());
  };
  std::size_t columns = count;
  for (std::size_t fewer = count - 1; fewer > 0; --fewer) {
    constexpr double worth_a_row = 1.25;
    if (scale(fewer) > worth_a_row * scale(columns)) columns = fewer;
  }
  const QSizeF size = cell_size(columns);
  std::vector<QRectF> cells;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t row = i / columns;
    cells.emplace_back(area.topLeft() + QPointF(static_cast<double>(i % columns) * size.width(),
                                                static_cast<double>(row) * size.height()),
                       size);
  }
  return cells;
}

}  // namespace isct
