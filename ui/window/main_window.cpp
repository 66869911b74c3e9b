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
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>

#include "ui/controls/appearance.h"
#include "ui/controls/banner.h"
#include "ui/controls/control_strip.h"
#include "ui/controls/question.h"
#include "ui/experiments/panel.h"
#include "ui/pages/page.h"
#include "ui/sources/source.h"
#include "ui/window/lesson_bar.h"

namespace isct {
namespace {

/// A folder stands for the files in it.
QStringList dropped_files(const QMimeData& data) {
  QStringList paths;
  for (const QUrl& url : data.urls()) {
    const QFileInfo dropped(url.toLocalFile());
    if (!url.isLocalFile()) continue;
    for (const QFileInfo& file :
         dropped.isDir() ? QDir(dropped.filePath()).entryInfoList(QDir::Files, QDir::Name)
                         : QFileInfoList{dropped})
      paths << file.filePath();
  }
  return paths;
}

}  // namespace

MainWindow::MainWindow(const Scene& scene)
    : document_(scene), everyday_font_(QApplication::font()) {
  apply_appearance(QSettings().value("appearance").toString());
  setWindowIcon(QIcon(":/isct.svg"));
  setAcceptDrops(true);
  setContextMenuPolicy(Qt::NoContextMenu);

  strip_ = new ControlStrip(document_);
  connect(strip_, &ControlStrip::file_wanted, &store_, &SceneStore::ask_for_file_of);
  QToolBar* bar = addToolBar("Controls");
  bar->setObjectName("controls");
  bar->setMovable(false);
  bar->addWidget(strip_);
  strip_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);

  add_status_bar();
  add_pages();
  // Before the panels hear of a change, since one more in the stack would make the window grow.
  connect(&document_, &Document::changed, this, &MainWindow::arrange_panels);
  for (std::size_t i = 1; i <= experiments.size(); ++i)
    add_panel(new Panel(document_, static_cast<Subject>(i)));
  add_file_menu();
  add_edit_menu();
  add_view_menu();
  fit_panel_actions_to_source();
  add_lessons_menu();
  add_help_menu();
  // Shortcuts must outlive the menu bar, which presenting hides.
  addActions(menuBar()->actions());

  connect(&document_, &Document::rejected, banner_, &Banner::tell);
  connect(&errands_, &Errands::failed, banner_, &Banner::tell);
  connect(&store_, &SceneStore::failed, banner_, &Banner::tell);
  connect(&document_.history(), &QUndoGroup::indexChanged, banner_, &QWidget::hide);
  const auto announce = [this](const QString& message) { statusBar()->showMessage(message, 8000); };
  connect(&store_, &SceneStore::finished, this, announce);
  connect(&exporter_, &Exporter::finished, this, announce);
  connect(&store_, &SceneStore::lesson_opened, lesson_bar_, &LessonBar::start);

  follow(document_, this, [this](const Scene&) { follow_shown_panels(); });
  const QSize title_bar(0, 2 * fontMetrics().height());
  const QSize room = screen()->availableSize() - title_bar;
  resize((room * 0.8).expandedTo({1280, 720}).boundedTo(room));
  page().view().setFocus();
}

MainWindow::~MainWindow() {
  release(*this, document_);
  QApplication::setFont(everyday_font_);
}

Page& MainWindow::page() const {
  return *static_cast<Page*>(tabs_->widget(static_cast<int>(document_.scene().view)));
}

