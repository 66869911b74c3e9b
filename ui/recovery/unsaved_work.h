#pragma once
// What a window would lose in a crash, and the recovery file that holds it.

#include "ui/lessons/lesson_work.h"

namespace isct {

struct UnsavedWork {
  std::optional<Scene> scene{};  ///< the user's own, even while a lesson is shown in its place
  QString scene_path{};          ///< the file that the scene belongs to, if any
  QDateTime scene_written{};
  LessonWork lessons{};

  bool empty() const { return !scene && !lessons.talk && !lessons.shown; }
  /// Names the parts for the user: "the talk “Roughness” and your drawing".
  QString description() const;
  bool operator==(const UnsavedWork&) const = default;
};

QByteArray recovery_bytes(const UnsavedWork& work);

/// Both throw InputError.
UnsavedWork work_from_bytes(const QByteArray& bytes);
UnsavedWork open_recovery_file(const QString& path);

}  // namespace isct
