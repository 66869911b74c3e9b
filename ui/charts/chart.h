#pragma once

// The only part of the program that knows Qt Charts. Its widgets and items live on the GUI thread.

#include <QGraphicsView>

#include "ui/charts/chart_spec.h"
#include "ui/figures/canvas.h"
#include "ui/scene/scene.h"

namespace isct {

/// Paints a chart as a figure, with its caption if the style has one. Any thread may call it:
/// another waits until the GUI thread has laid the chart out, or until the canvas's work is
/// cancelled.
void paint_chart(Canvas& canvas, const ChartSpec& spec, const Style& style);

class ChartItem;

class ChartView : public QGraphicsView {
  Q_OBJECT

 public:
  ChartView();

  /// `zoom` enlarges type and lines.
  void show_chart(const ChartSpec& spec, const Theme& theme, double zoom);
  const ChartSpec& spec() const;

  /// The widget's point for a point of the chart.
  QPointF place_of(double x, double y) const;

 signals:
  void point_picked(double x);
  void band_grabbed();
  void band_dragged(isct::Interval band);  ///< `low` may be above `high`
  void band_released();

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;

 private:
  void fit_chart();
  std::optional<double> point_near(QPointF place) const;
  /// The band's other end, if one end is near.
  std::optional<double> anchor_near(QPointF place) const;

  ChartItem* chart_;
  double zoom_ = 1;
  std::optional<double> anchor_;
};

}  // namespace isct
