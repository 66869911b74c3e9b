// The settings of the Cardy panel.
#pragma once

#include "core/analysis/cardy.h"
#include "core/analysis/defaults.h"
#include "ui/scene/kind_ids.h"

namespace isct {

/// A setting whose exponent is on the chart of δ against κ.
struct CardyKappa {
  static constexpr Subject subject = Subject::cardy;
  double kappa = 6;
  CardyMethod method = CardyMethod::path;
  double x = 0.5;
  double height = 0.1;

  bool operator==(const CardyKappa&) const = default;
};

enum class CardyChart { probability, by_kappa, triangle };

struct CardySettings {
  bool shown = true;
  bool paused = false;
  CardyChart chart = CardyChart::probability;
  bool overlay = false;
  CardyMethod method = CardyMethod::path;
  double x = 0.5;
  double height = 0.1;
  double epsilon = 0.5;  ///< only for the overlay on the path
  std::size_t steps = 10'000;
  double time = 1;
  std::size_t path_samples = defaults::cardy_path_samples;
  std::size_t flow_samples = defaults::cardy_flow_samples;
  std::vector<CardyKappa> visited{};
  bool with_flow = false;  ///< shows the flow too, while the method is the paper's

  bool operator==(const CardySettings&) const = default;
};

}  // namespace isct
