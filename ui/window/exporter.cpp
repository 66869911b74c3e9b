#include "ui/window/exporter.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QSettings>

#include "ui/controls/file_dialogs.h"
#include "ui/controls/saver.h"
#include "ui/dialogs/animation_dialog.h"
#include "ui/dialogs/export_choices.h"
#include "ui/export/command_line.h"
#include "ui/export/figure_files.h"
#include "ui/export/output.h"
#include "ui/export/paper.h"
#include "ui/export/web_figures.h"
#include "ui/figures/math_text.h"
#include "ui/lessons/slides.h"
#include "ui/workspace/page_area.h"
#include "ui/workspace/panel_layout.h"

namespace isct {

Exporter::Exporter(QWidget* window, Document& document, BackgroundTasks& tasks,
                   const PageArea& pages, const PanelLayout& panels)
    : QObject(window),
      window_(window),
      document_(document),
      tasks_(tasks),
      pages_(pages),
      panels_(panels) {
  for (const Panel* panel : panels.panels()) {
    connect(panel, &Panel::figure_wanted, this, [=, this] { export_figure(panel); });
    connect(panel, &Panel::data_wanted, this, [=, this] { export_data(panel); });
    connect(panel, &Panel::command_wanted, this, [=, this] { copy_command(panel); });
    connect(panel, &Panel::table_wanted, this, &Exporter::export_table);
    connect(panel, &Panel::copied, this,
            [this](const QString& what) { emit finished("Copied " + what); });
  }
}

Exporter::Shown Exporter::shown_view() const {
  commit_typed_value(*window_);
  const auto& frame = pages_.view().source().frame();
  Shown shown{document_.scene(), {frame ? frame->picture : nullptr}, pages_.view().size()};
  shown.scene.subject = Subject::view;
  return shown;
}

Exporter::Shown Exporter::shown_figure(const Panel* chart) const {
  if (chart == nullptr) chart = panels_.lone_chart();
  if (chart == nullptr) return shown_view();
  commit_typed_value(*window_);
  Scene scene = chart->scene_to_export();
  if (scene.subject != document_.scene().subject)
    scene.style.text.clear();  // it is another figure's
  return {scene, {.measurements = chart->measurements()}, chart->chart().size()};
}

void Exporter::write(const Scene& scene, const Results& known, const QString& path) {
  if (path.isEmpty()) return;
  tasks_.run("Writing " + QFileInfo(path).fileName(), [=, this](const Task& task) {
    check_output(path, scene);
    write_output(scene, compute_results(scene, known, task.progress), path, task.progress);
    const bool has_caption = scene.style.caption && is_figure_ending(ending_of(path));
    QStringList flaws = {has_caption ? caption_flaw(QString::fromStdString(scene.style.text)) : "",
                         ending_of(path) == page_ending ? still_page_notice(scene) : ""};
    flaws.removeAll("");
    task.deliver([=, this] { tell_written(path, flaws.join("; ")); });
  });
}

void Exporter::tell_written(const QString& path, const QString& flaw) {
  emit finished("Wrote " + path);
  if (!flaw.isEmpty()) emit warned("the file is written, but " + flaw);
}

Scene Exporter::with_last_choices(const Scene& shown) const {
  Scene scene = with_export_choices(shown);
  if (scene.style.text.empty()) scene.style.text = captions_.value(topic_of(scene).key);
  return scene;
}

void Exporter::remember_choices(const Scene& shown, const Scene& exported) {
  captions_[topic_of(exported).key] = exported.style.text;
  remember_export_choices(shown, exported);
}

void Exporter::export_figure(const Panel* chart) {
  const Shown shown = shown_figure(chart);
  ExportDialog dialog(window_, "Export figure", with_last_choices(shown.scene), shown.known,
                      shown.size,
                      {"figure/format",
                       {{"png", "PNG image"},
                        {"svg", "SVG drawing"},
                        {"pdf", "PDF drawing"},
                        {page_ending, "Web page"}}});
  if (dialog.exec() != QDialog::Accepted) return;
  const Scene& scene = dialog.document().scene();
  remember_choices(shown.scene, scene);
  write(scene, shown.known,
        ask_where_to_write(window_, "Export figure", topic_of(scene).key, dialog.endings()));
}

void Exporter::export_data(const Panel* chart) {
  const Shown shown = shown_figure(chart);
  QStringList endings = data_endings(shown.scene);
  const QString last = QSettings().value("data/format").toString();
  if (endings.removeOne(last)) endings.prepend(last);
  const QString path =
      ask_where_to_write(window_, "Export data", topic_of(shown.scene).key, endings);
  if (path.isEmpty()) return;
  QSettings().setValue("data/format", ending_of(path));
  write(shown.scene, shown.known, path);
}

void Exporter::export_table(const QString& key) {
  Shown shown = shown_view();
  setting_named(key).set(shown.scene, true);
  const QString path = ask_where_to_write(window_, "Export data", key.section('.', -1), {"csv"});
  if (!path.isEmpty()) write(shown.scene, shown.known, path);
}

void Exporter::export_animation() {
  const Shown shown = shown_view();
  AnimationDialog dialog(window_, with_last_choices(shown.scene), shown.known, shown.size);
  if (dialog.exec() != QDialog::Accepted) return;
  const Animation animation = dialog.animation();
  const Scene scene = dialog.document().scene();
  remember_choices(shown.scene, scene);
  const QString path =
      ask_where_to_write(window_, "Export animation", topic_of(scene).key, dialog.endings(),
                         [&](const QString& chosen) { return files_replaced(animation, chosen); });
  if (path.isEmpty()) return;
  tasks_.run("Animating " + QFileInfo(path).fileName(), [=, this](const Task& task) {
    const QString written = write_animation(scene, animation, path, task.progress);
    task.deliver([=, this] { emit finished("Wrote " + written); });
  });
}

void Exporter::export_paper() {
  const QString folder = ask_for_folder(
      window_, "A folder for the paper's twelve figures",
      [](const QString& chosen) { return those_existing(paper_files(chosen, "png")); });
  if (folder.isEmpty()) return;
  Scene scene = document_.scene();
  scene.style.crop = true;
  tasks_.run("Computing the paper's twelve figures", [=, this](const Task& task) {
    prepare_paper_folder(folder, "png");
    write_paper(compute_paper(scene, false, task.progress), folder, "png", task.progress);
    task.deliver([=, this] { emit finished("Wrote the figures and report.md into " + folder); });
  });
}

void Exporter::export_lesson(const Lesson& lesson, const QString& name) {
  const QString path =
      ask_where_to_write(window_, "Export slides or a web page", name, slide_endings);
  if (path.isEmpty()) return;
  tasks_.run("Writing " + QFileInfo(path).fileName(), [=, this](const Task& task) {
    write_slides({&lesson, 1}, path, task.progress);
    task.deliver([=, this, warnings = slide_warnings(lesson, {ending_of(path)})] {
      tell_written(path, warnings.join("; "));
    });
  });
}

void Exporter::copy_image() {
  const Shown shown = shown_figure();
  tasks_.run("Drawing the figure", [=, this](const Task& task) {
    const QImage image = figure_image(
        shown.scene, compute_results(shown.scene, shown.known, task.progress), task.progress);
    task.deliver([=, this] {
      QGuiApplication::clipboard()->setImage(image);
      emit finished("Copied the figure");
    });
  });
}

void Exporter::copy_command(const Panel* chart) {
  const QString command = command_for(shown_figure(chart).scene);
  QGuiApplication::clipboard()->setText(command);
  emit finished("Copied: " + command);
}

}  // namespace isct
