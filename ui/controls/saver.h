#pragma once

#include <QDateTime>

#include "ui/controls/background_tasks.h"

namespace isct {

/// Applies a value that is typed into the focused field but not yet entered, so that it is saved.
void commit_typed_value(const QWidget& window);

/// Writes one of the user's files in the background, and holds back what must wait for that.
class Saver {
 public:
  using Then = std::function<void()>;

  Saver(QWidget* window, BackgroundTasks& tasks) : window_(window), tasks_(tasks) {}

  /// Whether a file is being written. If so, `retry` runs once that has succeeded.
  bool defers(const Then& retry);

  /// Whether a file may be written again. It asks if that has changed since the time `written`.
  bool may_replace(const QString& path, const QDateTime& written) const;

  /// Whether work may be dropped now. If it `is_modified` the user is asked, and may have it saved:
  /// `save` then gets `retry` to run afterwards.
  bool may_discard(bool is_modified, const QString& name,
                   const std::function<void(const Then&)>& save, const Then& retry);

  /// `bytes` runs in the background. `done` hears the file's new time, and `then` runs after it.
  void write(const QString& path, const std::function<QByteArray()>& bytes,
             const std::function<void(const QDateTime&)>& done, const Then& then);

 private:
  QWidget* window_;
  BackgroundTasks& tasks_;
  bool is_saving_ = false;
  std::vector<Then> waiting_;
};

}  // namespace isct
