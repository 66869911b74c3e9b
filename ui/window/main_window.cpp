#include "ui/window/main_window.h"

#include <QDropEvent>
#include <QLayout>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QToolBar>

#include "ui/controls/appearance.h"
#include "ui/controls/banner.h"
#include "ui/controls/mnemonics.h"
#include "ui/controls/question.h"
#include "ui/controls/shortcuts.h"
#include "ui/help/gallery.h"
#include "ui/help/help_menu.h"
#include "ui/help/welcome_card.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/recovery/recovery_bar.h"
#include "ui/window/exporter.h"
#include "ui/window/menus.h"
#include "ui/workspace/control_strip.h"
#include "ui/workspace/panel_layout.h"
#include "ui/workspace/presenter.h"
#include "ui/workspace/status_bar.h"

namespace isct {
namespace {

QStringList dropped_files(const QMimeData& data) {
  QStringList paths;
  for (const QUrl& url : data.urls()) {
    if (url.isLocalFile()) paths << url.toLocalFile();
  }
  return paths;
}

}  // namespace

MainWindow::MainWindow(const Scene& scene) : document_(scene) {
  apply_appearance(QSettings().value("appearance").toString());
  setWindowIcon(QIcon(":/isct.svg"));
  setAcceptDrops(true);
  layout()->setSizeConstraint(QLayout::SetNoConstraint);
  setContextMenuPolicy(Qt::NoContextMenu);

  // Tab goes through the parts in the order in which they join the window.
  Shelf* strip_shelf = add_strip_and_pages();
  status_ = new StatusBar(document_, *pages_);
  setStatusBar(status_);
  banner_ = new Banner(this);
  lessons_ = new LessonDock(this, document_, store_, opener_, tasks_);
  autosave_ = new Autosave(this, document_, *lessons_);
  recovery_ = new RecoveryBar(*autosave_, document_, store_, *lessons_, tasks_);
  pages_->add_on_top(recovery_);
  panels_ = new PanelLayout(*this, document_, *lessons_);
  addDockWidget(Qt::LeftDockWidgetArea, lessons_);
  lessons_->hide();
  presenter_ = new Presenter(*this, *strip_shelf, *pages_, *panels_, *lessons_);
  QAction* gallery = gallery_action(*this, document_, *pages_);
  welcome_ = new WelcomeCard(document_, *pages_, *lessons_, gallery);
  pages_->add_on_top(welcome_);
  auto* exporter = new Exporter(this, document_, tasks_, *pages_, *panels_);

  add_file_menu(*this, opener_, gallery, *recovery_, store_, *lessons_, *exporter);
  add_edit_menu(*this, document_, *exporter, *strip_, store_);
  add_view_menu(*this, document_, *pages_, &presenter_->action());
  menuBar()->addMenu(lessons_->menu());
  add_help_menu(*this, document_, *lessons_, *welcome_);
  for (QAction* title : menuBar()->actions()) complete_mnemonics(*QMenu::menuInAction(title));
  // Shortcuts must outlive the menu bar, which presenting hides.
  addActions(menuBar()->actions());
  put_shortcuts_before_editing(*this);

  connect(lessons_, &LessonDock::changed, this, &MainWindow::follow_lesson);
  connect(lessons_, &LessonDock::export_wanted, exporter, &Exporter::export_lesson);
  connect(&presenter_->action(), &QAction::toggled, welcome_, &QWidget::hide);
  connect_reports(*exporter);

  const QSize title_bar(0, 2 * fontMetrics().height());
  const QSize room = screen()->availableSize() - title_bar;
  resize((room * 0.8).expandedTo({1280, 720}).boundedTo(room));
  pages_->view().setFocus();
}

MainWindow::~MainWindow() {
  delete presenter_;  // it hears all events, and looks at the pages
  release(*this, document_);
}

/// Returns the strip's place in its tool bar.
Shelf* MainWindow::add_strip_and_pages() {
  strip_ = new ControlStrip(document_);
  connect(strip_, &ControlStrip::file_wanted, this, [this](const Source& source) {
    source.is_unzipped ? opener_.ask_for_curves() : opener_.ask_for_driver();
  });
  QToolBar* bar = addToolBar("Controls");
  bar->setObjectName("controls");
  bar->setMovable(false);
  auto* shelf = new Shelf(strip_);
  bar->addWidget(shelf);
  shelf->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);

  pages_ = new PageArea(document_);
  setCentralWidget(pages_);
  auto* kappa = strip_->findChild<QWidget*>("kappa");
  for (const Page* page : pages_->pages()) {
    FigureView* picture = &page->view();
    connect(picture, &FigureView::files_wanted, &opener_, &Opener::ask_for_fields);
    connect(picture, &FigureView::preparation_wanted, &opener_, &Opener::prepare_field);
    // The picture has the focus at first, so it comes just before κ in the round of Tab.
    setTabOrder(kappa, picture);
    setTabOrder(picture, kappa);
  }
  return shelf;
}

