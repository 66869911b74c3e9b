#pragma once

#include <QDateTime>

#include "ui/document/lesson.h"

namespace isct {

/// A lesson that is open, where it came from, and the step that is shown or chosen.
struct OpenLesson {
  Lesson lesson{};
  std::size_t step = 0;
  QString path{};
  QDateTime written{};  ///< the file's time when it was read or saved
  bool operator==(const OpenLesson&) const = default;
};

/// The work in the lesson column that no file of the user's holds.
struct LessonWork {
  std::optional<OpenLesson> talk{};
  std::vector<std::optional<Scene>> earlier_scenes{};  ///< as in Talk

  /// The lesson whose step is being shown, if the user has changed that step into `shown_scene`.
  std::optional<OpenLesson> shown{};
  Scene shown_scene{};

  bool operator==(const LessonWork&) const = default;
};

}  // namespace isct
