#pragma once

#include <QDateTime>
#include <variant>

#include "ui/scene/driver_file.h"
#include "ui/scene/lesson.h"

namespace isct {

struct OpenedFile {
  QString path;
  std::variant<Scene, Lesson, OpenedDriver> content;
  QDateTime written{};  ///< the file's time before it was read
};

/// Opens a scene, an export that carries one, a lesson or a driver's table, whichever the file is.
/// Throws InputError.
OpenedFile open_any(const QString& path);

}  // namespace isct
