#include "ui/help/gallery.h"

#include <QAction>
#include <QDialog>
#include <QListWidget>
#include <QMainWindow>
#include <QScreen>
#include <QStatusBar>
#include <QVBoxLayout>

#include "ui/controls/appearance.h"
#include "ui/export/figure_files.h"
#include "ui/jobs/job.h"
#include "ui/workspace/page_area.h"

namespace isct {
namespace {

constexpr QSize thumbnail_size(216, 150);

/// The picture alone. It is drawn larger and then reduced, which keeps fine detail.
QImage thumbnail_of(Scene scene, bool is_dark, double ratio, const Progress& progress) {
  scene.style = {.line_width = 2.5 * scene.style.line_width,
                 .axes = false,
                 .caption = false,
                 .background = is_dark ? Background::dark : Background::white,
                 .size = thumbnail_size * 3,
                 .scale_bar = false,
                 .panel_letters = false};
  scene.path.show_driver = scene.lattice.show_driver = scene.path.show_overview = false;
  QImage image = figure_image(scene, compute_results(scene, {}, progress), progress)
                     .scaled(thumbnail_size * ratio, Qt::KeepAspectRatio, Qt::SmoothTransformation);
  image.setDevicePixelRatio(ratio);
  return image;
}

QListWidget* thumbnail_list(const std::vector<Lesson::Step>& scenes) {
  auto* list = new QListWidget;
  list->setObjectName("gallery");
  list->setViewMode(QListView::IconMode);
  list->setMovement(QListView::Static);
  list->setResizeMode(QListView::Adjust);
  list->setIconSize(thumbnail_size);
  list->setGridSize(thumbnail_size + QSize(16, list->fontMetrics().height() + 20));
  QPixmap blank(thumbnail_size);
  blank.fill(screen_theme().rule);
  for (const Lesson::Step& scene : scenes) {
    auto* item = new QListWidgetItem(QIcon(blank), scene.title, list);
    item->setToolTip("<p>" + scene.text.toHtmlEscaped() + "</p>");
  }
  return list;
}

std::optional<Lesson::Step> choose_from_gallery(QWidget* window) {
  const std::vector<Lesson::Step> scenes = gallery_scenes();
  QDialog dialog(window);
  dialog.setWindowTitle("Gallery");
  QListWidget* list = thumbnail_list(scenes);
  (new QVBoxLayout(&dialog))->addWidget(list);
  const QSize four_by_three(4 * list->gridSize().width() + 48, 3 * list->gridSize().height() + 36);
  dialog.resize(four_by_three.boundedTo(window->screen()->availableSize() * 0.92));
  QObject::connect(list, &QListWidget::itemClicked, &dialog, &QDialog::accept);
  QObject::connect(list, &QListWidget::itemActivated, &dialog, &QDialog::accept);

  Job drawing(Job::Kind::background);
  drawing.start([&, is_dark = screen_theme().paper.lightness() < 128,
                 ratio = dialog.devicePixelRatioF()](const Task& task) {
    for (int i = 0; i < std::ssize(scenes); ++i) {
      task.deliver(
          [list, i, image = thumbnail_of(scenes[i].scene, is_dark, ratio, task.progress.silent())] {
            list->item(i)->setIcon(QPixmap::fromImage(image));
          });
    }
  });
  if (dialog.exec() != QDialog::Accepted || list->currentRow() < 0) return std::nullopt;
  return scenes[list->currentRow()];
}

}  // namespace

std::vector<Lesson::Step> gallery_scenes() { return open_lesson(":/gallery.json").steps; }

QAction* gallery_action(QMainWindow& window, Document& document, const PageArea& pages) {
  auto* action = new QAction("&Gallery…", &window);
  action->setShortcut(QKeySequence("Ctrl+G"));
  QObject::connect(action, &QAction::triggered, [&] {
    const std::optional<Lesson::Step> chosen = choose_from_gallery(&window);
    if (!chosen) return;
    document.edit("the gallery's scene", [&](Scene& scene) { scene = chosen->scene; });
    window.statusBar()->showMessage(chosen->text, 15'000);
    pages.view().setFocus();
  });
  return action;
}

}  // namespace isct