/// What has been done goes to the status bar, and what went wrong to the banner.
void MainWindow::connect_reports(const Exporter& exporter) {
  connect(&store_, &SceneStore::finished, status_, &StatusBar::announce);
  connect(&opener_, &Opener::finished, status_, &StatusBar::announce);
  connect(recovery_, &RecoveryBar::finished, status_, &StatusBar::announce);
  connect(&exporter, &Exporter::finished, status_, &StatusBar::announce);

  connect(&document_, &Document::rejected, banner_, &Banner::tell);
  connect(&tasks_, &BackgroundTasks::failed, banner_, &Banner::tell);
  connect(lessons_, &LessonDock::failed, banner_, &Banner::tell);
  connect(autosave_, &Autosave::failed, banner_, &Banner::tell);
  connect(&exporter, &Exporter::warned, banner_, &Banner::tell);
  for (const Panel* panel : panels_->panels())
    connect(panel, &Panel::failed, banner_, &Banner::tell);
  connect(&document_.history(), &QUndoGroup::indexChanged, banner_, &QWidget::hide);
}

void MainWindow::follow_lesson() {
  presenter_->follow_lesson();
  panels_->follow_lesson();
  if (lessons_->step() == nullptr) return;
  pages_->view().setFocus();
  banner_->hide();
}

Page& MainWindow::page() const { return pages_->page(); }

Panel& MainWindow::panel(Subject subject) const { return panels_->panel(subject); }

bool MainWindow::is_settled() const {
  return pages_->view().source().is_settled() && tasks_.is_idle() && !document_.in_gesture() &&
         std::ranges::all_of(panels_->panels(), &Panel::is_settled);
}

void MainWindow::restore_last_state() {
  restoreGeometry(QSettings().value("geometry").toByteArray());
  setWindowState(windowState() & ~Qt::WindowFullScreen);
  panels_->restore_layout();
  try {
    last_state_.restore();
  } catch (const std::runtime_error& error) {
    banner_->tell(QString::fromUtf8(error.what()));
  }
  panels_->show_restored();
  lessons_->hide();
  welcome_->greet_newcomer();
  if (QWidget* offer = lessons_->offer_to_continue()) status_->addPermanentWidget(offer);
}

void MainWindow::start_autosave(const QString& folder) {
  lessons_->keep_changes_in(folder + "/lessons");
  autosave_->start(folder + "/recovery");
  recovery_->offer_abandoned();
}

/// Qt would make the window grow for a state that lasts a moment, as when one panel comes before
/// another has gone, and even beyond the screen.
bool MainWindow::event(QEvent* event) {
  if (event->type() == QEvent::LayoutRequest) {
    const QSize room = screen()->availableSize() - (frameSize() - size());
    setMinimumSize(minimumSizeHint().boundedTo(room));
  }
  return QMainWindow::event(event);
}

void MainWindow::showEvent(QShowEvent* /*event*/) { panels_->fit_at_first(); }

void MainWindow::resizeEvent(QResizeEvent* /*event*/) { lessons_->fit_to(width()); }

void MainWindow::closeEvent(QCloseEvent* event) {
  const auto retry = [this] { close(); };
  if (!lessons_->talk().may_discard(retry) || !store_.may_leave(retry)) return event->ignore();
  if (!tasks_.is_idle() && ask(this, "A file is still being written or read. Quit all the same?",
                               QMessageBox::Yes, QMessageBox::Cancel) != QMessageBox::Yes) {
    return event->ignore();
  }
  QSettings settings;
  settings.setValue("geometry", saveGeometry());
  for (const Panel* panel : panels_->panels()) panel->remember_place();
  if (!presenter_->is_on()) settings.setValue("layout", saveState());
  last_state_.keep();
  autosave_->finish();
  event->accept();
}

/// Gets the keys that the control with the focus has no use for, and Return from a field too.
void MainWindow::keyPressEvent(QKeyEvent* event) {
  const auto* field = dynamic_cast<TextField*>(focusWidget());
  const bool is_return = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
  if (is_return && field != nullptr && field->shows_value()) return pages_->view().setFocus();
  if (event->key() == Qt::Key_Space) return emit pages_->view().space_pressed();
  QMainWindow::keyPressEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!dropped_files(*event->mimeData()).empty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
  const QStringList paths = dropped_files(*event->mimeData());
  const bool is_one_file = paths.size() == 1 && !QFileInfo(paths.front()).isDir();
  is_one_file ? opener_.open(paths.front()) : opener_.open_many(paths);
}

}  // namespace isct
