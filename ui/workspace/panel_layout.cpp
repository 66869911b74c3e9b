#include "ui/workspace/panel_layout.h"

#include <QMainWindow>
#include <QScreen>
#include <QSettings>

#include "ui/lessons/lesson_dock.h"

namespace isct {

PanelLayout::PanelLayout(QMainWindow& window, Document& document, const LessonDock& lessons)
    : QObject(&window), window_(window), document_(document), lessons_(lessons) {
  for (std::size_t i = 1; i <= experiments.size(); ++i) {
    auto* panel = new Panel(document, static_cast<Subject>(i));
    panels_ << panel;
    window.addDockWidget(Qt::RightDockWidgetArea, panel);
    panel->set_aside(false);
    connect(panel, &Panel::enlarge_toggled, this, [=, this](bool on) { enlarge(panel, on); });
  }
  follow(document, this, [this](const Scene&) {
    give_room_to_subject();
    follow_shown_panels();
  });
}

void PanelLayout::enlarge(Panel* panel, bool on) {
  const Scene& scene = document_.scene();
  if (!on && panel == lone_chart_ && scene.is_chart() && &this->panel(scene.subject) == panel &&
      kind_of(scene.subject).is_shown(scene))
    edit_setting(document_, "picture", "subject", "view");
  for (Panel* other : panels_)
    other->set_aside(on && other != panel && !panel->isFloating() && !other->isFloating());
  if (panel->isFloating()) return panel->resize(window_.size() * (on ? 0.8 : 0.5));
  if (!on) return fit();
  window_.resizeDocks({panel}, {window_.width() * 3 / 5}, Qt::Horizontal);
}

bool PanelLayout::is_screen_low() const {
  const int needed =
      2 * panels_[0]->minimumSizeHint().height() + 10 * window_.fontMetrics().height();
  return window_.screen()->availableSize().height() < needed;
}

/// Where they would be cramped, the panels share one place, as tabs.
void PanelLayout::stack_or_tab() {
  const int line = window_.fontMetrics().height();
  const qsizetype needed = shown_.size() * (panels_[0]->minimumSizeHint().height() + 3 * line);
  const bool is_low =
      is_screen_low() || (shown_.size() > 2 && window_.height() - 6 * line < needed);
  if (is_low == are_tabbed_ || std::ranges::any_of(panels_, &Panel::isFloating)) return;
  are_tabbed_ = is_low;
  for (Panel* panel : panels_.mid(1)) {
    is_low ? window_.tabifyDockWidget(panels_[0], panel)
           : window_.addDockWidget(Qt::RightDockWidgetArea, panel);
  }
  panels_[0]->raise();
}

void PanelLayout::fit() {
  stack_or_tab();
  // A lone panel has the window's whole height, and so needs more of its width.
  const int percent = shown_.size() == 1 || are_tabbed_ ? 35 : 27;
  const int beside_lesson = (window_.width() - lessons_.width()) * 42 / 100;
  const int width = std::max(lessons_.isHidden() ? window_.width() * percent / 100 : beside_lesson,
                             window_.fontMetrics().horizontalAdvance('0') * 46);
  const QList<QDockWidget*> docks(panels_.begin(), panels_.end());
  window_.resizeDocks(docks, QList<int>(docks.size(), width), Qt::Horizontal);
  window_.resizeDocks(docks, QList<int>(docks.size(), window_.height() / 2), Qt::Vertical);
}

void PanelLayout::fit_at_first() {
  if (!std::exchange(has_sizes_, true)) fit();
}

void PanelLayout::follow_shown_panels() {
  const QList<Panel*> before = std::exchange(shown_, {});
  for (qsizetype i = 0; i < panels_.size(); ++i) {
    if (experiments.at(static_cast<std::size_t>(i))->is_shown(document_.scene()))
      shown_ << panels_[i];
  }
  if (before == shown_) return;
  fit();
  // Among tabs, one panel that has just been asked for comes to the front.
  QList<Panel*> added = shown_;
  added.removeIf([&](const Panel* panel) { return before.contains(panel); });
  if (are_tabbed_ && !added.empty()) added.front()->raise();
}

void PanelLayout::follow_lesson() {
  give_room_to_subject();
  fit();
}

void PanelLayout::give_room_to_subject() {
  const Scene& scene = document_.scene();
  const bool is_about_chart = lessons_.step() != nullptr && scene.is_chart() &&
                              kind_of(scene.subject).is_shown(scene) &&
                              !panel(scene.subject).isFloating();
  Panel* wanted = is_about_chart ? &panel(scene.subject) : nullptr;
  if (wanted == lone_chart_) return;
  if (Panel* before = std::exchange(lone_chart_, wanted)) before->set_enlarged(false);
  if (wanted != nullptr) wanted->set_enlarged(true);
  window_.centralWidget()->setVisible(wanted == nullptr);
  set_enlargement(enlargement_);
  fit();
}

void PanelLayout::set_enlargement(double factor) {
  enlargement_ = factor;
  for (Panel* panel : panels_)
    panel->set_enlargement(panel == lone_chart_ ? std::max(1.25, 1.1 * factor)
                                                : std::max(1.0, 0.8 * factor));
}

void PanelLayout::restore_layout() {
  has_sizes_ = !is_screen_low() && window_.restoreState(QSettings().value("layout").toByteArray());
  are_tabbed_ = !window_.tabifiedDockWidgets(panels_[0]).empty();
}

void PanelLayout::show_restored() {
  for (Panel* panel : panels_) {
    // Shown before the window, a floating panel would be lost behind it.
    if (panel->isFloating()) QTimer::singleShot(0, panel, &Panel::toggle_floating);
    panel->setFloating(false);
    panel->set_aside(false);
  }
}

}  // namespace isct
