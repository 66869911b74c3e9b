#pragma once

#include "ui/scene/scene.h"

namespace isct {

/// The page of an exported figure.
struct Sheet {
  QSize pixels;
  QSizeF points;
  double ratio = 1;    ///< pixels to a page unit
  double margin = 60;  ///< see Canvas

  QSizeF units() const { return QSizeF(pixels) / ratio; }
};

struct Results;

/// The page at the style's size and type, cropped if it asks for that. Throws InputError if the
/// figure does not fit.
Sheet sheet_for(const Scene& scene, const Results& results);

/// Where a view's panes lie on that page.
Panes panes_on(const Scene& scene, const Results& results);

}  // namespace isct
