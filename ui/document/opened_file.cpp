#include "ui/document/opened_file.h"

#include <QFileInfo>
#include <QRegularExpression>

#include "core/support/error.h"
#include "ui/document/embedding.h"
#include "ui/document/files.h"
#include "ui/document/opened_field.h"
#include "ui/document/scene_file.h"

namespace isct {
namespace {

/// Whether a file is a picture, or a JSON object that does not hold curves or a driver.
bool may_carry_settings(const QString& path) {
  static const QStringList endings = {"isct", "png", "svg"};
  static const QRegularExpression start(R"(\A(\x89PNG|[\xEF\xBB\xBF\xFE\xFF\s]*\{\s*"[^"]*"\s*:))");
  if (endings.contains(ending_of(path))) return true;
  // A look into a pipe would use up its bytes.
  if (!QFileInfo(path).isFile()) return ending_of(path) == u"json";
  QFile file(path);
  if (!file.open(QIODevice::ReadOnly) ||
      !start.match(QString::fromLatin1(file.read(4096).replace('\0', ""))).hasMatch())
    return false;
  try {
    open_table(path);
    return false;
  } catch (const InputError&) {
    // Curves with a fault in them are better explained by their own reader.
    const QByteArray bytes = read_file(path, most_scene_bytes);
    return bytes.contains("\"format\"") ||
           !(bytes.contains("\"coordinates\"") || bytes.contains("\"x\""));
  }
}

OpenedFile open_driver_or_curves(const QString& path) {
  OpenedTable opened;
  std::exception_ptr as_table;
  try {
    if (QFileInfo(path).isFile()) opened.table = open_table(path);
    if (opened.table && !may_hold_curves(*opened.table)) opened.table.reset();
  } catch (const InputError&) {
    as_table = std::current_exception();  // but a walk is no table, and is still a driver
  }
  if (!opened.table) {
    if (as_table && ending_of(path) == u"bln") std::rethrow_exception(as_table);
    return {path, open_driver_file(path)};
  }
  try {
    if (may_hold_driver(*opened.table)) opened.driver = open_driver_file(path);
  } catch (const InputError&) {
    opened.driver.reset();  // which settles the question
  }
  return {path, opened};
}

}  // namespace

std::variant<Scene, Lesson> open_scene_or_lesson(const QString& path) {
  const QByteArray bytes = read_file(path, most_scene_bytes);
  std::variant<Scene, Lesson> content;
  naming_file(path, [&] {
    const QJsonObject json = versioned_json(unwrapped(bytes));
    if (is_lesson(json)) {
      content = lesson_from_json(json);
    } else {
      content = with_settings(defaults_of(json), json);
    }
  });
  return content;
}

OpenedFile open_any(const QString& path) {
  if (looks_like_field(path)) return {path, FieldFile()};
  if (!may_carry_settings(path)) return open_driver_or_curves(path);
  OpenedFile file{path, {}, QFileInfo(path).lastModified()};
  std::visit([&](const auto& content) { file.content = content; }, open_scene_or_lesson(path));
  return file;
}

}  // namespace isct
