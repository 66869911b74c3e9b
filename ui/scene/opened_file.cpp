#include "ui/scene/opened_file.h"

#include <QFile>

#include "ui/scene/files.h"
#include "ui/scene/scene_file.h"

namespace isct {

OpenedFile open_any(const QString& path) {
  static const QStringList scene_endings = {"isct", "png", "svg", "json"};
  QFile file(path);
  const QByteArray start =
      file.open(QIODevice::ReadOnly) ? file.peek(1 << 20).trimmed() : QByteArray();
  const bool is_json =
      start.startsWith('{') || ending_of(path) == u"json" || ending_of(path) == u"isct";
  if (is_json && QByteArray(start).replace('\0', "").contains("\"title\""))
    return {path, open_lesson(path)};
  if (is_json || scene_endings.contains(ending_of(path)) || start.startsWith("\x89PNG"))
    return {path, open_scene(path)};
  return {path, open_driver_file(path)};
}

}  // namespace isct
