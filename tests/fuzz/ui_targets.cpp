#include <QApplication>

#include "tests/fuzz/targets.h"
#include "ui/document/lesson.h"
#include "ui/document/scene_file.h"
#include "ui/figures/math_layout.h"
#include "ui/recovery/unsaved_work.h"

namespace isct {
namespace {

QByteArray copy_of(std::string_view bytes) { return {bytes.data(), std::ssize(bytes)}; }

/// Setting a formula needs fonts, and so an application.
void start_application() {
  static int argc = 1;
  static std::string name = "isct";
  static std::array<char*, 2> argv = {name.data(), nullptr};
  qputenv("QT_QPA_PLATFORM", "offscreen");
  if (QApplication::instance() == nullptr) new QApplication(argc, argv.data());
}

void parse_tex(std::string_view bytes) {
  start_application();
  typeset(parse_math(QString::fromUtf8(copy_of(bytes))));
}

/// Whatever opens must also open again after it has been saved.
void parse_scene(std::string_view bytes) {
  const Scene scene = scene_from_bytes(copy_of(bytes));
  if (!is_accepted([&] { scene_from_bytes(scene_bytes(scene)); }))
    throw std::logic_error("the saved scene does not open");
}

/// A recovery file is a scene and lessons in one, so it is fuzzed together with lessons.
void parse_lesson(std::string_view bytes) {
  is_accepted([&] { work_from_bytes(copy_of(bytes)).description(); });
  const Lesson lesson = lesson_from_json(versioned_json(copy_of(bytes)));
  if (!is_accepted([&] { lesson_from_json(versioned_json(lesson_bytes(lesson))); }))
    throw std::logic_error("the saved lesson does not open");
}

void parse_picture(std::string_view bytes) { versioned_json(unwrapped(copy_of(bytes))); }

}  // namespace

std::vector<FuzzTarget> fuzz_targets() {
  return {{"tex", parse_tex},
          {"scene", parse_scene},
          {"lesson", parse_lesson},
          {"embedded", parse_picture}};
}

}  // namespace isct
