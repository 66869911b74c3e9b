#include "ui/document/lesson.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/document/files.h"
#include "ui/document/scene_file.h"
#include "ui/figures/math_text.h"
#include "ui/kinds/experiment.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

void allow_only(const QJsonObject& object, const QStringList& keys) {
  for (const QString& key : object.keys()) {
    if (!keys.contains(key))
      throw InputError("the key " + in_quotes(key.toStdString()) + " is unknown");
  }
}

QString text_at(const QJsonObject& object, const QString& key, bool is_required = false) {
  if ((is_required || object.contains(key)) && !object[key].isString())
    throw InputError("'" + key.toStdString() + "' is missing or is not text");
  const QString text = object[key].toString();
  if (const auto lost = lost_backslash(text)) {
    throw InputError("'" + key.toStdString() + "' has " + lost->command.toStdString() +
                     " with one backslash, which JSON reads as a control character; double each "
                     "backslash");
  }
  return text.trimmed();
}

/// A real tab or line break that `text_at` would take for a command gets a space after it, so that
/// whatever is saved can be opened.
QString storable(QString text) {
  while (const auto lost = lost_backslash(text)) text.insert(lost->place + 1, ' ');
  return text;
}

Scene scene_of(const Scene& base, const QJsonObject& owner) {
  if (!owner.contains("scene")) return base;
  if (!owner["scene"].isObject()) throw InputError("'scene' must be an object of settings");
  return with_settings(base, owner["scene"].toObject());
}

bool names_panels(const QJsonObject& settings) {
  return std::ranges::any_of(settings.keys(), [](const QString& key) {
    return std::ranges::any_of(experiments, [&](const Experiment* kind) {
      return key.section('.', 0, 0) == kind->topic.key;
    });
  });
}

Needs needs_of(const QJsonObject& step) {
  if (!step.contains("controls")) return {step.contains("try"), step.contains("try")};
  const QJsonArray names = step["controls"].toArray();
  const Needs needs{names.contains("strip"), names.contains("bar")};
  if (!step["controls"].isArray() || names.size() != int{needs.strip} + int{needs.bar})
    throw InputError(R"('controls' must be a list of "strip", "bar", both or neither)");
  return needs;
}

Lesson::Step step_from_json(const QJsonObject& json, const Scene& base, bool base_names_panels) {
  allow_only(json, {"title", "text", "formula", "try", "answer", "reference", "controls", "scene"});
  // JSON takes the \f of \frac, or the \t of \tau, for a character of its own.
  if (json["formula"].toString().contains(QRegularExpression("[\\x00-\\x1F]")))
    throw InputError("'formula' has a control character; in JSON, double each backslash");
  return {text_at(json, "text", true),
          text_at(json, "formula"),
          text_at(json, "try"),
          needs_of(json),
          scene_of(base, json),
          text_at(json, "title"),
          text_at(json, "answer"),
          text_at(json, "reference"),
          base_names_panels || names_panels(json["scene"].toObject())};
}

QJsonObject step_json(const Lesson::Step& step) {
  QJsonArray controls;
  if (step.needs.strip) controls << "strip";
  if (step.needs.bar) controls << "bar";
  QJsonObject scene = changed_settings(step.scene);
  if (step.names_panels && !names_panels(scene)) {
    const QString& panel = experiments.front()->topic.key;
    scene[panel] = QJsonObject{{"shown", setting_named(panel + ".shown").get(step.scene)}};
  }
  QJsonObject json{{"text", storable(step.text)}, {"controls", controls}, {"scene", scene}};
  for (const auto& [key, text] : {std::pair("title", step.title),
                                  {"formula", step.formula},
                                  {"try", step.to_try},
                                  {"answer", step.answer},
                                  {"reference", step.reference}}) {
    if (!text.isEmpty()) json[key] = storable(text);
  }
  return json;
}

}  // namespace

void naming_step(std::size_t index, const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    throw InputError("step " + std::to_string(index + 1) + ": " + error.what());
  }
}

bool has_untouched_panels(const Lesson::Step& step) {
  return !step.names_panels && !names_panels(changed_settings(step.scene));
}

Lesson lesson_from_json(const QJsonObject& json) {
  Lesson lesson{text_at(json, "title", true)};
  allow_only(json, {"format", "title", "language", "scene", "steps"});
  lesson.language = text_at(json, "language");
  static const QRegularExpression tag(R"(\A([A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*)?\z)");
  if (!lesson.language.contains(tag))
    codec::refuse("'language'", "a language tag, such as en, he or pt-BR", json["language"]);
  const Scene base = scene_of(defaults_of(json), json);
  const bool base_names_panels = names_panels(json["scene"].toObject());
  for (const auto item : json["steps"].toArray())
    naming_step(lesson.steps.size(), [&] {
      lesson.steps.push_back(step_from_json(item.toObject(), base, base_names_panels));
    });
  if (lesson.steps.empty()) throw InputError("'steps' must be a list of one or more steps");
  return lesson;
}

Lesson open_lesson(const QString& path) {
  const QByteArray bytes = read_file(path, most_scene_bytes);
  Lesson lesson;
  naming_file(path, [&] { lesson = lesson_from_json(versioned_json(bytes)); });
  return lesson;
}

QJsonObject lesson_json(const Lesson& lesson) {
  QJsonArray steps;
  for (const Lesson::Step& step : lesson.steps) steps << step_json(step);
  QJsonObject json{{"format", file_format}, {"title", storable(lesson.title)}, {"steps", steps}};
  if (!lesson.language.isEmpty()) json["language"] = lesson.language;
  return json;
}

QByteArray lesson_bytes(const Lesson& lesson) {
  if (lesson.steps.empty()) throw InputError("the talk has no step yet");
  QByteArray bytes = QJsonDocument(lesson_json(lesson)).toJson();
  if (static_cast<std::size_t>(bytes.size()) > most_scene_bytes)
    throw InputError("the steps' tables and curves come to more than the 256 MB of a lesson file");
  return bytes;
}

}  // namespace isct
