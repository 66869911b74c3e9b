#pragma once

#include <QJsonObject>
#include <QString>
#include <functional>
#include <vector>

#include "ui/scene/scene.h"

namespace isct {

/// The controls that stay on show while a step is presented.
struct Needs {
  bool strip = false;  ///< κ, the seed and the source
  bool bar = false;    ///< the view's own, under the picture
  bool operator==(const Needs&) const = default;
};

/// A guided tour. docs/lessons.md describes its file.
struct Lesson {
  struct Step {
    QString text{};
    QString formula{};
    QString to_try{};
    Needs needs{};
    Scene scene{};  ///< its subject gets the room
    QString title{};
    QString answer{};  ///< hidden until it is asked for
    QString reference{};
    bool names_panels = true;  ///< false if its file has no setting of any panel

    bool has_words() const {
      return !(title + text + formula + to_try + answer + reference).trimmed().isEmpty();
    }
    bool operator==(const Step&) const = default;
  };

  QString title{};
  std::vector<Step> steps{};  ///< in a file, at least one
  QString language{};         ///< a tag such as "he", for screen readers; empty means English
  bool operator==(const Lesson&) const = default;
};

/// Whether a step's panels are only those that the window starts with, since no one has set them.
bool has_untouched_panels(const Lesson::Step& step);

/// Both throw InputError.
Lesson lesson_from_json(const QJsonObject& json);
Lesson open_lesson(const QString& path);

/// The inverse of `lesson_from_json`.
QJsonObject lesson_json(const Lesson& lesson);

/// Throws InputError if the file could not be opened again.
QByteArray lesson_bytes(const Lesson& lesson);

/// Puts the step's number before the message of any InputError.
void naming_step(std::size_t index, const std::function<void()>& work);

}  // namespace isct
