#include "ui/window/main_window.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDir>
#include <QDropEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>
#include <QWindow>

#include "ui/controls/appearance.h"
#include "ui/controls/banner.h"
#include "ui/controls/mnemonics.h"
#include "ui/controls/question.h"
#include "ui/controls/shortcuts.h"
#include "ui/kinds/source.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/pages/page.h"
#include "ui/pages/panel.h"
#include "ui/recovery/recovery_bar.h"
#include "ui/workspace/control_strip.h"
#include "ui/workspace/floating_controls.h"

namespace isct {
namespace {

/// A folder stands for the files in it.
QStringList dropped_files(const QMimeData& data) {
  QStringList paths;
  for (const QUrl& url : data.urls()) {
    if (url.isLocalFile()) paths << url.toLocalFile();
  }
  return paths;
}

}  // namespace

MainWindow::MainWindow(const Scene& scene)
    : document_(scene), everyday_font_(QApplication::font()) {
  apply_appearance(QSettings().value("appearance").toString());
  setWindowIcon(QIcon(":/isct.svg"));
  setAcceptDrops(true);
  layout()->setSizeConstraint(QLayout::SetNoConstraint);
  setContextMenuPolicy(Qt::NoContextMenu);

  strip_ = new ControlStrip(document_);
  connect(strip_, &ControlStrip::file_wanted, this, [this](const Source& source) {
    source.is_unzipped ? opener_.ask_for_curves() : opener_.ask_for_driver();
  });
  QToolBar* bar = addToolBar("Controls");
  bar->setObjectName("controls");
  bar->setMovable(false);
  auto* strip_shelf = new Shelf(strip_);
  bar->addWidget(strip_shelf);
  strip_shelf->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);

  add_status_bar();
  add_pages();
  presenter_ = new Presenter(*this, *strip_shelf, *tabs_, *pages_);
  lessons_ = new LessonDock(this, document_, store_, opener_, tasks_);
  recovery_ = new RecoveryBar(autosave_, document_, store_, *lessons_, tasks_);
  static_cast<QBoxLayout*>(centralWidget()->layout())->insertWidget(0, recovery_);
  for (std::size_t i = 1; i <= experiments.size(); ++i)
    add_panel(new Panel(document_, static_cast<Subject>(i)));
  add_file_menu();
  add_edit_menu();
  add_view_menu();
  fit_panel_actions_to_source();
  add_lessons();
  add_welcome();
  add_help_menu();
  for (QAction* title : menuBar()->actions()) complete_mnemonics(*QMenu::menuInAction(title));
  // Shortcuts must outlive the menu bar, which presenting hides.
  addActions(menuBar()->actions());
  put_shortcuts_before_editing(*this);

  connect(&document_, &Document::rejected, banner_, &Banner::tell);
  connect(&tasks_, &BackgroundTasks::failed, banner_, &Banner::tell);
  connect(&document_.history(), &QUndoGroup::indexChanged, banner_, &QWidget::hide);
  const auto announce = [this](const QString& message) {
    constexpr int room_for_edges = 40;
    const int room = statusBar()->width() - pointed_->width() - room_for_edges;
    statusBar()->showMessage(fontMetrics().elidedText(message, Qt::ElideRight, room), 8000);
    statusBar()->setToolTip("<p>" + message.toHtmlEscaped() + "</p>");
  };
  connect(&store_, &SceneStore::finished, this, announce);
  connect(&opener_, &Opener::finished, this, announce);
  connect(&autosave_, &Autosave::failed, banner_, &Banner::tell);
  connect(recovery_, &RecoveryBar::finished, this, announce);
  connect(&exporter_, &Exporter::finished, this, announce);
  connect(&exporter_, &Exporter::warned, banner_, &Banner::tell);

  follow(document_, this, [this](const Scene&) { follow_shown_panels(); });
  const QSize title_bar(0, 2 * fontMetrics().height());
  const QSize room = screen()->availableSize() - title_bar;
  resize((room * 0.8).expandedTo({1280, 720}).boundedTo(room));
  page().view().setFocus();
}

