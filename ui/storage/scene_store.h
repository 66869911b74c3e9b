#pragma once

#include "ui/controls/saver.h"
#include "ui/document/document.h"

namespace isct {

/// Saves a document's scene in the background, and shows its name in the window's title. It asks
/// before anything that is unsaved would be lost.
class SceneStore : public QObject {
  Q_OBJECT

 public:
  using Then = Saver::Then;

  SceneStore(QWidget* window, Document& document, BackgroundTasks& tasks);

  void save(const Then& then = {});
  void save_as(const Then& then = {});
  void reset();

  /// Reports a file that has been saved, and lists it among the recent ones.
  void tell_saved(const QString& path);

  /// Whether the user's scene may be left now. If it must be saved first, `retry` runs after that.
  bool may_leave(const Then& retry);
  /// The same for a lesson's step, which may have been saved under a name.
  bool may_leave_step(const Then& retry);

 signals:
  void finished(const QString& message);

 private:
  void save_to(const QString& path, const Then& then);
  bool may_discard(const Then& retry);
  void show_title();

  QWidget* window_;
  Document& document_;
  Saver saver_;
};

}  // namespace isct
