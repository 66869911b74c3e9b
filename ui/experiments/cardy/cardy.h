// The experiment on Cardy's formula.
#pragma once

#include "ui/kinds/experiment.h"
#include "ui/sampling/measurements.h"

namespace isct {

CardyExperiment experiment_of(const Scene& scene, const CardyKappa& visit);

/// The scene's present setting, and all that its chart draws: that too, if it can be measured.
CardyKappa present_cardy(const Scene& scene);
std::vector<CardyKappa> charted_cardies(const Scene& scene);

ChartSpec cardy_chart(const Scene& scene, const Measurements& measurements);
void equip_cardy_panel(Panel& panel, Document& document);

}  // namespace isct
