#pragma once

#include <QWidget>

#include "ui/charts/chart.h"
#include "ui/figures/own_labels.h"

namespace isct {

class ChartView : public QWidget {
  Q_OBJECT
 public:
  ChartView();

  /// `zoom` enlarges type and lines.
  void show_chart(const ChartSpec& spec, const Theme& theme, double zoom);
  const ChartSpec& spec() const { return spec_; }

  void show_labels(const std::vector<Label>& labels);
  Pane labelled_pane() const { return labelled_plot(plot_); }

  /// The widget's point for a point of the chart.
  QPointF place_of(double x, double y) const { return plot_.to_page({x, y}) * zoom_; }

 signals:
  void point_picked(double x);
  void band_grabbed();
  void band_dragged(isct::Interval band);  ///< `low` may be above `high`
  void band_released();

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  std::optional<double> point_near(QPointF place) const;
  /// The band's other end, if one end is near.
  std::optional<double> anchor_near(QPointF place) const;

  ChartSpec spec_;
  std::vector<Label> labels_;
  const Theme* theme_ = &Theme::light();
  double zoom_ = 1;
  Pane plot_;
  std::optional<double> anchor_;
};

}  // namespace isct
