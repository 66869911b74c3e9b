#pragma once

#include "ui/figures/canvas.h"

namespace isct {

/// What a figure says about itself. Where room is short, it takes a later title, and leaves out the
/// detail's last parts.
struct Caption {
  QStringList titles;
  QString detail;  ///< in parts, between `separator_dot`s; a part may be empty
  bool may_take_two_lines = false;
  bool is_above_notes = false;  ///< then it starts where they do, even on a narrow page
};

/// Writes the caption, or the user's own, if the style has one. Returns what is left of the page.
QRectF paint_caption(Canvas& canvas, const Style& style, const Caption& caption);

/// A text in the normal type, broken into lines of at most this width.
QStringList wrapped_lines(const QString& text, double width);

/// A text, then the same without its last part, and so on.
QStringList shortenings(const QString& text, const QString& separator);

}  // namespace isct
