#include "ui/window/exporter.h"

#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QSettings>
#include <QSpinBox>

#include "ui/controls/bound.h"
#include "ui/export/animation.h"
#include "ui/export/figure_files.h"
#include "ui/export/output.h"
#include "ui/export/paper.h"
#include "ui/scene/command_line.h"
#include "ui/window/export_dialog.h"

namespace isct {
namespace {

QString last_folder() { return QSettings().value("folder").toString(); }

QString remembering_folder(const QString& path) {
  if (!path.isEmpty()) QSettings().setValue("folder", QFileInfo(path).absolutePath());
  return path;
}

QSpinBox* count_box(const CountRange& range, std::size_t value) {
  auto* box = new QSpinBox;
  box->setObjectName(QString::fromUtf8(range.name.data()));
  box->setRange(static_cast<int>(range.min), static_cast<int>(range.max));
  box->setValue(static_cast<int>(value));
  return box;
}

}  // namespace

QString ask_where_to_write(QWidget* window, const QString& title, const QString& stem,
                           const QStringList& endings) {
  QFileDialog dialog(window, title, last_folder());
  QStringList filters;
  for (const QString& ending : endings) filters << ending.toUpper() + " (*." + ending + ")";
  dialog.setNameFilters(filters);
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setDefaultSuffix(endings.front());
  dialog.selectFile(stem + '.' + endings.front());
  QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& filter) {
    dialog.setDefaultSuffix(filter.section(' ', 0, 0).toLower());
  });
  return dialog.exec() == QDialog::Accepted ? remembering_folder(dialog.selectedFiles().front())
                                            : QString();
}

QString ask_what_to_open(QWidget* window, const QString& title, const QString& filters) {
  return remembering_folder(
      QFileDialog::getOpenFileName(window, title, last_folder(), filters + ";;All files (*)"));
}

Exporter::Exporter(QWidget* window, Document& document, Errands& errands)
    : window_(window), document_(document), errands_(errands) {}

void Exporter::write(const Scene& scene, const Results& known, const QString& path) {
  if (path.isEmpty()) return;
  errands_.run("Writing " + QFileInfo(path).fileName(), [=, this](const Task& task) {
    const Results results = compute_results(scene, known, task.progress);
    const bool is_chart = scene.subject != Subject::view;
    if (!is_chart) write_output(scene, results, path, task.progress);
    task.deliver([=, this] {
      if (is_chart) write_output(scene, results, path);
      emit finished("Wrote " + path);
    });
  });
}

void Exporter::keep_style(const Scene& exported) {
  document_.edit("export settings", [&](Scene& scene) {
    scene.style = exported.style;
    scene.sweep_from = exported.sweep_from;
    scene.sweep_to = exported.sweep_to;
  });
}

void Exporter::export_figure(const Shown& shown) {
  ExportDialog dialog(window_, "Export figure", shown.scene, shown.known, shown.size,
                      {{"png", "PNG image"}, {"svg", "SVG drawing"}, {"pdf", "PDF drawing"}});
  if (dialog.exec() != QDialog::Accepted) return;
  const Scene& scene = dialog.document().scene();
  keep_style(scene);
  write(scene, shown.known,
        ask_where_to_write(window_, "Export figure", subcommand_of(scene), {dialog.ending()}));
}

void Exporter::export_data(const Shown& shown) {
  write(shown.scene, shown.known,
        ask_where_to_write(window_, "Export data", subcommand_of(shown.scene),
                           data_endings(shown.scene)));
}

void Exporter::export_animation(const Shown& shown) {
  std::vector<std::pair<QString, QString>> formats = {
      {"mp4", "MP4 film"}, {"gif", "GIF"}, {"png", "numbered PNG frames"}};
  if (!has_ffmpeg()) formats.erase(formats.begin(), formats.end() - 1);
  ExportDialog dialog(window_, "Export animation", shown.scene, shown.known, shown.size, formats);
  if (!has_ffmpeg()) dialog.add_row("", quiet_label("Install ffmpeg for MP4 and GIF."));

  Animation animation;
  auto* kind = new QComboBox;
  kind->addItems({"growth", "a sweep of κ"});
  QWidget* range = sweep_range_controls(dialog.document());
  range->setEnabled(false);
  connect(kind, &QComboBox::currentIndexChanged, range,
          [range](int index) { range->setEnabled(index == 1); });
  QSpinBox* frames = count_box(frame_count_range, animation.frames);
  QSpinBox* rate = count_box(frame_rate_range, animation.frames_per_second);
  dialog.add_row("S&hows", kind);
  dialog.add_row("κ", range);
  dialog.add_row("F&rames", frames);
  dialog.add_row("Frames a sec&ond", rate);
  if (dialog.exec() != QDialog::Accepted) return;

  animation = {static_cast<Animation::Kind>(kind->currentIndex()),
               static_cast<std::size_t>(frames->value()), static_cast<std::size_t>(rate->value())};
  const Scene scene = dialog.document().scene();
  keep_style(scene);
  const QString path =
      ask_where_to_write(window_, "Export animation", subcommand_of(scene), {dialog.ending()});
  if (path.isEmpty()) return;
  errands_.run("Animating " + QFileInfo(path).fileName(), [=, this](const Task& task) {
    write_animation(scene, animation, path, task.progress);
    task.deliver([=, this] { emit finished("Wrote " + path); });
  });
}

void Exporter::export_paper() {
  const QString folder = QFileDialog::getExistingDirectory(
      window_, "A folder for the paper's twelve figures", last_folder());
  if (folder.isEmpty()) return;
  errands_.run("Computing the paper's twelve figures",
               [=, this, scene = document_.scene()](const Task& task) {
                 const auto figures = compute_paper(scene, false, task.progress);
                 for (const PaperFigure& figure : figures) {
                   if (figure.scene.subject == Subject::view) {
                     task.progress.throw_if_cancelled();
                     write_paper_figure(figure, folder, "png");
                   } else {
                     task.deliver([=] { write_paper_figure(figure, folder, "png"); });
                   }
                 }
                 task.deliver([=, this] {
                   write_paper_report(figures, folder);
                   emit finished("Wrote the figures and report.md into " + folder);
                 });
               });
}

void Exporter::copy_image(const Shown& shown) {
  errands_.run("Drawing the figure", [=, this](const Task& task) {
    const QImage image = figure_image(
        shown.scene, compute_results(shown.scene, shown.known, task.progress), task.progress);
    task.deliver([=, this] {
      QGuiApplication::clipboard()->setImage(image);
      emit finished("Copied the figure");
    });
  });
}

void Exporter::copy_command(const Shown& shown) {
  QGuiApplication::clipboard()->setText(command_for(shown.scene));
  emit finished("Copied: " + command_for(shown.scene));
}

}  // namespace isct
