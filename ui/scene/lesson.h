#pragma once

#include <QJsonObject>
#include <QString>
#include <vector>

#include "ui/scene/scene.h"

namespace isct {

/// A guided tour. docs/lessons.md describes its file.
struct Lesson {
  struct Step {
    QString text;
    QString to_try;
    Scene scene;
  };

  QString title;
  std::vector<Step> steps;  ///< at least one
};

/// Both throw InputError.
Lesson lesson_from_json(const QJsonObject& json);
Lesson open_lesson(const QString& path);

std::vector<Lesson> built_in_lessons();

}  // namespace isct
