#include "ui/recovery/unsaved_work.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QLocale>

#include "core/support/error.h"
#include "ui/document/files.h"
#include "ui/document/scene_file.h"
#include "ui/kinds/source.h"

namespace isct {
namespace {

QString time_text(const QDateTime& time) { return time.toUTC().toString(Qt::ISODateWithMs); }

QDateTime time_from(const QJsonValue& text) {
  return QDateTime::fromString(text.toString(), Qt::ISODateWithMs);
}

Scene scene_from(const QJsonValue& settings, const QJsonObject& file) {
  if (!settings.isObject()) throw InputError("a scene is missing from it");
  return with_settings(defaults_of(file), settings.toObject());
}

QJsonObject open_lesson_json(const OpenLesson& open) {
  return {{"lesson", lesson_json(open.lesson)},
          {"step", static_cast<int>(open.step)},
          {"path", open.path.isEmpty() ? QString() : QFileInfo(open.path).absoluteFilePath()},
          {"written", time_text(open.written)}};
}

OpenLesson open_lesson_from(const QJsonValue& json, const QJsonObject& file) {
  QJsonObject written = json["lesson"].toObject();
  written["format"] = file["format"];
  const Lesson lesson = lesson_from_json(written);
  const int step = std::clamp(json["step"].toInt(), 0, static_cast<int>(lesson.steps.size()) - 1);
  return {lesson, static_cast<std::size_t>(step), json["path"].toString(),
          time_from(json["written"])};
}

UnsavedWork work_from(const QJsonObject& json) {
  UnsavedWork work;
  if (const QJsonValue scene = json["own_scene"]; !scene.isUndefined())
    work = {scene_from(scene["settings"], json), scene["path"].toString(),
            time_from(scene["written"])};
  if (const QJsonValue talk = json["talk"]; !talk.isUndefined()) {
    work.lessons.talk = open_lesson_from(talk, json);
    for (const auto scene : talk["earlier_scenes"].toArray())
      work.lessons.earlier_scenes.push_back(
          scene.isNull() ? std::nullopt : std::optional(scene_from(scene, json)));
    work.lessons.earlier_scenes.resize(work.lessons.talk->lesson.steps.size());
  }
  if (const QJsonValue shown = json["shown"]; !shown.isUndefined()) {
    work.lessons.shown = open_lesson_from(shown, json);
    work.lessons.shown_scene = scene_from(shown["scene"], json);
  }
  if (work.empty()) throw InputError("it holds no scene and no talk");
  return work;
}

QString quoted_title(const OpenLesson& open) {
  constexpr qsizetype longest = 60;
  const QString title = open.lesson.title.simplified();
  return "“" + (title.size() > longest ? title.left(longest) + "…" : title) + "”";
}

}  // namespace

QString UnsavedWork::description() const {
  QStringList parts;
  if (lessons.talk) parts << "the talk " + quoted_title(*lessons.talk);
  if (lessons.shown)
    parts << QString("your changes to step %1 of ").arg(lessons.shown->step + 1) +
                 quoted_title(*lessons.shown);
  if (scene && !scene_path.isEmpty()) {
    parts << "your changes to " + QFileInfo(scene_path).fileName();
  } else if (scene) {
    parts << source_of(scene->curve).unsaved_name;
  }
  return QLocale(QLocale::English).createSeparatedList(parts);
}

QByteArray recovery_bytes(const UnsavedWork& work) {
  QJsonObject json{{"format", file_format}};
  if (work.scene) {
    json["own_scene"] = QJsonObject{
        {"settings", changed_settings(*work.scene)},
        {"path",
         work.scene_path.isEmpty() ? QString() : QFileInfo(work.scene_path).absoluteFilePath()},
        {"written", time_text(work.scene_written)}};
  }
  if (work.lessons.talk) {
    QJsonArray earlier;
    for (const std::optional<Scene>& scene : work.lessons.earlier_scenes)
      earlier << (scene ? QJsonValue(changed_settings(*scene)) : QJsonValue());
    QJsonObject talk = open_lesson_json(*work.lessons.talk);
    talk["earlier_scenes"] = earlier;
    json["talk"] = talk;
  }
  if (work.lessons.shown) {
    QJsonObject shown = open_lesson_json(*work.lessons.shown);
    shown["scene"] = changed_settings(work.lessons.shown_scene);
    json["shown"] = shown;
  }
  return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

UnsavedWork work_from_bytes(const QByteArray& bytes) { return work_from(versioned_json(bytes)); }

UnsavedWork open_recovery_file(const QString& path) {
  const QByteArray bytes = read_file(path, 4 * most_scene_bytes);
  UnsavedWork work;
  naming_file(path, [&] { work = work_from_bytes(bytes); });
  return work;
}

}  // namespace isct
