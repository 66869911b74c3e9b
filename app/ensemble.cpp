#include "app/commands.h"
#include "app/placing.h"
#include "core/analysis/many_curves.h"

namespace isct {

void add_ensemble(CLI::App& app) {
  const Subcommand command(app, "ensemble",
                           "Compares many curves in a bounded domain with their exact laws; prints "
                           "CSV, or writes csv, json or a figure");
  command.add_option("--domain", "D", "disc, square, triangle, or a file with a polygon's corners");
  command.on_run([=] {
    Scene scene = command.scene();
    DomainSettings& domain = scene.curve.domain;
    if (!domain.kind) domain.kind = DomainKind::disc;
    take_domain_option(command, scene);
    check_ensemble_domain(domain);
    command.write(scene);
  });
}

}  // namespace isct
