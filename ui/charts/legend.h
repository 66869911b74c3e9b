#pragma once

#include "ui/charts/chart_spec.h"
#include "ui/figures/canvas.h"

namespace isct {

/// The names of a chart's series, each behind its key.
class Legend {
 public:
  explicit Legend(const ChartSpec& spec);

  /// Takes a place at the plot's edge that has no data in it, and says whether there is one.
  bool fit_inside(const Pane& plot);

  /// Takes lines from the top of an area.
  void put_above(QRectF& area);

  /// Writes the names, and returns the keys as series on the page.
  std::vector<ChartSeries> paint(Canvas& canvas) const;

 private:
  bool covers_data(const Pane& plot, const QRectF& box) const;

  const ChartSpec& spec_;
  std::vector<ChartSeries> entries_;
  std::vector<QPointF> places_;
};

}  // namespace isct
