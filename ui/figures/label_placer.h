#pragma once

#include "ui/figures/canvas.h"

namespace isct {

/// Puts labels next to points of a pane, where they cover neither the data nor each other.
class LabelPlacer {
 public:
  LabelPlacer(Canvas& canvas, const Pane& pane) : canvas_(canvas), pane_(pane) {}

  /// A label covers these only if it has no other place.
  void avoid(std::span<const Polyline> lines);
  void avoid(const Polyline& line) { avoid({&line, 1}); }
  /// No label crosses this line.
  void keep_off(const Polyline& line) { barriers_.push_back(line); }

  /// Labels a point, if it is in view and there is room. `towards` is the direction to try first.
  void put(Complex z, Complex towards, const std::vector<Run>& runs, const QColor& colour = {},
           double least_gap = 7);
  /// Labels a line, which must not be empty, at its middle or where the label covers nothing.
  void put_along(const Polyline& line, Complex towards, const std::vector<Run>& runs,
                 const QColor& colour);

  /// Whether a label that has to cover something clears the paper behind it.
  bool clears_paper = false;
  /// Whether every place is taken to cover something.
  bool is_crowded = false;

 private:
  struct Place {
    QPointF centre;
    bool is_clear;
  };

  std::optional<Place> place_near(Complex z, Complex towards, const std::vector<Run>& runs,
                                  double least_gap) const;
  void write(const std::optional<Place>& place, const std::vector<Run>& runs, const QColor& colour);
  bool is_clear(const QRectF& place, std::span<const Polyline> lines) const;

  Canvas& canvas_;
  const Pane& pane_;
  std::vector<Polyline> avoided_;
  std::vector<Polyline> barriers_;
};

/// A letter with an index.
inline std::vector<Run> indexed(const QString& before, const QString& index,
                                const QString& after = {}) {
  return {{before}, {index, Run::Script::lowered}, {after}};
}

}  // namespace isct
