#include "ui/storage/scene_store.h"

#include <QFileInfo>

#include "ui/controls/bound.h"
#include "ui/controls/file_dialogs.h"
#include "ui/document/scene_file.h"
#include "ui/storage/recent_files.h"

namespace isct {

SceneStore::SceneStore(QWidget* window, Document& document, BackgroundTasks& tasks)
    : window_(window), document_(document), saver_(window, tasks) {
  follow(document, this, [this](const Scene&) { show_title(); });
}

void SceneStore::show_title() {
  const QString& path = document_.origin()->path;
  // Qt puts the platform's mark for unsaved changes in the place of [*], and reads two as the text.
  const QString name = QFileInfo(path).fileName().replace("[*]", "[*][*]");
  window_->setWindowTitle((path.isEmpty() ? "" : name + "[*] – ") + "ISCT Explorer");
  window_->setWindowModified(document_.is_modified());
}

void SceneStore::reset() {
  if (may_leave([this] { reset(); })) document_.replace("reset", first_launch_scene());
}

bool SceneStore::may_leave(const Then& retry) {
  if (!may_leave_step(retry)) return false;
  document_.give_back();
  return may_discard(retry);
}

bool SceneStore::may_leave_step(const Then& retry) {
  return !document_.is_borrowing() || may_discard(retry);
}

bool SceneStore::may_discard(const Then& retry) {
  return saver_.may_discard(
      document_.is_modified(), QFileInfo(document_.origin()->path).fileName(),
      [this](const Then& then) { save(then); }, retry);
}

void SceneStore::save(const Then& then) {
  if (saver_.defers([=, this] { save(then); })) return;
  const Origin& origin = *document_.origin();
  if (origin.path.isEmpty()) return save_as(then);
  if (!saver_.may_replace(origin.path, origin.written))
    return emit finished("Not saved. File > Save scene as keeps both versions.");
  save_to(origin.path, then);
}

void SceneStore::save_as(const Then& then) {
  const QString& named = document_.origin()->path;
  const QString stem = named.isEmpty() ? "scene" : QFileInfo(named).completeBaseName();
  if (const QString path = ask_where_to_write(window_, "Save scene", stem, {"isct"});
      !path.isEmpty())
    save_to(path, then);
}

void SceneStore::save_to(const QString& path, const Then& then) {
  if (saver_.defers([=, this] { save_to(path, then); })) return;
  commit_typed_value(*window_);
  const Scene scene = document_.scene();
  const auto done = [=, this, origin = document_.origin()](const QDateTime& written) {
    *origin = {path, scene, written};
    show_title();
    tell_saved(path);
  };
  saver_.write(
      path, [scene] { return scene_bytes(scene); }, done, then);
}

void SceneStore::tell_saved(const QString& path) {
  add_to_recent(path);
  emit finished("Saved " + path);
}

}  // namespace isct
