// Labels with italic variables in an SVG file. Qt's generator would place each piece by itself, and
// the pieces would collide wherever the reader lacks the font. So it is given a placeholder, which
// is replaced afterwards by one flowing text.
#pragma once

#include <QStringList>

namespace isct {

/// The text to draw for a label whose pieces are upright and italic in turn.
QString svg_placeholder(const QStringList& pieces);

/// Replaces each placeholder in a finished file by its label.
QString with_labels_filled_in(const QString& svg);

}  // namespace isct
