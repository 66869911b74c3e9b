// The user's own labels and arrows.
#pragma once

#include "ui/figures/canvas.h"
#include "ui/scene/label.h"

namespace isct {

/// A chart's plot with the coordinates that its labels have.
inline Pane labelled_plot(Pane plot) {
  plot.world = {0, 0, 1, 1};
  return plot;
}

/// The part of the page that a label's words cover.
QRectF place_of_words(const Pane& pane, const Label& label);

/// Paints those that are within the pane.
void paint_labels(Canvas& canvas, const Pane& pane, std::span<const Label> labels);

}  // namespace isct
