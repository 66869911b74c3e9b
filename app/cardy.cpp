#include "ui/experiments/cardy/cardy.h"
#include "app/commands.h"
#include "app/subcommand.h"
#include "ui/kinds/experiment.h"
#include "ui/settings/settings.h"

namespace isct {

void add_cardy(CLI::App& app) {
  const Subcommand command(app, "cardy",
                           "Tests Cardy's formula; prints JSON, or writes json, csv or a chart");
  command.add_option("--samples", "M",
                     "How many samples: 1000 for path, 200 000 for flow. With both, those of path");
  command.on_run([=] {
    Scene scene = command.scene();
    for (const CardyExperiment& paper : paper_cardy_experiments) {
      if (paper.kappa != scene.curve.kappa) continue;
      scene.cardy.x = paper.x;
      scene.cardy.height = paper.height;
      scene = command.applied_to(scene);
    }
    if (const auto samples = command.value("--samples"))
      setting_named(cardy_experiment.method(scene).samples_key).set(scene, *samples);
    if (charted_cardies(scene).empty()) require_cardy_range(scene.curve.kappa);
    command.write(scene);
  });
}

}  // namespace isct
