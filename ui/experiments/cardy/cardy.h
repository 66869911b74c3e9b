// The experiment on Cardy's formula.
#pragma once

#include "core/analysis/cardy.h"
#include "ui/scene/kinds.h"

namespace isct {

/// A setting whose exponent is on the chart of δ against κ.
struct CardyKappa {
  static constexpr const Experiment* kind = &cardy_experiment;
  double kappa = 6;
  CardyMethod method = CardyMethod::path;
  double x = 0.5;
  double height = 0.1;

  bool operator==(const CardyKappa&) const = default;
};

enum class CardyChart { probability, by_kappa };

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
  std::size_t path_samples = 1000;
  std::size_t flow_samples = 200'000;
  std::vector<CardyKappa> visited{};
  bool with_flow = false;  ///< shows the flow too, while the method is the paper's

  bool operator==(const CardySettings&) const = default;
};

CardyExperiment experiment_of(const Scene& scene, const CardyKappa& visit);

/// The scene's present setting, and all that its chart draws: that too, if it can be measured.
CardyKappa present_cardy(const Scene& scene);
std::vector<CardyKappa> charted_cardies(const Scene& scene);

ChartSpec cardy_chart(const Scene& scene, const Measurements& measurements);
void equip_cardy_panel(Panel& panel, Document& document);

}  // namespace isct
