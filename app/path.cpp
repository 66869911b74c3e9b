#include "app/commands.h"
#include "app/placing.h"
#include "app/terminal.h"
#include "core/support/error.h"
#include "ui/document/driver_file.h"
#include "ui/kinds/source.h"
#include "ui/settings/domains.h"
#include "ui/views/path/followed.h"

namespace isct {
namespace {

/// Some flags name a driver by being there. They must agree with each other and with --driver.
void choose_driver(const Subcommand& command, Scene& scene) {
  const char* chosen_by = command.has("--driver") ? "--driver" : nullptr;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    const auto kind = static_cast<DriverKind>(i);
    for (const char* flag : sources.at(i)->choosing_flags) {
      if (!command.has(flag)) continue;
      if (chosen_by != nullptr && scene.curve.driver != kind) {
        throw InputError(std::string(flag) + " cannot be used with the driver '" +
                         source_of(scene.curve).key.toStdString() + "' that " + chosen_by +
                         " chooses");
      }
      scene.curve.driver = kind;
      chosen_by = flag;
    }
  }
  if (chosen_by == nullptr && command.has("--tolerance")) scene.curve.driver = DriverKind::brownian;
}

void take_whole_walk(const Subcommand& command, const Walk& walk, Curve& curve) {
  if ((command.has("--steps") && curve.steps != walk.size()) || curve.time != 1) {
    throw InputError("--walk sets the steps itself, here " + std::to_string(walk.size()) +
                     " with time 1; leave out --steps and --time");
  }
  curve.walk.edited_steps = walk;
  curve.steps = walk.size();
}

void take_driver_file(const Subcommand& command, Curve& curve) {
  const auto path = command.value("--driver-file");
  const auto columns = command.value("--columns");
  if (columns && !path) throw InputError("--columns needs a --driver-file to choose from");
  if (!path) return;
  const OpenedDriver opened = open_driver_file(*path, columns.value_or(""));
  if (opened.is_interpreted) say(opened.file.name + ": " + opened.reading.toStdString());
  curve.file = opened.file;
}

void take_followed_points(const Subcommand& command, Scene& scene) {
  if (!command.has("--follow")) return;
  setting_named("path.follow").set(scene, QJsonArray::fromStringList(command.values("--follow")));
  if (!can_follow(scene))
    throw InputError(std::string("--follow works only ") + where_points_follow);
  const QStringList endings = command.output_endings();
  const auto holds_points = [](const QString& ending) {
    return ending != u"csv" && ending != u"npy";
  };
  if (std::ranges::none_of(endings, holds_points))
    say("--follow has no effect on the table of the curve; write JSON or a figure");
}

}  // namespace

void add_path(CLI::App& app) {
  const Subcommand command(
      app, "path",
      "Traces one path; prints CSV, or writes csv, npy, json, png, svg, pdf, html or isct");
  command.add_option("--walk", "=++-+", "The steps themselves, as + and - or R and L");
  command.add_flag("--unscaled", "Leaves the walk's path at dt = 1, not divided by sqrt(N)");
  command.add_option("--driver-file", "FILE",
                     "Drives with a table: columns t and u, a column u, or steps");
  command.add_option("--columns", "T,U", "The driver file's columns, by name or by number from 1");
  command.add_repeatable(
      "--follow", "X,Y",
      "Follows this point of the half-plane or of its axis under the map g_t. Repeatable");
  add_domain_option(command);
  command.add_comparison();
  command.on_run([=] {
    Scene scene = command.scene();
    choose_driver(command, scene);
    if (command.has("--unscaled")) scene.curve.walk.unscaled = true;
    if (const auto walk = command.value("--walk"))
      take_whole_walk(command, typed_walk(*walk), scene.curve);
    take_driver_file(command, scene.curve);
    take_domain_option(command, scene);
    Curve& curve = scene.curve;
    if (command.has("--geometry") && geometry_of(curve) != curve.domain.geometry)
      throw InputError("the driver '" + source_of(curve).key.toStdString() +
                       "' is defined for the chordal geometry only");
    if (command.sets("time")) {
      if (runs_to_target(curve)) curve.brownian.to_target = false;
    } else if (geometry_of(curve) == Geometry::whole_plane && !command.has("--walk")) {
      curve.time = usual_time(Geometry::whole_plane);
    }
    take_followed_points(command, scene);
    command.write(scene);
  });
}

}  // namespace isct
