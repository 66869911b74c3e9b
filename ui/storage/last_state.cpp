#include "ui/storage/last_state.h"

#include <QDir>
#include <QLockFile>
#include <QStandardPaths>

#include "ui/document/files.h"
#include "ui/document/scene_file.h"

namespace isct {
namespace {

QDir state_folder() { return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation); }

void keep_as_earlier(const QFileInfo& state) {
  constexpr qsizetype most = 9;
  const QString time = state.lastModified().toUTC().toString("yyyyMMdd-HHmmss-zzz");
  QFile file(state.filePath());
  if (!file.rename(state_folder().filePath("earlier-" + time + ".isct")))
    throw Failure("cannot keep " + quoted_path(state.filePath()) + ": " +
                  file.errorString().toStdString());
  for (const QFileInfo& old : earlier_states().mid(most)) QFile::remove(old.filePath());
}

/// The state that is there already may be another window's work, so it joins the earlier states,
/// unless its time is `continued`: that of the state this scene went on from. Throws Failure.
void write_last_state(const Scene& scene, const QDateTime& continued) {
  const QByteArray bytes = scene_bytes(scene);
  state_folder().mkpath(".");
  QLockFile lock(last_state_path() + ".lock");  // at logout all windows close at once
  lock.lock();
  if (QFile there(last_state_path()); there.open(QIODevice::ReadOnly) && there.readAll() == bytes)
    return;
  if (const QFileInfo there(last_state_path()); there.exists() && there.lastModified() != continued)
    keep_as_earlier(there);
  write_file(last_state_path(), bytes);
}

}  // namespace

QString last_state_path() { return state_folder().filePath("last.isct"); }

QFileInfoList earlier_states() {
  return state_folder().entryInfoList({"earlier-*.isct"}, QDir::Files, QDir::Name | QDir::Reversed);
}

void LastState::keep() {
  const bool is_continued = document_.origin() == first_origin_;
  if (is_continued && document_.scene() == restored_.saved) return;
  keeping_ = std::async(
      std::launch::async,
      [scene = document_.scene(), continued = is_continued ? restored_.written : QDateTime()] {
        try {
          write_last_state(scene, continued);
        } catch (const std::exception& error) {
          qWarning("%s", error.what());  // there is no window left to say it in
        }
      });
}

void LastState::restore() {
  const QFileInfo file(last_state_path());
  if (!file.exists()) return;
  const QDateTime written = file.lastModified();
  restored_ = {file.filePath(), open_scene(file.filePath()), written};
  document_.amend([this](Scene& scene) { scene = restored_.saved; });
  first_origin_ = document_.origin();
}

}  // namespace isct