void MainWindow::add_pages() {
  tabs_ = new QTabWidget;
  tabs_->setDocumentMode(true);
  for (const ViewKind* kind : views) {
    Page* page = kind->page(document_);
    tabs_->addTab(page, kind->topic.name());
    const FigureView& view = page->view();
    connect(&view, &FigureView::pointed_at, pointed_, &QLabel::setText, Qt::QueuedConnection);
    connect(&view.source(), &FrameSource::updated, status_, [this] { update_status(); });
    connect(&view.source().computing(), &Job::progressed, status_, [this] { update_status(); });
  }
  QWidget* corner = comparison_controls(document_);
  corner->layout()->setContentsMargins(0, 0, 8, 0);
  tabs_->setCornerWidget(corner);
  follow(document_, tabs_,
         [this](const Scene& scene) { tabs_->setCurrentIndex(static_cast<int>(scene.view)); });
  connect(tabs_, &QTabWidget::currentChanged, this, [this](int index) {
    document_.edit("view", [index](Scene& scene) { scene.view = static_cast<View>(index); });
  });

  lesson_bar_ = new LessonBar(document_, store_);
  auto* centre = new QWidget;
  auto* layout = new QVBoxLayout(centre);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(tabs_, 1);
  layout->addWidget(lesson_bar_);
  setCentralWidget(centre);
  banner_ = new Banner(centre);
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
  statusBar()->addWidget(row, 1);
  statusBar()->setSizeGripEnabled(false);
}

void MainWindow::update_status() {
  const FigureView& view = page().view();
  const Job& job = view.source().computing();
  const bool is_long = job.busy() && job.fraction() > 0;
  const bool refines = document_.scene().curve.source().refines_in_zoom;
  progress_->setVisible(is_long);
  if (is_long) progress_->setValue(static_cast<int>(100 * job.fraction()));
  status_->setText(!is_long ? view.notice() : refines ? "Refining the path…" : "Tracing the path…");
}

Shown MainWindow::shown_view() const {
  const auto& frame = page().view().source().frame();
  Shown shown{document_.scene(), {frame ? frame->picture : nullptr}, page().view().size()};
  shown.scene.subject = Subject::view;
  return shown;
}

void MainWindow::set_presenting(bool on) {
  // Type grows with the screen, as far as the controls still fit on it.
  const double factor = on ? std::clamp(screen()->size().width() / 1050.0, 1.25, 2.0) : 1;
  QFont font = everyday_font_;
  if (on) font.setPixelSize(qRound(QFontInfo(font).pixelSize() * factor));
  QApplication::setFont(font);
  menuBar()->setVisible(!on);
  statusBar()->setVisible(!on);
  for (int i = 0; i < tabs_->count(); ++i)
    static_cast<Page*>(tabs_->widget(i))->view().set_enlargement(on ? 1.2 * factor : 1);
  for (Panel* panel : panels_) panel->set_enlargement(on ? 0.9 * factor : 1);
  setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
  QTimer::singleShot(200, this, &MainWindow::size_panels);
}

bool MainWindow::is_settled() const {
  return page().view().source().is_settled() && errands_.is_idle() && !document_.in_gesture() &&
         std::ranges::all_of(panels_, &Panel::is_settled);
}

void MainWindow::restore_last_state() {
  const QSettings settings;
  restoreGeometry(settings.value("geometry").toByteArray());
  setWindowState(windowState() & ~Qt::WindowFullScreen);
  has_layout_ = !is_screen_low() && restoreState(settings.value("layout").toByteArray());
  are_panels_tabbed_ = !tabifiedDockWidgets(panels_[0]).empty();
  store_.restore_last_state();
  for (Panel* panel : panels_) {
    // Shown before the window, a floating panel would be lost behind it.
    if (panel->isFloating()) QTimer::singleShot(0, panel, &Panel::toggle_floating);
    panel->setFloating(false);
    panel->set_aside(false);
  }
}

void MainWindow::showEvent(QShowEvent* /*event*/) {
  if (!std::exchange(has_layout_, true)) size_panels();
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (!store_.may_leave([this] { close(); })) return event->ignore();
  if (!errands_.is_idle() && ask(this, "A file is still being written or read. Quit all the same?",
                                 QMessageBox::Yes, QMessageBox::Cancel) != QMessageBox::Yes) {
    return event->ignore();
  }
  for (const Panel* panel : panels_) panel->remember_place();
  QSettings settings;
  settings.setValue("geometry", saveGeometry());
  settings.setValue("layout", saveState());
  store_.keep_last_state();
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
  paths.size() == 1 ? store_.open(paths.front()) : store_.open_curves(paths);
}

}  // namespace isct
