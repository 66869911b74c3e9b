// Lays out the half-planes of a figure, at equal scale on both axes unless they are stretched.
#pragma once

#include "ui/figures/axes.h"
#include "ui/figures/caption.h"
#include "ui/scene/scene.h"

namespace isct {

struct Plane {
  Box whole;
  Viewport viewport;
  QStringList titles{};       ///< the longest first
  PlaneMap map = PlaneMap();  ///< says where the domain's boundary is
  /// The title that stays when the caption is off, because the figure cannot be read without it.
  QString label{};
};

struct PlaneRoom {
  int note_rows = 0;  ///< lines above each pane, for `paint_above`
  bool has_labels_under_axis = false;
  /// For planes with different ranges: the width over the height of the shape that should be shown
  /// largest. It decides between rows and columns.
  double aspect = 1;
  /// The vertical scale over the horizontal one. It is only for planes that are shown whole.
  double stretch = 1;
  bool is_one_row = false;    ///< even if another grid would show the planes larger
  bool has_own_axes = false;  ///< even if all planes have the same frame
};

/// Puts the planes in the grid without empty cells that shows them largest, and paints their titles
/// and axes.
Panes plane_panes(Canvas& canvas, const Style& style, const QRectF& area,
                  const std::vector<Plane>& planes, PlaneRoom room = {});

}  // namespace isct
