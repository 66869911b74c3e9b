#include "ui/storage/scene_store.h"

#include <QInputDialog>
#include <QMenu>
#include <QSettings>

#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/controls/file_dialogs.h"
#include "ui/document/files.h"
#include "ui/document/opened_field.h"
#include "ui/document/scene_file.h"
#include "ui/storage/last_state.h"
#include "ui/storage/opener.h"

namespace isct {
namespace {

void add_to_recent(const QString& path) {
  constexpr qsizetype most = 9;
  QSettings settings;
  QStringList recent = settings.value("recent").toStringList();
  recent.prepend(QFileInfo(path).absoluteFilePath());
  recent.removeDuplicates();
  settings.setValue("recent", recent.mid(0, most));
}

QString file_name(const QString& path) { return QFileInfo(path).fileName(); }

std::optional<QString> ask_for_array(QWidget* window, const std::vector<std::string>& names) {
  QStringList choices;
  for (const std::string& name : names) choices << QString::fromStdString(name);
  bool is_chosen = false;
  const QString choice = QInputDialog::getItem(window, "Open a field",
                                               "The file has several arrays. Which is the field?",
                                               choices, 0, false, &is_chosen);
  return is_chosen ? std::optional(choice) : std::nullopt;
}

}  // namespace

SceneStore::SceneStore(QWidget* window, Document& document, BackgroundTasks& tasks)
    : window_(window), document_(document), tasks_(tasks) {
  follow(document, this, [this](const Scene&) { show_title(); });
}

void SceneStore::show_title() {
  const QString& path = document_.origin()->path;
  // Qt puts the platform's mark for unsaved changes in the place of [*], and reads two as the text.
  const QString name = file_name(path).replace("[*]", "[*][*]");
  window_->setWindowTitle((path.isEmpty() ? "" : name + "[*] – ") + "ISCT Explorer");
  window_->setWindowModified(document_.is_modified());
}

void SceneStore::open(const QString& path) {
  tasks_.run("Opening " + file_name(path), [=, this](const Task& task) {
    task.deliver([this, file = open_any(path)] { take(file); });
  });
}

void SceneStore::ask_and_open(const QString& title, const QString& filters) {
  if (const QString path = ask_what_to_open(window_, title, filters); !path.isEmpty()) open(path);
}

void SceneStore::open_curves(const QStringList& paths) {
  if (paths.empty()) return;
  tasks_.run("Opening " + file_name(paths.front()), [=, this](const Task& task) {
    const FileList files = with_folders_expanded(paths);
    task.deliver([=, this, table = open_table(files.paths.front())] {
      take_curves(window_, document_, tasks_, files.paths, table, [=, this](const QString& news) {
        emit finished((news + ' ' + as_sentence(files.notes.join("; "))).trimmed());
      });
    });
  });
}

void SceneStore::open_fields(const QStringList& paths, const QString& array) {
  if (paths.empty()) return;
  tasks_.run("Opening " + file_name(paths.front()), [=, this](const Task& task) {
    try {
      task.deliver([this, opened = open_field(field_files_among(paths), array, task.progress)] {
        document_.edit("field", [&](Scene& scene) { opened.put_into(scene); });
        emit finished(as_sentence(opened.notes.join("; ")));
      });
    } catch (const SeveralArrays& several) {
      task.deliver([=, this, names = several.names] {
        if (const auto chosen = ask_for_array(window_, names)) open_fields(paths, *chosen);
      });
    }
  });
}

void SceneStore::open_many(const QStringList& paths) {
  if (paths.empty()) return;
  tasks_.run("Opening " + file_name(paths.front()), [=, this](const Task& task) {
    task.deliver([=, this, are_fields = looks_like_field(field_files_among(paths).paths.front())] {
      are_fields ? open_fields(paths) : open_curves(paths);
    });
  });
}

void SceneStore::ask_for_fields() {
  open_fields(ask_which_to_open(window_, "Open a field, or several frames",
                                "Arrays and images (" + field_file_patterns.join(' ') + ')'));
}

void SceneStore::ask_for_file_of(DriverKind source) {
  const QString tables = "Tables (" + table_file_patterns.join(' ') + ')';
  if (source == DriverKind::curve)
    return open_curves(ask_which_to_open(window_, "Open curves", tables));
  const QString path = ask_what_to_open(window_, "Open a driver", tables);
  if (path.isEmpty()) return;
  tasks_.run("Opening " + file_name(path), [=, this](const Task& task) {
    task.deliver([=, this, driver = open_driver_file(path)] { take({path, driver}); });
  });
}

void SceneStore::take(const OpenedFile& file) {
  const bool is_earlier_state = earlier_states().contains(QFileInfo(file.path));
  if (!is_earlier_state) add_to_recent(file.path);
  if (std::holds_alternative<Lesson>(file.content)) return emit lesson_opened(file);
  if (std::holds_alternative<FieldFile>(file.content)) return open_fields({file.path});
  if (const auto* scene = std::get_if<Scene>(&file.content)) {
    const bool is_named = ending_of(file.path) == u"isct" && !is_earlier_state;
    if (!may_leave([this, path = file.path] { open(path); })) return;
    return document_.replace("opening " + file_name(file.path), *scene,
                             is_named ? Origin{file.path, *scene, file.written} : Origin{});
  }
  const auto* table = std::get_if<OpenedTable>(&file.content);
  if (table != nullptr) {
    const std::optional<bool> is_curve =
        table->driver ? ask_if_curve(window_, file_name(file.path)) : true;
    if (!is_curve) return;
    if (*is_curve)
      return take_curves(window_, document_, tasks_, {file.path}, table->table,
                         [this](const QString& news) { emit finished(news); });
  }
  const OpenedDriver& driver =
      table != nullptr ? *table->driver : std::get<OpenedDriver>(file.content);
  document_.edit("driver", [&](Scene& scene) {
    scene.curve.file = driver.file;
    take_driver(scene, DriverKind::file);
  });
  // Say how the file was understood, so that a misreading cannot go unseen.
  emit finished(as_sentence(driver.reading));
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
      document_.is_modified(), file_name(document_.origin()->path),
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

void SceneStore::list_recent_in(QMenu& menu) {
  menu.clear();
  for (const QString& path : QSettings().value("recent").toStringList()) {
    const QString number = QString("&%1  ").arg(menu.actions().size() + 1);
    menu.addAction(number + QString(path).replace('&', "&&"), this, [=, this] { open(path); });
  }
  menu.addSeparator();
  for (const QFileInfo& state : earlier_states()) {
    menu.addAction(
        "The scene closed on " + state.lastModified().toString("yyyy-MM-dd 'at' HH:mm:ss"), this,
        [=, this] { open(state.filePath()); });
  }
  if (menu.actions().size() == 1) menu.addAction("No recent files")->setEnabled(false);
}

void SceneStore::keep_last_state() {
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

void SceneStore::restore_last_state() {
  const QFileInfo file(last_state_path());
  if (!file.exists()) return;
  try {
    const QDateTime written = file.lastModified();
    restored_ = {file.filePath(), open_scene(file.filePath()), written};
  } catch (const std::runtime_error& error) {
    // It may be a newer version's. Since no scene goes on from it, it will not be written over.
    return emit failed(QString::fromUtf8(error.what()));
  }
  document_.amend([this](Scene& scene) { scene = restored_.saved; });
  first_origin_ = document_.origin();
}

}  // namespace isct
