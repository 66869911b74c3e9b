#include "ui/lessons/talk.h"

#include <QFileInfo>
#include "ui/window/file_dialogs.h"

namespace isct {

void Talk::begin(const Lesson& first, const QString& path, const QDateTime& written) {
  lesson = saved_ = first;
  path_ = path;
  written_ = written;
}

QString Talk::file_name() const { return QFileInfo(path_).fileName(); }

void Talk::save(const Then& then) {
  if (saver_.defers([=, this] { save(then); })) return;
  if (path_.isEmpty()) return save_as(then);
  if (saver_.may_replace(path_, written_)) save_to(path_, then);
}

void Talk::save_as(const Then& then) {
  if (saver_.defers([=, this] { save_as(then); })) return;
  const QString stem = path_.isEmpty() ? "talk" : QFileInfo(path_).completeBaseName();
  if (const QString path = ask_where_to_write(window_, "Save the talk", stem, {"json"});
      !path.isEmpty())
    save_to(path, then);
}

void Talk::save_to(const QString& path, const Then& then) {
  const auto done = [=, this, copy = lesson](const QDateTime& written) {
    saved_ = copy;
    path_ = path;
    written_ = written;
    emit saved(path);
  };
  saver_.write(
      path, [copy = lesson] { return lesson_bytes(copy); }, done, then);
}

bool Talk::may_discard(const Then& retry) {
  return saver_.may_discard(
      is_modified(), "the talk “" + lesson.title + "”", [this](const Then& then) { save(then); },
      retry);
}

}  // namespace isct
