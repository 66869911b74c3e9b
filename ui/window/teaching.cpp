// How the main window shows lessons, and presents.
#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolButton>

#include "ui/controls/banner.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/pages/panel.h"
#include "ui/window/main_window.h"
#include "ui/workspace/floating_controls.h"

namespace isct {

void MainWindow::add_lessons() {
  addDockWidget(Qt::LeftDockWidgetArea, lessons_);
  lessons_->hide();
  menuBar()->addMenu(lessons_->menu());
  connect(lessons_, &LessonDock::failed, banner_, &Banner::tell);
  connect(lessons_, &LessonDock::export_wanted, &exporter_, &Exporter::export_lesson);
  connect(&document_, &Document::changed, this, &MainWindow::give_room_to_subject);
  connect(lessons_, &LessonDock::changed, this, [this] {
    const Lesson::Step* step = lessons_->step();
    // The column must not widen the window, least of all beyond a full screen.
    centralWidget()->setMinimumWidth(
        lessons_->isHidden() && !presenter_->is_on() ? 0 : page().view().minimumWidth());
    presenter_->keep(step != nullptr ? step->needs : Needs());
    give_room_to_subject();
    if (step != nullptr) {
      page().view().setFocus();
      banner_->hide();
    }
    size_panels();
  });

  add_presenting_controls();
}

/// These stand in for the menu bar and the status bar, which presenting hides.
void MainWindow::add_presenting_controls() {
  auto* course = new QAction(this);
  course->setShortcut(QKeySequence("Alt+L"));
  course->setEnabled(false);
  addAction(course);
  connect(course, &QAction::triggered, this,
          [this] { lessons_->menu()->popup(mapToGlobal(rect().center() / 4)); });
  connect(present_, &QAction::toggled, course, &QAction::setEnabled);

  QLabel* pointed = quiet_label();
  pointed->setObjectName("pointed.presenting");
  pointed->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  pointed->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  pointed->setContentsMargins(24, 0, 24, 0);
  for (int i = 0; i < pages_->count(); ++i) {
    connect(
        &static_cast<Page*>(pages_->widget(i))->view(), &FigureView::pointed_at, pointed,
        [pointed](const QString& text) {
          pointed->setText(pointed->fontMetrics().elidedText(text, Qt::ElideRight,
                                                             pointed->contentsRect().width()));
        },
        Qt::QueuedConnection);
  }
  QWidget* ways = row_of(
      {popup_button("Lessons ▾", lessons_->menu()),
       tool_button(Icon::close, "Leave full screen", [this] { present_->setChecked(false); })},
      0);
  auto* row = static_cast<QBoxLayout*>(tabs_->controls().layout());
  row->insertWidget(1, pointed, 1);
  row->addWidget(ways);
  for (QWidget* part : QWidgetList{pointed, ways}) {
    part->hide();
    connect(present_, &QAction::toggled, part, &QWidget::setVisible);
  }
}

void MainWindow::set_presenting(bool on) {
  menuBar()->setVisible(!on);
  statusBar()->setVisible(!on);
  presenter_->set_on(on);
  fit_to_screen();
  lessons_->set_presenting(on);
  setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
}

/// The window may have moved to another screen, or its screen may have changed resolution.
void MainWindow::follow_screen() {
  if (presenter_->is_on() && screen()->size() != fitted_screen_size_) fit_to_screen();
}

/// Stops presenting when the window manager ends full screen. It waits a moment, because a window
/// manager may also leave full screen briefly while it moves the window to another screen.
void MainWindow::follow_window_state() {
  if (isFullScreen()) return;
  QTimer::singleShot(300, this, [this] {
    if (!isFullScreen() && !isMinimized()) present_->setChecked(false);
  });
}

/// Sets the type size and the floating panels for presenting on the window's screen, or for
/// everyday use.
void MainWindow::fit_to_screen() {
  const bool on = presenter_->is_on();
  fitted_screen_size_ = screen()->size();
  // Type grows with the screen, as far as the strip still fits on one line.
  const double factor = std::clamp(fitted_screen_size_.width() / 1130.0, 1.1, 2.4);
  QFont font = everyday_font_;
  if (on) font.setPixelSize(qRound(std::max(12.0 * factor, 1.0 * QFontInfo(font).pixelSize())));
  QApplication::setFont(font);
  if (!on) {
    for (Panel* panel : std::exchange(docked_to_present_, {})) {
      if (!panel->isFloating()) panel->toggle_floating();
    }
  }
  // A floating panel would cover the picture, unless it is on another screen.
  for (Panel* panel : panels_) {
    if (!on || !panel->isFloating() || panel->screen() != screen()) continue;
    panel->toggle_floating();
    docked_to_present_ << panel;
  }
  enlarge_figures();
  // The widgets take the new font, and the window its new size, a moment later.
  QTimer::singleShot(200, this, [this] {
    lessons_->fit_to(width());
    size_panels();
  });
}

void MainWindow::enlarge_figures() {
  const bool is_on = presenter_->is_on();
  const double factor = is_on ? std::clamp(screen()->size().width() / 900.0, 1.45, 2.8) : 1;
  for (int i = 0; i < pages_->count(); ++i)
    static_cast<Page*>(pages_->widget(i))->view().set_enlargement(factor);
  for (Panel* panel : panels_)
    panel->set_enlargement(panel == lone_chart_ ? std::max(1.25, 1.1 * factor)
                                                : std::max(1.0, 0.8 * factor));
}

void MainWindow::give_room_to_subject() {
  const Scene& scene = document_.scene();
  const bool is_about_chart = lessons_->step() != nullptr && scene.is_chart() &&
                              kind_of(scene.subject).is_shown(scene) &&
                              !panel(scene.subject).isFloating();
  Panel* wanted = is_about_chart ? &panel(scene.subject) : nullptr;
  if (wanted == lone_chart_) return;
  if (Panel* before = std::exchange(lone_chart_, wanted)) before->set_enlarged(false);
  if (wanted != nullptr) wanted->set_enlarged(true);
  centralWidget()->setVisible(wanted == nullptr);
  enlarge_figures();
  size_panels();
}

}  // namespace isct
