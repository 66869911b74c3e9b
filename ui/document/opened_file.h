#pragma once

#include <QDateTime>
#include <variant>

#include "ui/document/curve_files.h"
#include "ui/document/driver_file.h"
#include "ui/document/lesson.h"

namespace isct {

/// A table that may hold curves. If it can be read as a driver too, the user must say which it is.
struct OpenedTable {
  std::shared_ptr<Table> table;
  std::optional<OpenedDriver> driver{};
};

/// A file that is to be opened as a field, which may bring a question of its own.
struct FieldFile {};

struct OpenedFile {
  QString path;
  std::variant<Scene, Lesson, OpenedDriver, OpenedTable, FieldFile> content;
  QDateTime written{};  ///< the file's time before it was read
};

/// Opens a scene, an export that carries one, a lesson, a table or a field, whichever the file is.
/// Throws InputError.
OpenedFile open_any(const QString& path);

/// For a file that must be one of these two. Throws InputError.
std::variant<Scene, Lesson> open_scene_or_lesson(const QString& path);

}  // namespace isct
