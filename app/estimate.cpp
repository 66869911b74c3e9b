#include "app/commands.h"
#include "app/field.h"
#include "app/placing.h"
#include "app/terminal.h"
#include "ui/document/curve_files.h"
#include "ui/document/ensemble.h"
#include "ui/results/results.h"
#include "ui/sampling/studied_curves.h"

namespace isct {
namespace {

/// The scene shows the first curve, and keeps the sums of all.
void take_curve_files(Scene& scene, const FileList& files, const CurveReading& reading,
                      Unplaceable unplaceable) {
  for (const QString& note : files.notes) say(note.toStdString());
  const MeasuredFiles measured =
      measure_files(files.paths, reading, unplaceable, scene.curve.slit, terminal_progress());
  scene.curve.driver = DriverKind::curve;
  scene.curve.curve_file = measured.first;
  scene.estimate.ensemble = measured.ensemble;
  for (const Message& note : measured.notes) say(terminal_text(note));
}

/// Unless a chart is chosen, a figure shows the four values of κ. CSV then keeps the columns of the
/// chart against the lag, which scripts rely on.
Scene scene_for_figures(const Subcommand& command, Scene scene) {
  if (!command.sets("estimate.chart")) scene.estimate.chart = EstimateChart::tests;
  return scene;
}

}  // namespace

void add_estimate(CLI::App& app) {
  const Subcommand command(
      app, "estimate",
      "Tests curves for SLE and finds their kappa; prints JSON, or writes json, csv or a chart");
  command.add_list("FILE",
                   "Files or folders of curves. Without any, the control: SLE curves at --kappa");
  command.add_list("--field", "Tests the level lines of these arrays, images or folders");
  add_field_options(command);
  command.add_flag("--free-field", "Tests the middle lines of free fields at --kappa (4)");
  add_placing(command, "--domain,--in-domain");
  command.add_flag("--skip-unplaceable",
                   "Skips and counts the curves that cannot be placed, which can bias kappa");
  command.on_run([=] {
    for (const auto& [first, second] : {std::pair("FILE", "--kappa"),
                                        {"FILE", "--model"},
                                        {"--kappa", "--model"},
                                        {"FILE", "--field"},
                                        {"--field", "--kappa"},
                                        {"--field", "--model"},
                                        {"--field", "--free-field"},
                                        {"FILE", "--free-field"},
                                        {"--free-field", "--model"}})
      command.refuse_both(first, second);
    const FileList files = with_folders_expanded(command.values("FILE"));
    command.refuse_writing_over(files.paths);
    const bool has_field = command.has("--field") || command.has("--free-field");
    Scene scene = has_field ? field_scene(command, command.values("--field")) : command.scene();
    if (!has_field) note_unused_field_options(command, "without --field");
    if (command.has("--model")) scene.view = View::lattice;
    CurveReading reading = curve_reading_of(command);
    if (has_field) reading.columns.clear();  // they are those of its table of points
    const bool skips = command.has("--skip-unplaceable");
    // Measuring may take long, so a wrong output is refused first.
    command.check_outputs(scene);
    if (!files.paths.empty())
      take_curve_files(scene, files, reading, skips ? Unplaceable::skip : Unplaceable::refuse);
    if (command.has("--field")) {
      // The scene keeps the sums, so that it and its figures open without the files.
      studied_curves(scene).keep_sums(scene,
                                      compute_results(scene, {}, terminal_progress()).measurements);
    }
    command.write(scene, scene_for_figures(command, scene));
    if (files.paths.empty() && (skips || reading != CurveReading()))
      say("the flags that place curves have no effect without a file");
  });
}

}  // namespace isct
