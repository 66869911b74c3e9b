#include "app/field.h"

#include "app/commands.h"
#include "app/terminal.h"
#include "core/fields/free_field.h"
#include "ui/codecs/field_codecs.h"
#include "ui/views/field/field.h"

namespace isct {

namespace {

const QStringList reading_flags = {"--array", "--vorticity", "--channel", "--frame-axis"};

FieldReading field_reading_of(const Subcommand& command) {
  QJsonObject given;
  for (const QString& flag : reading_flags + QStringList{"--columns"}) {
    if (const auto value = command.value(flag.toStdString()))
      given[flag.mid(2).replace('-', '_')] = *value;
  }
  return codec::field_reading.read(given);
}

void take_repeated_steps(const Subcommand& command, Preparation& steps) {
  if (command.has("--missing"))
    steps.missing =
        codec::missing_values.read(QJsonArray::fromStringList(command.values("--missing")));
  if (command.has("--flatten"))
    steps.flatten = codec::flattening.read(command.values("--flatten").join(','));
  steps.fill_holes = steps.fill_holes || command.has("--fill-holes");
}

}  // namespace

void add_field_options(const Subcommand& command) {
  command.add_option("--array", "NAME", "Which array of a .npz file is the field");
  command.add_option("--vorticity", "U,V",
                     "The field is the vorticity of these columns, arrays or channels");
  command.add_option("--channel", "C", "Which channel is the field, by name or by number from 1");
  command.add_option("--frame-axis", "A",
                     "The index of an array that counts its frames; -1 is the last");
  command.add_repeatable("--missing", "V", "A value that means no data. Repeatable");
  command.add_repeatable("--flatten", "F",
                         "plane, bow or rows: the trend to remove from each frame. Repeatable");
  command.add_flag("--fill-holes", "Fills small holes of missing values from their neighbours");
}

void note_unused_field_options(const Subcommand& command, const char* reason) {
  for (const QString& flag : reading_flags) {
    if (command.has(flag.toStdString())) say(flag.toStdString() + " has no effect " + reason);
  }
}

OpenedField opened_field(const Subcommand& command, const QStringList& paths,
                         const FieldReading& reading, const Preparation& preparation) {
  const FileList files = field_files_among(paths);
  command.refuse_writing_over(files.paths);
  OpenedField opened = open_field(files, reading, preparation, terminal_progress());
  for (const Message& note : opened.notes) say(terminal_text(note));
  return opened;
}

Scene field_scene(const Subcommand& command, const QStringList& paths) {
  Scene scene = command.scene();
  scene.view = View::field;
  take_repeated_steps(command, scene.field.preparation);
  if (paths.empty()) {
    if (!command.sets("kappa")) scene.curve.kappa = level_line_kappa;
    note_unused_field_options(command, "on the free field");
    if (command.has("--columns")) say("--columns has no effect on the free field");
    return scene;
  }
  command.check_outputs(scene);
  const OpenedField opened =
      opened_field(command, paths, field_reading_of(command), scene.field.preparation);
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
  command.add_option("--columns", "X,Y,VALUE",
                     "The columns of a table of points, by name or by number from 1");
  add_field_options(command);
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
