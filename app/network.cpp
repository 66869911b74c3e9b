#include "app/commands.h"
#include "app/subcommand.h"
#include "ui/settings/settings.h"

namespace isct {

void add_network(CLI::App& app) {
  const Subcommand command(
      app, "network",
      "The network of all paths; prints its vertices, or writes csv, json or a figure");
  command.add_option("--walk", "=++-+", "The walk to draw in bold, as + and - or R and L");
  command.add_comparison();
  command.on_run([=] {
    Scene scene = command.scene();
    if (const auto walk = command.value("--walk")) {
      scene.curve.walk.edited_steps = typed_walk(*walk);
      scene.network.walk_steps = scene.curve.walk.edited_steps.size();
      check(scene);
    }
    command.write(scene);
  });
}

}  // namespace isct
