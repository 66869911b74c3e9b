#pragma once

#include <QFrame>

#include "ui/recovery/autosave.h"
#include "ui/storage/scene_store.h"

class QLabel;
class QMenu;

namespace isct {

/// Offers back the work of a window that crashed. No answer to that offer deletes the work.
class RecoveryBar : public QFrame {
  Q_OBJECT

 public:
  RecoveryBar(Autosave& autosave, Document& document, SceneStore& store, LessonDock& lessons,
              BackgroundTasks& tasks);

  /// Offers the files that crashed windows left, one after another.
  void offer_abandoned();

  /// Lists all work that can be recovered, whether or not it has been offered.
  void list_in(QMenu& menu);

 signals:
  void finished(const QString& message);

 private:
  struct RecoveredFile {
    QString path;
    UnsavedWork work;
  };

  void read(const QString& path, const std::function<void(const RecoveredFile&)>& take);
  void offer_next();
  void restore(const RecoveredFile& file);
  void decline();

  Autosave& autosave_;
  Document& document_;
  SceneStore& store_;
  LessonDock& lessons_;
  BackgroundTasks& tasks_;
  QLabel* text_;

  QFileInfoList waiting_;  ///< to be offered, one after another
  RecoveredFile offered_;
};

}  // namespace isct