MainWindow::~MainWindow() {
  delete presenter_;  // it hears all events, and looks at the pages
  release(*this, document_);
  QApplication::setFont(everyday_font_);
}

Page& MainWindow::page() const {
  return *static_cast<Page*>(pages_->widget(static_cast<int>(document_.scene().view)));
}

void MainWindow::add_pages() {
  pages_ = new QStackedWidget;
  auto* tabs = new QTabBar;
  tabs->setDocumentMode(true);
  tabs->setExpanding(false);
  tabs->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  for (const ViewKind* kind : views) {
    Page* page = kind->page(document_);
    pages_->addWidget(page);
    tabs->addTab(kind->topic.name());
    const FigureView& view = page->view();
    connect(&view, &FigureView::pointed_at, pointed_, &QLabel::setText, Qt::QueuedConnection);
    // A notice gets the whole status bar while nothing is pointed at.
    connect(
        &view, &FigureView::pointed_at, pointed_,
        [this](const QString& text) { share_status_bar(!text.isEmpty()); }, Qt::QueuedConnection);
    connect(&view, &FigureView::files_wanted, &opener_, &Opener::ask_for_fields);
    connect(&view.source(), &FrameSource::updated, status_, [this] { update_status(); });
    connect(&view.source().computing(), &Job::progressed, status_, [this] { update_status(); });
  }
  QWidget* row = row_of({tabs, comparison_controls(document_)});
  row->layout()->setContentsMargins(0, 0, 8, 0);
  tabs_ = new Shelf(row);
  follow(document_, tabs, [=, this](const Scene& scene) {
    pages_->setCurrentIndex(static_cast<int>(scene.view));
    tabs->setCurrentIndex(static_cast<int>(scene.view));
  });
  connect(tabs, &QTabBar::currentChanged, this, [this](int index) {
    document_.edit("view", [index](Scene& scene) { scene.view = static_cast<View>(index); });
  });

  auto* centre = new QWidget;
  auto* layout = new QVBoxLayout(centre);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(tabs_);
  layout->addWidget(pages_, 1);
  setCentralWidget(centre);
  // The picture has the focus at first, so it comes just before κ in the round of Tab.
  auto* kappa = strip_->findChild<QWidget*>("kappa");
  for (int i = 0; i < pages_->count(); ++i) {
    QWidget* picture = &static_cast<Page*>(pages_->widget(i))->view();
    setTabOrder(kappa, picture);
    setTabOrder(picture, kappa);
  }
  banner_ = new Banner(this);
}

void MainWindow::add_status_bar() {
  status_ = plain_label();
  status_->setObjectName("status");
  pointed_ = plain_label();
  pointed_->setObjectName("pointed");
  pointed_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  progress_ = new QProgressBar;
  progress_->setFixedSize(140, 10);
  progress_->setTextVisible(false);
  for (QLabel* label : {status_, pointed_})
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  QWidget* row = row_of({progress_, status_, pointed_});
  row->layout()->setContentsMargins(6, 0, 6, 0);
  progress_->hide();
  share_status_bar(false);
  statusBar()->addWidget(row, 1);
  statusBar()->setSizeGripEnabled(false);
}

void MainWindow::share_status_bar(bool is_pointing) {
  auto* row = static_cast<QBoxLayout*>(status_->parentWidget()->layout());
  row->setStretchFactor(status_, 100);
  row->setStretchFactor(pointed_, is_pointing ? 100 : 1);
}

void MainWindow::update_status() {
  const FigureView& view = page().view();
  const Job& job = view.source().computing();
  const bool is_long = job.busy() && job.fraction() > 0;
  const bool refines = source_of(document_.scene().curve).refines_in_zoom;
  progress_->setVisible(is_long);
  if (is_long) progress_->setValue(static_cast<int>(100 * job.fraction()));
  const QString activity = !job.notice().isEmpty() ? as_sentence(job.notice())
                           : refines               ? "Refining the path…"
                                                   : "Tracing the path…";
  status_->setText(is_long ? activity : view.notice());
  status_->setToolTip(status_->text().isEmpty() ? ""
                                                : "<p>" + status_->text().toHtmlEscaped() + "</p>");
}

