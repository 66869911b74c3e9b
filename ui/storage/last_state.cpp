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

}  // namespace

QString last_state_path() { return state_folder().filePath("last.isct"); }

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

QFileInfoList earlier_states() {
  return state_folder().entryInfoList({"earlier-*.isct"}, QDir::Files, QDir::Name | QDir::Reversed);
}

}  // namespace isct
