#include "ui/scene/lesson.h"

#include <QDir>
#include <QJsonArray>

#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/scene/files.h"
#include "ui/scene/scene_file.h"

namespace isct {
namespace {

void allow_only(const QJsonObject& object, const QStringList& keys) {
  for (const QString& key : object.keys()) {
    if (!keys.contains(key))
      throw InputError("the key " + in_quotes(key.toStdString()) + " is unknown");
  }
}

QString required_text(const QJsonObject& object, const QString& key) {
  QString text = object[key].toString().trimmed();
  if (text.isEmpty()) throw InputError("'" + key.toStdString() + "' is missing or is not text");
  return text;
}

Scene scene_of(const Scene& base, const QJsonObject& owner) {
  if (!owner.contains("scene")) return base;
  if (!owner["scene"].isObject()) throw InputError("'scene' must be an object of settings");
  QJsonObject settings = owner["scene"].toObject();
  settings.remove("format");  // so that a whole .isct file can be pasted in
  return with_settings(base, settings);
}

}  // namespace

Lesson lesson_from_json(const QJsonObject& json) {
  Lesson lesson{required_text(json, "title"), {}};
  allow_only(json, {"title", "scene", "steps"});
  const Scene base = scene_of({}, json);
  for (const auto item : json["steps"].toArray()) {
    try {
      const QJsonObject step = item.toObject();
      allow_only(step, {"text", "try", "scene"});
      lesson.steps.push_back({required_text(step, "text"),
                              step.contains("try") ? required_text(step, "try") : "",
                              scene_of(base, step)});
    } catch (const InputError& error) {
      throw InputError("step " + std::to_string(lesson.steps.size() + 1) + ": " + error.what());
    }
  }
  if (lesson.steps.empty()) throw InputError("'steps' must be a list of one or more steps");
  return lesson;
}

Lesson open_lesson(const QString& path) {
  const QByteArray bytes = read_file(path, most_scene_bytes);
  Lesson lesson;
  naming_file(path, [&] { lesson = lesson_from_json(versioned_json(bytes)); });
  return lesson;
}

std::vector<Lesson> built_in_lessons() {
  std::vector<Lesson> lessons;
  for (const QFileInfo& file : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
    lessons.push_back(open_lesson(file.filePath()));
  }
  return lessons;
}

}  // namespace isct
