#pragma once

#include <QWidget>
#include <future>

#include "ui/controls/background_tasks.h"
#include "ui/controls/saver.h"
#include "ui/document/document.h"
#include "ui/document/opened_file.h"

class QMenu;

namespace isct {

/// Opens and saves a document's files in the background, and remembers the recent ones and the last
/// state. It asks before anything that is unsaved would be lost.
class SceneStore : public QObject {
  Q_OBJECT

 public:
  using Then = std::function<void()>;

  SceneStore(QWidget* window, Document& document, BackgroundTasks& tasks);

  /// Reads a file, and takes it if it is sound.
  void open(const QString& path);
  void take(const OpenedFile& file);
  void ask_and_open(const QString& title, const QString& filters);
  void open_curves(const QStringList& paths);
  void open_fields(const QStringList& paths, const QString& array = {});
  /// Opens several files or a folder as curves or as fields, whichever they hold.
  void open_many(const QStringList& paths);
  void ask_for_fields();
  /// Asks for the file or files that a source needs.
  void ask_for_file_of(DriverKind source);
  void save(const Then& then = {});
  void save_as(const Then& then = {});
  void reset();

  /// Reports a file that has been saved, and lists it among the recent ones.
  void tell_saved(const QString& path);
  void list_recent_in(QMenu& menu);

  /// Whether the user's scene may be left now. If it must be saved first, `retry` runs after that.
  bool may_leave(const Then& retry);
  /// The same for a lesson's step, which may have been saved under a name.
  bool may_leave_step(const Then& retry);

  void keep_last_state();
  void restore_last_state();

 signals:
  void lesson_opened(const isct::OpenedFile& file);
  void finished(const QString& message);
  void failed(const QString& message);

 private:
  void save_to(const QString& path, const Then& then);
  bool may_discard(const Then& retry);
  void show_title();

  QWidget* window_;
  Document& document_;
  BackgroundTasks& tasks_;
  Saver saver_{window_, tasks_};

  // The last state as it was restored, and the origin of all scenes that go on from it.
  Origin restored_;
  std::shared_ptr<Origin> first_origin_;
  std::future<void> keeping_;  // waits for the last state to be written, once the window is gone
};

}  // namespace isct
