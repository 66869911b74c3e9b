#pragma once

#include <QDir>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

#include "ui/document/document.h"
#include "ui/recovery/unsaved_work.h"

namespace isct {

class LessonDock;

/// Keeps a window's unsaved work in a recovery file, which it rewrites in the background every two
/// seconds while the work changes. Each window has a file of its own and holds a lock on it, so a
/// file whose lock is free was left by a crash.
class Autosave : public QObject {
  Q_OBJECT

 public:
  Autosave(QObject* parent, Document& document, const LessonDock& lessons);
  ~Autosave() override;

  /// Starts saving in this folder. The present scene counts as saved.
  void start(const QString& folder);
  /// Says that the window has closed properly. Its recovery file is then removed with this object.
  void finish();

  /// The recovery files that crashed windows left and that are yet to be offered, the newest first.
  QFileInfoList abandoned_files() const;
  /// Stops offering a file at launch, but keeps it among the archived ones. Returns its new path.
  QString archive(const QString& path) const;
  /// The newest first.
  QFileInfoList archived_files() const;

 signals:
  void failed(const QString& message);

 private:
  UnsavedWork unsaved_work() const;
  void save_if_changed();
  void report_failure(const QString& cause);

  const LessonDock& lessons_;
  Scene first_scene_;
  // The user's own scene, which the document sets aside during a lesson.
  Scene own_scene_;
  std::shared_ptr<Origin> own_origin_;

  QDir folder_;
  QString path_;  ///< empty until it has started
  std::optional<QLockFile> lock_;
  std::optional<UnsavedWork> saved_ = UnsavedWork();  ///< nothing after a write has failed
  bool has_reported_failure_ = false;
  bool is_finished_ = false;
  QTimer timer_;
  QThreadPool writer_;
};

}  // namespace isct
