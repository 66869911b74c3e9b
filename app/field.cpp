#include "app/field.h"

#include "app/commands.h"
#include "app/terminal.h"
#include "core/fields/free_field.h"
#include "ui/views/field/field.h"

namespace isct {

void add_array_option(const Subcommand& command) {
  command.add_option("--array", "NAME", "Which array of a .npz file is the field");
}

OpenedField opened_field(const Subcommand& command, const QStringList& paths,
                         const QString& array) {
  const FileList files = field_files_among(paths);
  command.refuse_writing_over(files.paths);
  OpenedField opened = open_field(files, array, terminal_progress());
  for (const QString& note : opened.notes) say(note.toStdString());
  return opened;
}

Scene field_scene(const Subcommand& command, const QStringList& paths) {
  Scene scene = command.scene();
  scene.view = View::field;
  if (paths.empty()) {
    if (!command.sets("kappa")) scene.curve.kappa = level_line_kappa;
    if (command.has("--array")) say("--array has no effect on the free field");
    return scene;
  }
  command.check_outputs(scene);
  const OpenedField opened = opened_field(command, paths, command.value("--array").value_or(""));
  scene.field.origin = opened.origin;
  scene.field.values = opened.values;
  return scene;
}

void add_field(CLI::App& app) {
  const Subcommand command(app, "field",
                           "A field's level lines, or the free field's flow lines; prints CSV, or "
                           "writes csv, npy, json or a figure");
  command.add_list(
      "FILE", "Arrays, images or a folder of them. Without any, the free field at --kappa (4)");
  add_array_option(command);
  command.add_flag("--edge-lines",
                   "The CSV holds the lines from the edges of all frames, with their drivers");
  command.on_run([=] {
    Scene scene = field_scene(command, command.values("FILE"));
    if (command.has("--edge-lines")) scene.field.edge_lines = true;
    if (!command.sets("estimate.chart")) scene.estimate.chart = EstimateChart::tests;
    command.write(scene);
  });
}

}  // namespace isct
