#include "app/commands.h"
#include "app/placing.h"
#include "app/terminal.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/numbers.h"
#include "ui/document/curve_files.h"

namespace isct {

void add_unzip(CLI::App& app) {
  const Subcommand command(
      app, "unzip", "Finds a curve's driver; prints CSV, or writes csv, npy, json or a figure");
  command.add_option("FILE", "",
                     "A table of x and y, or JSON, GeoJSON, WKT, .npy, .npz, BLN or GMT");
  command.add_option("--curve", "i", "Which of a file's curves, counted from 1");
  add_placing(command);
  add_domain_option(command);
  command.on_run([=] {
    const auto path = command.value("FILE");
    if (!path) throw InputError("unzip needs a file of x and y: unzip FILE");
    command.refuse_writing_over({*path});
    Scene scene = command.applied_to({.curve = {.driver = DriverKind::curve}});
    const std::size_t number = CountRange{"curve", 1, limits::table_rows}.parse(
        command.value("--curve").value_or("1").toStdString());
    OpenedCurve opened = open_curve(*path, open_table(*path), curve_reading_of(command), number);
    if (opened.curves_in_file > 1 && !command.has("--curve"))
      opened.notes.emplace_back("took the first of " + std::to_string(opened.curves_in_file) +
                                " curves; --curve chooses another");
    if (!opened.notes.empty())
      say(opened.file.name + ": " + terminal_text(joined(opened.notes, "; ")));
    scene.curve.curve_file = opened.file;
    scene.curve.domain.geometry = opened.file.reading.placing.geometry;
    take_domain_option(command, scene);
    command.write(scene);
  });
}

}  // namespace isct
