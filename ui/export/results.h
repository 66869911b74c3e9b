#pragma once

#include "ui/jobs/measurements.h"
#include "ui/jobs/picture.h"

namespace isct {

/// What an export of a scene is made from: the picture of its view, or its panel's measurements.
struct Results {
  PicturePointer picture{};
  Measurements measurements{};
  /// What an unzoomed view shows, if not the picture's own bounds: an animation keeps it still.
  std::optional<Box> whole{};
};

/// Computes what the scene's subject needs at the scene's export size, beyond what is `known`.
Results compute_results(const Scene& scene, const Results& known = {},
                        const Progress& progress = {});

}  // namespace isct
