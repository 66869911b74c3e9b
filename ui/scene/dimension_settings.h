// The settings of the Dimension panel.
#pragma once

#include "core/analysis/defaults.h"
#include "core/analysis/dimension.h"
#include "ui/scene/kind_ids.h"

namespace isct {

/// A κ whose dimension is on the chart of d against κ.
struct DimensionKappa {
  static constexpr Subject subject = Subject::dimension;
  double kappa = 6;
  DimensionMethod method = DimensionMethod::boxes;

  bool operator==(const DimensionKappa&) const = default;
};

enum class DimensionChart { counts, by_steps, by_kappa };

struct DimensionSettings {
  bool shown = true;
  bool paused = false;
  DimensionChart chart = DimensionChart::counts;
  bool overlay = false;  ///< draws every visited κ, not only the present one
  DimensionMethod method = DimensionMethod::boxes;
  std::vector<std::size_t> steps = DimensionExperiment().steps;
  std::size_t finest_level = DimensionExperiment().finest_level;
  std::size_t box_samples = defaults::box_samples;
  std::size_t refinement_samples = defaults::refinement_samples;
  std::optional<Levels> fit{};  ///< nothing for the default rule
  std::vector<DimensionKappa> visited{};
  std::size_t flow_samples = defaults::point_flow_samples;
  bool with_flow = false;  ///< shows the flow too, while the method is the paper's

  bool operator==(const DimensionSettings&) const = default;
};

}  // namespace isct
