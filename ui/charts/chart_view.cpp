#include "ui/charts/chart_view.h"

#include <QMouseEvent>

#include "ui/charts/series.h"

namespace isct {

ChartView::ChartView() {
  setAttribute(Qt::WA_OpaquePaintEvent);
  setMouseTracking(true);
  setMinimumSize(240, 120);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ChartView::show_chart(const ChartSpec& spec, const Theme& theme, double zoom) {
  spec_ = spec;
  theme_ = &theme;
  zoom_ = zoom;
  update();
}

void ChartView::show_labels(const std::vector<Label>& labels) {
  if (std::exchange(labels_, labels) != labels) update();
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
  Canvas canvas(*this, size(), zoom_, *theme_);
  canvas.painter().fillRect(canvas.page(), theme_->paper);
  plot_ = paint_chart(canvas, spec_, {.caption = false});
  paint_labels(canvas, labelled_pane(), labels_);
}

/// A chart that is much taller than wide is hard to read, so it leaves such room unused.
void ChartView::resizeEvent(QResizeEvent* /*event*/) {
  setMaximumHeight(std::max(minimumHeight(), width()));
}

std::optional<double> ChartView::point_near(QPointF place) const {
  if (!spec().has_points_to_pick) return std::nullopt;
  for (const ChartSeries& series : spec().series) {
    if (series.kind != ChartSeries::Kind::points) continue;
    for (const ChartPoint& point : series.points) {
      if (QLineF(place_of(point.x, point.y), place).length() <= marker_size * zoom_) return point.x;
    }
  }
  return std::nullopt;
}

std::optional<double> ChartView::anchor_near(QPointF place) const {
  if (!spec().band || !spec().is_editable) return std::nullopt;
  const auto is_near = [&](double x) { return std::abs(place_of(x, 0).x() - place.x()) <= 8; };
  if (is_near(spec().band->low)) return spec().band->high;
  return is_near(spec().band->high) ? std::optional(spec().band->low) : std::nullopt;
}

void ChartView::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton || !spec().is_editable) return;
  if (const auto x = point_near(event->position())) return emit point_picked(*x);
  anchor_ = anchor_near(event->position());
  if (anchor_) emit band_grabbed();
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
  const QPointF place = event->position();
  if (anchor_) return emit band_dragged({*anchor_, plot_.to_world(place / zoom_).real()});
  setCursor(spec().is_editable && point_near(place) ? Qt::PointingHandCursor
            : anchor_near(place)                    ? Qt::SizeHorCursor
                                                    : Qt::ArrowCursor);
}

void ChartView::mouseReleaseEvent(QMouseEvent* /*event*/) {
  if (std::exchange(anchor_, std::nullopt)) emit band_released();
}

}  // namespace isct
