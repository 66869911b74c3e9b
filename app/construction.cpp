#include "app/commands.h"
#include "app/subcommand.h"
#include "ui/settings/settings.h"

namespace isct {

void add_construction(CLI::App& app) {
  const Subcommand command(
      app, "construction",
      "The first slits and their map; prints the tips, or writes csv or a figure");
  command.add_option("--walk", "=++-+", "The steps, as + and - or R and L");
  command.on_run([=] {
    Scene scene = command.scene();
    if (const auto walk = command.value("--walk")) {
      scene.curve.walk.edited_steps = typed_walk(*walk);
      if (!command.has("--steps"))
        scene.construction.steps = static_cast<double>(scene.curve.walk.edited_steps.size());
      check(scene);
    }
    command.write(scene);
  });
}

}  // namespace isct
