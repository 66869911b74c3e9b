#include "app/course.h"

#include "app/commands.h"
#include "app/terminal.h"
#include "core/support/error.h"
#include "ui/export/output.h"
#include "ui/lessons/slides.h"
#include "ui/lessons/step_pictures.h"
#include "ui/settings/settings.h"

namespace isct {

void write_lessons(const Subcommand& command, std::vector<Lesson> lessons, std::size_t first) {
  command.note_unused(why_unused_in_lesson);
  for (const QString& path : command.outputs()) check_output(path, slide_endings);
  for (Lesson& lesson : lessons) {
    for (Lesson::Step& step : lesson.steps) {
      step.scene = command.applied_to(step.scene);
      check_combination(step.scene);
    }
  }
  const auto application = headless_application();
  for (const QString& path : command.outputs())
    write_slides(lessons, path, terminal_progress(), first);
  QStringList warnings;
  for (const Lesson& lesson : lessons) warnings << slide_warnings(lesson, command.output_endings());
  warnings.removeDuplicates();
  for (const QString& warning : warnings) say(warning.toStdString());
}

void add_course(CLI::App& app) {
  const Subcommand command(app, "course",
                           "Writes the whole course, with its contents, as html or pdf");
  command.add_option("--track", "i",
                     "Writes only this track: 1 is the single lecture, and 4 the last");
  command.on_run([=] {
    if (command.outputs().empty())
      throw InputError("course needs a file to write: -o course.html, or -o course.pdf");
    const std::vector<Lesson> all = built_in_lessons();
    const std::optional<QString> number = command.value("--track");
    const Track track =
        number ? tracks.at(codec::Count{{"the track", 1, tracks.size()}}.read(*number) - 1)
               : Track{"", 0, all.size()};
    const auto chosen = std::span(all).subspan(track.first, track.count);
    write_lessons(command, {chosen.begin(), chosen.end()}, track.first);
  });
}

}  // namespace isct
