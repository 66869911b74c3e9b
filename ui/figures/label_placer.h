#pragma once

#include "ui/figures/canvas.h"

namespace isct {

/// Puts labels next to points of a pane, where they cover neither the data nor each other.
class LabelPlacer {
 public:
  LabelPlacer(Canvas& canvas, const Pane& pane) : canvas_(canvas), pane_(pane) {}

  void avoid(std::span<const Polyline> lines);
  void avoid(const Polyline& line) { avoid({&line, 1}); }

  /// Labels a point, if it is in view and there is room. `towards` is the direction to try first.
  void put(Complex z, Complex towards, const std::vector<Run>& runs, const QColor& colour = {},
           double least_gap = 7);

 private:
  bool is_clear(const QRectF& place) const;

  Canvas& canvas_;
  const Pane& pane_;
  std::vector<Polyline> avoided_;
};

/// A letter with an index.
inline std::vector<Run> indexed(const QString& before, const QString& index,
                                const QString& after = {}) {
  return {{before}, {index, Run::Script::lowered}, {after}};
}

}  // namespace isct
