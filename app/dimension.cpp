#include "app/commands.h"
#include "app/subcommand.h"
#include "ui/kinds/experiment.h"
#include "ui/settings/settings.h"

namespace isct {

void add_dimension(CLI::App& app) {
  const Subcommand command(
      app, "dimension",
      "Measures the fractal dimension; prints JSON, or writes json, csv or a chart");
  command.add_option("--samples", "M",
                     "How many samples: 20 for boxes, 128 for refinement, 2 000 000 for flow. With "
                     "both, those of boxes");
  command.on_run([=] {
    Scene scene = command.scene();
    if (const auto samples = command.value("--samples"))
      setting_named(dimension_experiment.method(scene).samples_key).set(scene, *samples);
    command.write(scene);
  });
}

}  // namespace isct
