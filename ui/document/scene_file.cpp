#include "ui/document/scene_file.h"

#include <QRegularExpression>

#include "core/support/error.h"
#include "core/tables/encoding.h"
#include "ui/codecs/codecs.h"
#include "ui/document/files.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

QJsonObject grouped_settings(const Scene& scene, bool with_defaults) {
  const Scene defaults;
  QJsonObject json;
  for (const Setting& each : all_settings()) {
    if (!with_defaults && each.is_same(scene, defaults)) continue;
    const QStringList place = each.key.split('.');
    QJsonObject group = json[place.front()].toObject();
    group[place.back()] = each.get(scene);
    json[place.front()] = place.size() == 1 ? group[place.back()] : QJsonValue(group);
  }
  return json;
}

/// Puts each number from 2⁵³ on in quotation marks. Qt would round it to a double, and a seed must
/// not change; the settings read numbers from strings just as well.
QByteArray with_long_numbers_quoted(const QByteArray& json) {
  const std::string_view text(json.begin(), json.end());
  std::vector<std::size_t> marks;
  for (std::size_t at = 0; (at = text.find_first_of("\"-0123456789", at)) < text.size();) {
    const std::size_t begin = at;
    if (text[at] == '"') {
      for (++at; at < text.size() && text[at] != '"'; ++at) at += text[at] == '\\' ? 1 : 0;
      ++at;
      continue;
    }
    at = std::min(text.find_first_not_of("+-.eE0123456789", at), text.size());
    if (std::abs(read_plain_number(text.substr(begin, at - begin)).value_or(0)) >= 0x1p53)
      marks.insert(marks.end(), {begin, at});
  }
  if (marks.empty()) return json;
  QByteArray quoted;
  std::size_t copied = 0;
  for (const std::size_t mark : marks) {
    quoted.append(text.substr(copied, mark - copied)).append('"');
    copied = mark;
  }
  return quoted.append(text.substr(copied));
}

/// Qt reads \sqrt as "sqrt", where JSON allows no such escape.
void refuse_lone_backslash(const QByteArray& json) {
  for (qsizetype at = json.indexOf('\\'); at >= 0; at = json.indexOf('\\', at + 2)) {
    static const QRegularExpression escape(R"(^(["\\/bfnrt]|u[0-9a-fA-F]{4}|$))");
    if (!QString::fromLatin1(json.mid(at + 1, 5)).contains(escape))
      throw InputError("line " + std::to_string(json.left(at).count('\n') + 1) +
                       " has a lone backslash; in JSON, double each backslash");
  }
}

}  // namespace

QByteArray scene_bytes(const Scene& scene, QJsonDocument::JsonFormat format) {
  QJsonObject json = grouped_settings(scene, true);
  json["format"] = file_format;
  return QJsonDocument(json).toJson(format);
}

QJsonObject changed_settings(const Scene& scene) { return grouped_settings(scene, false); }

QJsonObject versioned_json(const QByteArray& bytes) {
  const QByteArray text = with_long_numbers_quoted(QByteArray::fromStdString([&] {
    try {
      return decoded_text({bytes.begin(), bytes.end()});
    } catch (const InputError&) {
      throw InputError("it is damaged, or not an isct file");
    }
  }()));
  if (!text.trimmed().startsWith('{')) throw InputError("it is not an isct file");
  QJsonParseError error{};
  QJsonObject json = QJsonDocument::fromJson(text, &error).object();
  if (error.error != QJsonParseError::NoError) {
    if (error.error == QJsonParseError::IllegalEscapeSequence) refuse_lone_backslash(text);
    throw InputError("it is damaged or cut short at line " +
                     std::to_string(text.left(error.offset).count('\n') + 1) + " (" +
                     error.errorString().toStdString() + ")");
  }
  const QJsonValue given = json.value("format");
  if (given.isUndefined()) throw InputError("it has no format number, so it is not an isct file");
  const double format = read_number(codec::text_of(given)).value_or(0);
  if (format > file_format) {
    throw InputError("it has format " + codec::text_of(given) + ", and this version reads up to " +
                     std::to_string(file_format) + "; update isct");
  }
  if (format < 1 || format != std::floor(format))
    codec::refuse("its format", "a whole number from 1 to " + std::to_string(file_format), given);
  json["format"] = format;
  if (format > 1) refuse_lone_backslash(text);
  return json;
}

Scene defaults_of(const QJsonObject& file) {
  Scene scene;
  if (file["format"].toInt(file_format) < 4) scene.network.walk_steps = 10;
  return scene;
}

Scene with_settings(Scene scene, QJsonObject settings) {
  settings.remove("format");
  for (auto entry = settings.constBegin(); entry != settings.constEnd(); ++entry) {
    if (!entry->isObject() || find_setting(entry.key()) != nullptr) {
      setting_named(entry.key()).set(scene, entry.value());
      continue;
    }
    const QJsonObject group = entry->toObject();
    for (auto inner = group.begin(); inner != group.end(); ++inner) {
      setting_named(entry.key() + '.' + inner.key()).set(scene, inner.value());
    }
  }
  check_combination(scene);
  return scene;
}

bool is_lesson(const QJsonObject& json) {
  return json.contains("title") || json["steps"].isArray();
}

Scene scene_from_bytes(const QByteArray& bytes) {
  const QJsonObject json = versioned_json(unwrapped(bytes));
  if (is_lesson(json)) throw InputError("it is a lesson, not a scene");
  return with_settings(defaults_of(json), json);
}

Scene open_scene(const QString& path) {
  const QByteArray bytes = read_file(path, most_scene_bytes);
  Scene scene;
  naming_file(path, [&] { scene = scene_from_bytes(bytes); });
  return scene;
}

}  // namespace isct
