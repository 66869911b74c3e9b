#include "ui/window/scene_store.h"

#include <QDir>
#include <QMenu>
#include <QSettings>
#include <QStandardPaths>

#include "ui/controls/banner.h"
#include "ui/export/output.h"
#include "ui/scene/files.h"
#include "ui/scene/scene_file.h"
#include "ui/window/exporter.h"

namespace isct {
namespace {

QString last_state_path() {
  return QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation))
      .filePath("last.isct");
}

void add_to_recent(const QString& path) {
  constexpr qsizetype most = 9;
  QSettings settings;
  QStringList recent = settings.value("recent").toStringList();
  recent.prepend(QFileInfo(path).absoluteFilePath());
  recent.removeDuplicates();
  settings.setValue("recent", recent.mid(0, most));
}

}  // namespace

SceneStore::SceneStore(QWidget* window, Document& document, Errands& errands)
    : window_(window), document_(document), errands_(errands) {
  set_path({});
}

bool SceneStore::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const std::runtime_error& error) {
    emit failed(QString::fromUtf8(error.what()));
    return false;
  }
}

void SceneStore::set_path(const QString& path) {
  path_ = path;
  window_->setWindowTitle((path.isEmpty() ? "" : QFileInfo(path).fileName() + " – ") +
                          "ISCT Explorer");
}

void SceneStore::open(const QString& path) {
  errands_.run("Opening " + QFileInfo(path).fileName(), [=, this](const Task& task) {
    task.deliver([this, file = open_any(path)] { take(file); });
  });
}

void SceneStore::ask_and_open(const QString& title, const QString& filters) {
  if (const QString path = ask_what_to_open(window_, title, filters); !path.isEmpty()) open(path);
}

void SceneStore::take(const OpenedFile& file) {
  add_to_recent(file.path);
  if (const auto* lesson = std::get_if<Lesson>(&file.content)) return emit lesson_opened(*lesson);
  if (const auto* scene = std::get_if<Scene>(&file.content)) {
    document_.replace("opening " + QFileInfo(file.path).fileName(), *scene);
    return set_path(ending_of(file.path) == u"isct" ? file.path : QString());
  }
  const OpenedDriver& driver = std::get<OpenedDriver>(file.content);
  document_.edit("driver", [&](Scene& scene) {
    scene.curve.file = driver.file;
    scene.take_driver(DriverKind::file);
  });
  // Say how the file was understood, so that a misreading cannot go unseen.
  emit finished(as_sentence(driver.reading));
}

void SceneStore::save() { path_.isEmpty() ? save_as() : save_to(path_); }

void SceneStore::save_as() {
  const QString stem = path_.isEmpty() ? "scene" : QFileInfo(path_).completeBaseName();
  if (const QString path = ask_where_to_write(window_, "Save scene", stem, {"isct"});
      !path.isEmpty())
    save_to(path);
}

void SceneStore::save_to(const QString& path) {
  attempt([&] {
    check_output(path, {"isct"});
    write_file(path, scene_bytes(document_.scene()));
    set_path(path);
    add_to_recent(path);
    emit finished("Saved " + path);
  });
}

void SceneStore::reset() {
  document_.replace("reset", {});
  set_path({});
}

void SceneStore::list_recent_in(QMenu& menu) {
  menu.clear();
  for (const QString& path : QSettings().value("recent").toStringList()) {
    const QString number = QString("&%1  ").arg(menu.actions().size() + 1);
    menu.addAction(number + QString(path).replace('&', "&&"), this, [=, this] { open(path); });
  }
  if (menu.isEmpty()) menu.addAction("No recent files")->setEnabled(false);
}

void SceneStore::keep_last_state() {
  QDir().mkpath(QFileInfo(last_state_path()).path());
  attempt([&] { write_file(last_state_path(), scene_bytes(document_.scene())); });
}

void SceneStore::restore_last_state() {
  const QString path = last_state_path();
  if (!QFile::exists(path)) return;
  const bool is_read =
      attempt([&] { document_.amend([last = open_scene(path)](Scene& scene) { scene = last; }); });
  // It may be a newer version's, and is about to be written over.
  if (!is_read) QFile::copy(path, path + ".unread");
}

}  // namespace isct
