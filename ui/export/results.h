#pragma once

#include "ui/experiments/measurements.h"
#include "ui/export/sheet.h"
#include "ui/views/picture.h"
#include "ui/views/view.h"

namespace isct {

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
