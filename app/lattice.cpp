#include "app/commands.h"
#include "app/subcommand.h"

namespace isct {

void add_lattice(CLI::App& app) {
  const Subcommand command(
      app, "lattice",
      "A lattice model's curve with its driver; prints CSV, or writes csv, npy, json or a figure");
  command.on_run([=] {
    Scene scene = command.scene();
    if (!command.has("--kappa")) scene.curve.kappa = facts_of(scene.lattice.model).kappa;
    command.write(scene);
  });
}

}  // namespace isct
