#pragma once

#include "ui/results/picture.h"
#include "ui/sampling/measurements.h"

namespace isct {

/// The page of an exported figure.
struct Sheet {
  QSize pixels;
  QSizeF points;
  double ratio = 1;    ///< pixels to a page unit
  double margin = 60;  ///< see Canvas

  QSizeF units() const { return QSizeF(pixels) / ratio; }
};

/// What an export of a scene is made from: the picture of its view, or its panel's measurements.
struct Results {
  PicturePointer picture{};
  Measurements measurements{};
  // An animation keeps these for all its frames.
  std::optional<Ranges> held{};
  std::optional<Sheet> sheet{};
};

/// Computes what the scene's subject needs at the scene's export size, beyond what is `known`.
Results compute_results(const Scene& scene, const Results& known = {},
                        const Progress& progress = {});

/// Enough for a preview, and quick: nothing more is measured, and no path is refined for the size.
Results preview_results(const Scene& scene, const Results& known, const Progress& progress);

}  // namespace isct
