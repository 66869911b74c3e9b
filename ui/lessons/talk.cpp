#include "ui/lessons/talk.h"

#include <QFileInfo>

#include "core/support/error.h"
#include "ui/controls/file_dialogs.h"

namespace isct {

void Talk::begin(const Lesson& first, const QString& path, const QDateTime& written) {
  lesson = saved_ = first;
  earlier_scenes.assign(first.steps.size(), std::nullopt);
  path_ = path;
  written_ = written;
}

QString Talk::file_name() const { return QFileInfo(path_).fileName(); }

bool Talk::is_in(const QString& path) const {
  return !path.isEmpty() && QFileInfo(path) == QFileInfo(path_);
}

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
  commit_typed_value(*window_);
  const auto done = [=, this, copy = lesson](const QDateTime& written) {
    saved_ = copy;
    path_ = path;
    written_ = written;
    emit saved(path);
  };
  saver_.write(
      path,
      [copy = lesson] {
        try {
          return lesson_bytes(copy);
        } catch (const InputError& error) {
          throw InputError(std::string("the talk is not saved: ") + error.what());
        }
      },
      done, then);
}

bool Talk::may_discard(const Then& retry) {
  return saver_.may_discard(
      is_modified(), "the talk “" + lesson.title + "”", [this](const Then& then) { save(then); },
      retry);
}

}  // namespace isct
