// The settings of the Ensemble view. Its domain is the curve's.
#pragma once

#include "core/analysis/defaults.h"
#include "core/analysis/obstacle.h"
#include "ui/scene/kind_ids.h"

namespace isct {

enum class EnsembleShow { curves, left, density, obstacle };

struct EnsembleSettings {
  Viewport viewport{};
  EnsembleShow show = EnsembleShow::left;
  std::size_t samples = defaults::ensemble_samples;
  std::optional<double> tolerance{};
  Obstacle obstacle{};
  double cursor = 1;  ///< the curves that have arrived are `samples` to this power

  bool operator==(const EnsembleSettings&) const = default;
};

}  // namespace isct
