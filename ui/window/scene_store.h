#pragma once

#include <QWidget>

#include "ui/scene/document.h"
#include "ui/scene/opened_file.h"
#include "ui/window/errands.h"

class QMenu;

namespace isct {

/// Opens and saves a document's files, and remembers the recent ones and the last state.
class SceneStore : public QObject {
  Q_OBJECT

 public:
  SceneStore(QWidget* window, Document& document, Errands& errands);

  /// Reads a file in the background, and takes it if it is sound.
  void open(const QString& path);
  void take(const OpenedFile& file);
  void ask_and_open(const QString& title, const QString& filters);

  void save();
  void save_as();
  void reset();

  void list_recent_in(QMenu& menu);

  void keep_last_state();
  void restore_last_state();

 signals:
  void lesson_opened(const isct::Lesson& lesson);
  void finished(const QString& message);
  void failed(const QString& message);

 private:
  void save_to(const QString& path);
  void set_path(const QString& path);
  bool attempt(const std::function<void()>& action);

  QWidget* window_;
  Document& document_;
  Errands& errands_;
  QString path_;  ///< of the .isct file that Save writes
};

}  // namespace isct
