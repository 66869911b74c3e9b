#pragma once

#include "core/analysis/statistics.h"
#include "ui/figures/axes.h"

namespace isct {

/// The key to a scale of colours, on the right of a pane. Without colours it is left out.
struct ColourBar {
  std::vector<QColor> colours{};  ///< in equal parts of the range, from its low end
  Interval range{};
  Ticks ticks{};
  QString name{};

  /// It does not depend on the ticks, so that a drag which changes them moves nothing.
  double room() const;
  void paint(Canvas& canvas, const QRectF& pane) const;
};

}  // namespace isct
