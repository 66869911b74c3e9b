#pragma once

#include "ui/figures/canvas.h"

namespace isct {

struct Curve;

/// What a figure says about itself. Where room is short, it takes a later title, and leaves out the
/// detail's last parts.
struct Caption {
  QStringList titles;
  QString detail;  ///< in parts, between `separator_dot`s
  bool may_take_two_lines = false;
};

/// The caption of a figure with one pane for each of these curves. Its title is `subject`, which
/// names what is drawn, and κ if all panes share it. A lattice model with that κ is mentioned only
/// at the end of the detail, because the figure does not show the model.
Caption curves_caption(const QString& subject, const std::vector<Curve>& curves, QString detail);

/// Writes the caption, or the user's own, if the style has one. Returns what is left of the page.
QRectF paint_caption(Canvas& canvas, const Style& style, const Caption& caption);

/// A text, then the same without its last part, and so on.
QStringList shortenings(const QString& text, const QString& separator);

}  // namespace isct
