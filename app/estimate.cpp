#include "app/commands.h"
#include "app/placing.h"
#include "app/terminal.h"
#include "ui/experiments/estimate/ensemble.h"
#include "ui/export/output.h"
#include "ui/scene/curve_files.h"

namespace isct {
namespace {

/// The scene shows the first curve, and keeps the sums of all.
void take_curve_files(Scene& scene, const QStringList& paths, const CurveReading& reading) {
  scene.curve.driver = DriverKind::curve;
  scene.curve.curve_file = open_curve(paths.front(), open_table(paths.front()), reading, 1).file;
  const MeasuredFiles measured =
      measure_files(paths, reading, scene.curve.slit, terminal_progress());
  scene.estimate.ensemble = measured.ensemble;
  for (const QString& note : measured.notes) say(note.toStdString());
}

}  // namespace

void add_estimate(CLI::App& app) {
  const Subcommand command(
      app, "estimate",
      "Tests curves for SLE and finds their kappa; prints JSON, or writes json, csv or a chart");
  const CLI::Option* files =
      app.get_subcommand("estimate")
          ->add_option("FILE")
          ->description("Tables of x and y. Without any, random curves at --kappa are the control")
          ->expected(0, -1)
          ->allow_extra_args()
          ->take_all();
  add_placing(command);
  command.on_run([=] {
    command.refuse_both("FILE", "--kappa");
    command.refuse_both("FILE", "--model");
    command.refuse_both("--kappa", "--model");
    command.refuse_writing_over_inputs();
    Scene scene = command.scene();
    if (command.has("--model")) scene.view = View::lattice;
    const CurveReading reading = curve_reading_of(command);
    QStringList paths;
    for (const std::string& path : files->results()) paths << QString::fromStdString(path);
    // Measuring may take long, so a wrong output is refused first.
    for (const QString& path : command.outputs())
      check_output(path, figure_endings + data_endings(scene) + QStringList{"isct"});
    if (!paths.empty()) take_curve_files(scene, paths, reading);
    command.write(scene);
    if (paths.empty() && reading != CurveReading())
      say("the flags that place curves have no effect without a file");
  });
}

}  // namespace isct
