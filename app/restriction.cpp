#include "core/analysis/restriction.h"

#include "app/commands.h"
#include "app/subcommand.h"

namespace isct {

void add_restriction(CLI::App& app) {
  const Subcommand command(app, "restriction",
                           "Measures how often curves at --kappa (8/3) avoid an obstacle; prints "
                           "JSON, or writes json, csv or a chart");
  command.on_run([=] {
    Scene scene = command.scene();
    if (!command.sets("kappa")) scene.curve.kappa = restriction_kappa;
    command.write(scene);
  });
}

}  // namespace isct
