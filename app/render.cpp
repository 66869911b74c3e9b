#include "app/commands.h"
#include "app/course.h"
#include "app/field.h"
#include "app/terminal.h"
#include "core/support/error.h"
#include "ui/codecs/codecs.h"
#include "ui/document/files.h"
#include "ui/document/opened_file.h"
#include "ui/export/animation.h"
#include "ui/export/film.h"
#include "ui/settings/settings.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

/// Says what the formats could not do as they were asked.
void note_format_limits(const Subcommand& command, const Scene& scene, const Animation& animation) {
  const bool has_mp4 = command.output_endings().contains("mp4");
  const bool has_gif = command.output_endings().contains("gif");
  if (command.has("--fps") && !has_mp4 && !has_gif) say("--fps has no effect on PNG frames");
  if (has_gif && animation.frames_per_second > fastest_gif_rate) {
    say("the GIF plays at " + std::to_string(fastest_gif_rate) +
        " frames a second, since browsers slow a faster one down");
  }
  if (animation.kind == Animation::Kind::sweep && !is_drawn("kappa", scene))
    say("kappa does not act on this driver, so every frame of the sweep is the same");
  if (has_mp4 && (scene.style.pixels().width() % 2 != 0 || scene.style.pixels().height() % 2 != 0))
    say("MP4 needs even sides, so an odd one loses a pixel");
  if (has_mp4 && scene.style.is_clear())
    say("MP4 cannot be transparent, so its background is " +
        std::string(scene.style.is_dark() ? "dark" : "white"));
}

void animate(const Subcommand& command, const Scene& scene) {
  Animation animation;
  const codec::Choice<Animation::Kind> kind{"animate", animation_names};
  animation.kind = kind.read(command.value("--animate").value_or("growth"));
  if (const auto frames = command.value("--frames"))
    animation.frames = frame_count_range.parse(frames->toStdString());
  if (const auto rate = command.value("--fps"))
    animation.frames_per_second = frame_rate_range.parse(rate->toStdString());
  check_combination(scene);
  for (const QString& path : command.outputs()) check_animation(scene, animation, path);

  const auto application = headless_application();
  for (const QString& path : command.outputs())
    write_animation(scene, animation, path, terminal_progress());
  command.note_unused(scene, animation.kind);
  note_format_limits(command, scene, animation);
}

Scene with_field_files(const Subcommand& command, Scene scene) {
  if (command.has("--field")) {
    opened_field(command, command.values("--field"), scene.field.origin.reading,
                 scene.field.preparation)
        .put_into(scene);
  }
  return scene;
}

void render_lesson(const Subcommand& command, const Lesson& lesson) {
  for (const char* flag : {"--animate", "--frames", "--fps", "--field"}) {
    if (command.has(flag)) say(std::string(flag) + " has no effect on a lesson");
  }
  write_lessons(command, {lesson});
}

}  // namespace

void add_render(CLI::App& app) {
  const Subcommand command(
      app, "render", "Redraws a scene at any size, animates it, or writes a lesson as pdf or html");
  command.add_option("SCENE", "",
                     "An .isct file, a PNG or SVG that isct exported, or a lesson's file");
  command.add_option("--animate", "A",
                     "growth, sweep, zoom or unzip; writes mp4, gif or numbered png frames");
  command.add_option("--frames", "n", "How many frames an animation has (120)");
  command.add_option("--fps", "n", "Frames a second of an MP4 or GIF (30); a GIF plays at most 50");
  command.add_list("--field", "The files of a field that was too large to be kept in the scene");
  command.on_run([=] {
    const auto file = command.value("SCENE");
    if (!file || command.outputs().empty())
      throw InputError("render needs a scene and a file to write: render SCENE -o FILE");
    const std::variant<Scene, Lesson> content = open_scene_or_lesson(*file);
    if (const auto* lesson = std::get_if<Lesson>(&content)) return render_lesson(command, *lesson);
    const Scene scene = command.applied_to(with_field_files(command, std::get<Scene>(content)));
    const QStringList endings = command.output_endings();
    if (command.has("--animate") || command.has("--frames") || endings.contains("mp4") ||
        endings.contains("gif")) {
      return animate(command, scene);
    }
    command.write(scene);
    if (command.has("--fps")) say("--fps has no effect without an animation");
  });
}

}  // namespace isct
