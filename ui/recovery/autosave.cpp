#include "ui/recovery/autosave.h"

#include <QUuid>

#include "ui/controls/bound.h"
#include "ui/document/files.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/lessons/scene_changes.h"

namespace isct {

Autosave::Autosave(QObject* parent, Document& document, const LessonDock& lessons)
    : QObject(parent), lessons_(lessons) {
  timer_.setInterval(2000);
  connect(&timer_, &QTimer::timeout, this, &Autosave::save_if_changed);
  follow(document, this, [&document, this](const Scene& scene) {
    if (document.is_borrowing()) return;
    own_scene_ = scene;
    own_origin_ = document.origin();
  });
}

Autosave::~Autosave() {
  writer_.waitForDone();
  if (is_finished_ && !path_.isEmpty()) QFile::remove(path_);
}

void Autosave::start(const QString& folder) {
  folder_.setPath(folder);
  path_ = folder_.filePath("unsaved-" + QUuid::createUuid().toString(QUuid::Id128) + ".json");
  lock_.emplace(path_ + ".lock");
  first_scene_ = own_scene_;
  timer_.start();
}

void Autosave::finish() {
  timer_.stop();
  is_finished_ = true;
}

UnsavedWork Autosave::unsaved_work() const {
  const Origin& origin = *own_origin_;
  if (!differs_by_edits(own_scene_, origin.path.isEmpty() ? first_scene_ : origin.saved))
    return {.lessons = lessons_.unsaved_work()};
  return {own_scene_, origin.path, origin.written, lessons_.unsaved_work()};
}

void Autosave::save_if_changed() {
  if (writer_.activeThreadCount() > 0) return;
  const UnsavedWork work = unsaved_work();
  if (work == saved_) return;
  saved_ = work;
  writer_.start([this, work, folder = folder_.path()] {
    try {
      // The lock is held only while there is a file, so that a crash leaves no lock without one.
      if (work.empty()) {
        QFile::remove(path_);
        return lock_->unlock();
      }
      QDir(folder).mkpath(".");
      if (!lock_->isLocked() && !lock_->tryLock(0))
        throw Failure("cannot write in the folder " + quoted_path(folder));
      write_file(path_, recovery_bytes(work));
    } catch (const std::exception& error) {
      QMetaObject::invokeMethod(this,
                                [this, cause = QString(error.what())] { report_failure(cause); });
    }
  });
}

/// The write is tried again and again, but the user is told only once.
void Autosave::report_failure(const QString& cause) {
  saved_.reset();
  if (!std::exchange(has_reported_failure_, true))
    emit failed("your work is not being saved automatically: " + cause);
}

QFileInfoList Autosave::abandoned_files() const {
  if (path_.isEmpty()) return {};
  QFileInfoList files = folder_.entryInfoList({"unsaved-*.json"}, QDir::Files, QDir::Time);
  files.removeIf([](const QFileInfo& file) {
    QLockFile lock(file.filePath() + ".lock");
    // Qt cannot ask whether a process of another computer is running, and goes by the lock's age
    // instead. Any age will do, because Qt never breaks a lock that the file system says is held.
    lock.setStaleLockTime(1);
    return !lock.tryLock(0);
  });
  return files;
}

QString Autosave::archive(const QString& path) const {
  constexpr qsizetype most = 20;
  const QString name = QFileInfo(path).fileName();
  if (!name.startsWith("unsaved-")) return path;
  QString archived = folder_.filePath("archived-" + name.section('-', 1));
  // This fails if another window has archived the file already, which is as good.
  QFile::rename(path, archived);
  for (const QFileInfo& old : archived_files().mid(most)) {
    if (old != QFileInfo(archived)) QFile::remove(old.filePath());
  }
  return archived;
}

QFileInfoList Autosave::archived_files() const {
  if (path_.isEmpty()) return {};
  return folder_.entryInfoList({"archived-*.json"}, QDir::Files, QDir::Time);
}

}  // namespace isct
