#include "ui/scene/opened_file.h"

#include <QFileInfo>
#include <QRegularExpression>

#include "ui/scene/embedding.h"
#include "ui/scene/files.h"
#include "ui/scene/scene_file.h"

namespace isct {
namespace {

/// Whether a file is a picture or a JSON object. Mathematica's lists begin with a brace too.
bool carries_settings(const QString& path) {
  static const QStringList endings = {"isct", "png", "svg", "json"};
  static const QRegularExpression start(R"(\A(\x89PNG|[\xEF\xBB\xBF\xFE\xFF\s]*\{\s*"[^"]*"\s*:))");
  if (endings.contains(ending_of(path))) return true;
  QFile file(path);
  // A look into a pipe would use up its bytes.
  return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
         start.match(QString::fromLatin1(file.read(4096).replace('\0', ""))).hasMatch();
}

}  // namespace

OpenedFile open_any(const QString& path) {
  if (!carries_settings(path)) return {path, open_driver_file(path)};
  OpenedFile file{path, {}, QFileInfo(path).lastModified()};
  const QByteArray bytes = read_file(path, most_scene_bytes);
  naming_file(path, [&] {
    const QJsonObject json = versioned_json(unwrapped(bytes));
    if (is_lesson(json)) {
      file.content = lesson_from_json(json);
    } else {
      file.content = with_settings({}, json);
    }
  });
  return file;
}

}  // namespace isct
