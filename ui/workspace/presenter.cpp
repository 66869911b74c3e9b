#include "ui/workspace/presenter.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>
#include <QToolButton>
#include <QWindow>

#include "ui/lessons/lesson_dock.h"
#include "ui/workspace/panel_layout.h"

namespace isct {

Presenter::Presenter(QMainWindow& window, Shelf& strip, PageArea& pages, PanelLayout& panels,
                     LessonDock& lessons)
    : QObject(&window),
      window_(window),
      pages_(pages),
      panels_(panels),
      lessons_(lessons),
      controls_(window, strip, pages),
      everyday_font_(QApplication::font()) {
  action_.setCheckable(true);
  action_.setShortcut(Qt::Key_F11);
  connect(&action_, &QAction::toggled, this, &Presenter::set_on);
  add_controls();
  window.installEventFilter(this);
}

Presenter::~Presenter() { QApplication::setFont(everyday_font_); }

/// These stand in for the menu bar and the status bar, which presenting hides.
void Presenter::add_controls() {
  const auto leave = [this] { action_.setChecked(false); };
  window_.addAction(QString(), Qt::Key_Escape, this, leave);
  QAction* course = window_.addAction(QString(), QKeySequence("Alt+L"), this, [this] {
    lessons_.menu()->popup(window_.mapToGlobal(window_.rect().center() / 4));
  });
  course->setEnabled(false);
  connect(&action_, &QAction::toggled, course, &QAction::setEnabled);

  QLabel* pointed = quiet_label();
  pointed->setObjectName("pointed.presenting");
  pointed->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  pointed->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  pointed->setContentsMargins(24, 0, 24, 0);
  connect(&pages_, &PageArea::pointed_at, pointed, [pointed](const QString& text) {
    pointed->setText(
        pointed->fontMetrics().elidedText(text, Qt::ElideRight, pointed->contentsRect().width()));
  });
  QWidget* ways = row_of({popup_button("Lessons ▾", lessons_.menu()),
                          tool_button(Icon::close, "Leave full screen", leave)},
                         0);
  auto* row = static_cast<QBoxLayout*>(pages_.tab_row().controls().layout());
  row->insertWidget(1, pointed, 1);
  row->addWidget(ways);
  for (QWidget* part : QWidgetList{pointed, ways}) {
    part->hide();
    connect(&action_, &QAction::toggled, part, &QWidget::setVisible);
  }
}

void Presenter::set_on(bool on) {
  window_.menuBar()->setVisible(!on);
  window_.statusBar()->setVisible(!on);
  controls_.set_on(on);
  fit_to_screen();
  lessons_.set_presenting(on);
  window_.setWindowState(window_.windowState().setFlag(Qt::WindowFullScreen, on));
}

void Presenter::follow_lesson() {
  // The lesson's column must not widen the window, least of all beyond a full screen.
  pages_.setMinimumWidth(lessons_.isHidden() && !is_on() ? 0 : pages_.view().minimumWidth());
  controls_.keep(lessons_.step() != nullptr ? lessons_.step()->needs : Needs());
}

bool Presenter::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Show)
    connect(window_.windowHandle(), &QWindow::screenChanged, this, &Presenter::follow_screen,
            Qt::UniqueConnection);
  if (event->type() == QEvent::Resize) follow_screen();
  if (event->type() == QEvent::WindowStateChange) follow_window_state();
  return false;
}

/// The window may have moved to another screen, or its screen may have changed resolution.
void Presenter::follow_screen() {
  if (is_on() && window_.screen()->size() != fitted_screen_size_) fit_to_screen();
}

/// Stops presenting when the window manager ends full screen. It waits a moment, because a window
/// manager may also leave full screen briefly while it moves the window to another screen.
void Presenter::follow_window_state() {
  if (window_.isFullScreen()) return;
  QTimer::singleShot(300, this, [this] {
    if (!window_.isFullScreen() && !window_.isMinimized()) action_.setChecked(false);
  });
}

/// Sets the type size, the figures and the floating panels for presenting on the window's screen,
/// or for everyday use.
void Presenter::fit_to_screen() {
  const bool on = is_on();
  fitted_screen_size_ = window_.screen()->size();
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
  for (Panel* panel : panels_.panels()) {
    if (!on || !panel->isFloating() || panel->screen() != window_.screen()) continue;
    panel->toggle_floating();
    docked_to_present_ << panel;
  }
  const double enlargement = on ? std::clamp(fitted_screen_size_.width() / 900.0, 1.45, 2.8) : 1;
  for (const Page* page : pages_.pages()) page->view().set_enlargement(enlargement);
  panels_.set_enlargement(enlargement);
  // The widgets take the new font, and the window its new size, a moment later.
  QTimer::singleShot(200, this, [this] {
    lessons_.fit_to(window_.width());
    panels_.fit();
  });
}

}  // namespace isct
