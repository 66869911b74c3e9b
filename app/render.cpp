#include "app/commands.h"
#include "app/subcommand.h"
#include "app/terminal.h"
#include "core/support/error.h"
#include "ui/export/animation.h"
#include "ui/export/output.h"
#include "ui/scene/codecs.h"
#include "ui/scene/files.h"
#include "ui/scene/scene_file.h"

namespace isct {
namespace {

void animate(const Subcommand& command, const Scene& scene) {
  Animation animation;
  const codec::Choice<Animation::Kind> kind{"animate", {"growth", "sweep"}};
  animation.kind = kind.read(command.value("--animate").value_or("growth"));
  if (const auto frames = command.value("--frames"))
    animation.frames = frame_count_range.parse(frames->toStdString());
  if (const auto rate = command.value("--fps"))
    animation.frames_per_second = frame_rate_range.parse(rate->toStdString());
  check_combination(scene);
  for (const QString& path : command.outputs()) check_output(path, animation_endings);

  const auto application = headless_application();
  for (const QString& path : command.outputs())
    write_animation(scene, animation, path, terminal_progress());
}

}  // namespace

void add_render(CLI::App& app) {
  const Subcommand command(app, "render", "Redraws a scene at any size, or animates it");
  command.add_option("SCENE", "", "An .isct file, or a PNG or SVG that isct exported");
  command.add_option("--animate", "A", "growth or sweep; writes mp4, gif or numbered png frames");
  command.add_option("--frames", "n", "How many frames an animation has (120)");
  command.add_option("--fps", "n", "Frames a second (30)");
  command.on_run([=] {
    const auto file = command.value("SCENE");
    if (!file || command.outputs().empty())
      throw InputError("render needs a scene and a file to write: render SCENE -o FILE");
    const Scene scene = command.applied_to(open_scene(*file));
    const auto is_video = [](const QString& path) {
      return ending_of(path) == u"mp4" || ending_of(path) == u"gif";
    };
    if (command.has("--animate") || command.has("--frames") ||
        std::ranges::any_of(command.outputs(), is_video)) {
      return animate(command, scene);
    }
    command.write(scene);
  });
}

}  // namespace isct
