#include "ui/storage/opener.h"

#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

#include "ui/controls/banner.h"
#include "ui/controls/file_dialogs.h"
#include "ui/dialogs/curve_dialog.h"
#include "ui/dialogs/field_dialog.h"
#include "ui/document/opened_field.h"
#include "ui/figures/labels.h"
#include "ui/jobs/wording.h"
#include "ui/settings/scene_queries.h"
#include "ui/storage/last_state.h"
#include "ui/storage/recent_files.h"

namespace isct {
namespace {

QString file_name(const QString& path) { return QFileInfo(path).fileName(); }

QString table_filter() { return "Tables (" + table_file_patterns.join(' ') + ')'; }

/// For a table that could be either. Nothing if the user cancels.
std::optional<bool> ask_if_curve(QWidget* window, const QString& name) {
  QMessageBox box(QMessageBox::Question, "ISCT Explorer",
                  name + " could hold a driver or a curve. Which is it?", QMessageBox::Cancel,
                  window);
  box.setTextFormat(Qt::PlainText);
  QPushButton* driver = box.addButton("A &driver: t and u", QMessageBox::AcceptRole);
  QPushButton* curve = box.addButton("A &curve: x and y", QMessageBox::AcceptRole);
  driver->setObjectName("a driver");
  curve->setObjectName("a curve");
  box.exec();
  if (box.clickedButton() != driver && box.clickedButton() != curve) return std::nullopt;
  return box.clickedButton() == curve;
}

}  // namespace

Opener::Opener(QWidget* window, Document& document, SceneStore& store, BackgroundTasks& tasks)
    : window_(window), document_(document), store_(store), tasks_(tasks) {}

void Opener::read(const QStringList& paths, const Job::Work& work) {
  if (!paths.empty()) tasks_.run("Opening " + file_name(paths.front()), work);
}

void Opener::open(const QString& path) {
  read({path}, [=, this](const Task& task) {
    task.deliver([this, file = open_any(path)] { take(file); });
  });
}

void Opener::open_many(const QStringList& paths) {
  read(paths, [=, this](const Task& task) {
    task.deliver([=, this, are_fields = looks_like_field(field_files_among(paths).paths.front())] {
      are_fields ? open_fields(paths) : open_curves(paths);
    });
  });
}

void Opener::open_curves(const QStringList& paths) {
  read(paths, [=, this](const Task& task) {
    const FileList files = with_folders_expanded(paths);
    task.deliver([=, this, table = open_table(files.paths.front())] { take_curves(files, table); });
  });
}

/// Files of the names that the scene has are read and prepared as it says.
void Opener::open_fields(const QStringList& paths) {
  read(paths, [=, this, known = document_.scene()](const Task& task) {
    const FileList files = field_files_among(paths);
    Scene scene = known;
    const FieldOrigin& origin = known.field.origin;
    if (origin.files != static_cast<std::size_t>(files.paths.size()) ||
        origin.names.front() != file_name(files.paths.front()))
      scene.field = {};
    try {
      task.deliver(
          [this, opened = open_field(files, scene.field.origin.reading, scene.field.preparation,
                                     task.progress)] { take_field(opened); });
    } catch (const AmbiguousField& doubt) {
      task.deliver(
          [=, this, contents = doubt.contents] { ask_about_field(scene, files, contents); });
    }
  });
}

void Opener::prepare_field() {
  const FieldValues& values = document_.scene().field.values;
  const auto* files = dynamic_cast<const FieldFiles*>(values.frames.get());
  ask_about_field(document_.scene(), files_of(values),
                  files != nullptr ? files->contents() : FieldContents());
}

void Opener::ask_about_field(const Scene& scene, const FileList& files,
                             const FieldContents& contents) {
  FieldDialog dialog(window_, scene, files, contents);
  if (dialog.exec() == QDialog::Accepted) take_field(dialog.opened());
}

void Opener::take_field(const OpenedField& opened) {
  document_.edit("field", [&](Scene& scene) { opened.put_into(scene); });
  emit finished(as_sentence(window_text(joined(opened.notes, "; "))));
}

void Opener::ask_and_open(const QString& title, const QString& filters) {
  if (const QString path = ask_what_to_open(window_, title, filters); !path.isEmpty()) open(path);
}

void Opener::ask_for_driver() {
  const QString path = ask_what_to_open(window_, "Open a driver", table_filter());
  if (path.isEmpty()) return;
  read({path}, [=, this](const Task& task) {
    task.deliver([=, this, driver = open_driver_file(path)] { take({path, driver}); });
  });
}

void Opener::ask_for_curves() {
  open_curves(ask_which_to_open(window_, "Open curves", table_filter()));
}

void Opener::ask_for_fields() {
  open_fields(ask_which_to_open(window_, "Open a field, or several frames",
                                "Arrays and images (" + field_file_patterns.join(' ') + ')'));
}

void Opener::take(const OpenedFile& file) {
  const bool is_earlier_state = earlier_states().contains(QFileInfo(file.path));
  if (!is_earlier_state) add_to_recent(file.path);
  if (std::holds_alternative<Lesson>(file.content)) return emit lesson_opened(file);
  if (std::holds_alternative<FieldFile>(file.content)) return open_fields({file.path});
  if (const auto* scene = std::get_if<Scene>(&file.content)) {
    const bool is_named = ending_of(file.path) == u"isct" && !is_earlier_state;
    if (!store_.may_leave([this, path = file.path] { open(path); })) return;
    return document_.replace("opening " + file_name(file.path), *scene,
                             is_named ? Origin{file.path, *scene, file.written} : Origin{});
  }
  const auto* table = std::get_if<OpenedTable>(&file.content);
  if (table != nullptr) {
    const std::optional<bool> is_curve =
        table->driver ? ask_if_curve(window_, file_name(file.path)) : true;
    if (!is_curve) return;
    if (*is_curve) return take_curves({{file.path}}, table->table);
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

/// Asks how the curves are placed, and takes the shown one at once. `table` is that of the first
/// file.
void Opener::take_curves(const FileList& files, const std::shared_ptr<Table>& table) {
  CurveDialog dialog(window_, files.paths, table);
  if (dialog.exec() != QDialog::Accepted) return;
  const OpenedCurve opened = dialog.opened();
  const bool is_taken = document_.edit("curve", [&](Scene& scene) {
    scene.curve.curve_file = opened.file;
    // A curve is first shown as it lies in its file.
    scene.curve.domain = {opened.file.reading.placing.geometry, {}, scene.curve.domain.polygon};
    scene.estimate.ensemble = {};
    scene.estimate.forget_fit_ranges();  // they were in the units of other curves
    scene.path.cursor = 1;
    take_driver(scene, DriverKind::curve);
  });
  tell_of(files, window_text(joined(opened.notes, "; ")));
  const bool is_closed =
      std::ranges::count(opened.notes, MessageKind::closed_loop, &Message::kind) > 0;
  if (is_taken && (files.paths.size() > 1 || opened.curves_in_file > 1 || is_closed))
    measure_curves(files, dialog.unplaceable());
}

/// The sums are dropped if the scene has gone on to another curve by the time they are there.
void Opener::measure_curves(const FileList& files, Unplaceable unplaceable) {
  const CurveFile shown = document_.scene().curve.curve_file;
  const Slit slit = document_.scene().curve.slit;
  tasks_.run("Measuring the curves", [=, this](const Task& task) {
    const MeasuredFiles measured =
        measure_files(files.paths, shown.reading, unplaceable, slit, task.progress);
    task.deliver([=, this] {
      if (document_.scene().curve.curve_file != shown) return;
      document_.edit("measuring the curves",
                     [&](Scene& scene) { scene.estimate.ensemble = measured.ensemble; });
      const QString count = count_label(measured.ensemble.sums->curves(), "curve");
      const QString notes = window_text(joined(measured.notes, "; "));
      tell_of(files, "measured " + count + (notes.isEmpty() ? "" : "; " + notes));
    });
  });
}

void Opener::tell_of(const FileList& files, const QString& news) {
  emit finished((as_sentence(news) + ' ' + as_sentence(files.notes.join("; "))).trimmed());
}

void Opener::list_recent_in(QMenu& menu) {
  menu.clear();
  for (const QString& path : recent_files()) {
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

}  // namespace isct