Shown MainWindow::shown_view() const {
  commit_typed_value(*this);
  const auto& frame = page().view().source().frame();
  Shown shown{document_.scene(), {frame ? frame->picture : nullptr}, page().view().size()};
  shown.scene.subject = Subject::view;
  return shown;
}

Shown MainWindow::shown_chart(const Panel& panel) const {
  commit_typed_value(*this);
  Scene scene = panel.scene_to_export();
  if (scene.subject != document_.scene().subject)
    scene.style.text.clear();  // it is another figure's
  return {scene, {.measurements = panel.measurements()}, panel.chart().size()};
}

bool MainWindow::is_settled() const {
  return page().view().source().is_settled() && tasks_.is_idle() && !document_.in_gesture() &&
         std::ranges::all_of(panels_, &Panel::is_settled);
}

void MainWindow::restore_last_state() {
  const QSettings settings;
  restoreGeometry(settings.value("geometry").toByteArray());
  setWindowState(windowState() & ~Qt::WindowFullScreen);
  has_layout_ = !is_screen_low() && restoreState(settings.value("layout").toByteArray());
  are_panels_tabbed_ = !tabifiedDockWidgets(panels_[0]).empty();
  try {
    last_state_.restore();
  } catch (const std::runtime_error& error) {
    banner_->tell(QString::fromUtf8(error.what()));
  }
  for (Panel* panel : panels_) {
    // Shown before the window, a floating panel would be lost behind it.
    if (panel->isFloating()) QTimer::singleShot(0, panel, &Panel::toggle_floating);
    panel->setFloating(false);
    panel->set_aside(false);
  }
  lessons_->hide();
  greet();
}

void MainWindow::start_autosave(const QString& folder) {
  lessons_->keep_changes_in(folder + "/lessons");
  recovery_->start(folder + "/recovery");
}

/// Qt would make the window grow for a state that lasts a moment, as when one panel comes before
/// another has gone, and even beyond the screen.
bool MainWindow::event(QEvent* event) {
  if (event->type() == QEvent::LayoutRequest) {
    const QSize room = screen()->availableSize() - (frameSize() - size());
    setMinimumSize(minimumSizeHint().boundedTo(room));
  }
  if (event->type() == QEvent::WindowStateChange) follow_window_state();
  return QMainWindow::event(event);
}

void MainWindow::showEvent(QShowEvent* /*event*/) {
  if (!std::exchange(has_layout_, true)) size_panels();
  connect(windowHandle(), &QWindow::screenChanged, this, &MainWindow::follow_screen,
          Qt::UniqueConnection);
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
  follow_screen();
  lessons_->fit_to(width());
}

void MainWindow::closeEvent(QCloseEvent* event) {
  const auto retry = [this] { close(); };
  if (!lessons_->talk().may_discard(retry) || !store_.may_leave(retry)) return event->ignore();
  if (!tasks_.is_idle() && ask(this, "A file is still being written or read. Quit all the same?",
                               QMessageBox::Yes, QMessageBox::Cancel) != QMessageBox::Yes) {
    return event->ignore();
  }
  QSettings settings;
  settings.setValue("geometry", saveGeometry());
  for (const Panel* panel : panels_) panel->remember_place();
  if (!presenter_->is_on()) settings.setValue("layout", saveState());
  last_state_.keep();
  autosave_.finish();
  event->accept();
}

/// Gets the keys that the control with the focus has no use for, and Return from a field too.
void MainWindow::keyPressEvent(QKeyEvent* event) {
  const auto* field = dynamic_cast<TextField*>(focusWidget());
  const bool is_return = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
  if (is_return && field != nullptr && field->shows_value()) return page().view().setFocus();
  if (event->key() == Qt::Key_Space) return emit page().view().space_pressed();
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
