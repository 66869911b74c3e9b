#pragma once

#include <QThreadPool>
#include <QTimer>
#include <map>
#include <set>

#include "ui/document/lesson.h"

namespace isct {

/// What the user has made of lessons' steps, such as a drawing. Each step's scene can also be kept
/// in a file of its own, so two windows overwrite each other only when both change the same step.
class StepChanges : public QObject {
  Q_OBJECT

 public:
  /// A step of a lesson. The `path` of the lesson's file is empty for the course.
  struct Place {
    const Lesson& lesson;
    QString path;
    std::size_t step;
  };

  StepChanges();
  ~StepChanges() override;

  /// Reads the changes of earlier launches from this folder, and from now on writes changes there.
  /// Both happen in the background.
  void keep_in(const QString& folder, const std::vector<Lesson>& course);

  /// The step's scene as the user left it, or as it is written. A change no longer applies once the
  /// lesson's author has rewritten the step's scene.
  const Scene& scene_of(const Place& place) const;

  /// Notes a step's present scene. It is kept for later launches only if it `is_lasting`.
  void record(const Place& place, const Scene& scene, bool is_lasting);
  void clear() { changes_.clear(); }

 signals:
  void loaded();
  void failed(const QString& message);

 private:
  struct Change {
    Scene written;
    Scene changed;
    bool is_lasting = true;
  };

  void write_pending();

  std::map<QString, Change> changes_;  ///< by the name of the step's file
  std::set<QString> pending_;          ///< the files that are out of date
  QString folder_;
  QTimer delay_;
  QThreadPool worker_;  ///< last, so that its work ends before the other members go
};

}  // namespace isct
