#pragma once

#include <QDateTime>
#include <QObject>

#include "ui/controls/saver.h"
#include "ui/document/lesson.h"

namespace isct {

/// A lesson that the user is writing, and its file.
class Talk : public QObject {
  Q_OBJECT

 public:
  using Then = Saver::Then;

  Talk(QWidget* window, BackgroundTasks& tasks) : window_(window), saver_(window, tasks) {}

  /// Puts another lesson in this one's place. One with no path has no file yet.
  void begin(const Lesson& first, const QString& path = {}, const QDateTime& written = {});

  /// Counts the talk as unsaved, since its file holds an older version.
  void mark_modified() { saved_ = {}; }
  const QString& path() const { return path_; }
  const QDateTime& written() const { return written_; }

  bool is_modified() const { return lesson != saved_; }
  QString file_name() const;
  bool is_in(const QString& path) const;

  void save(const Then& then = {});
  void save_as(const Then& then = {});

  /// Whether it may be dropped now. If it must be saved first, `retry` runs after that.
  bool may_discard(const Then& retry);

  Lesson lesson;
  /// For each step whose scene the user is changing, the scene that it had before.
  std::vector<std::optional<Scene>> earlier_scenes;

 signals:
  void saved(const QString& path);

 private:
  void save_to(const QString& path, const Then& then);

  QWidget* window_;
  Saver saver_;
  Lesson saved_;
  QString path_;
  QDateTime written_;
};

}  // namespace isct
