// Where the main window puts its panels.

#include <QMenu>
#include <QMenuBar>
#include <QScreen>

#include "ui/controls/banner.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/pages/panel.h"
#include "ui/window/main_window.h"

namespace isct {

void MainWindow::add_panel(Panel* panel) {
  panels_ << panel;
  addDockWidget(Qt::RightDockWidgetArea, panel);
  panel->set_aside(false);
  const auto shown = [=, this] { return shown_chart(*panel); };
  connect(panel, &Panel::figure_wanted, this, [=, this] { exporter_.export_figure(shown()); });
  connect(panel, &Panel::data_wanted, this, [=, this] { exporter_.export_data(shown()); });
  connect(panel, &Panel::command_wanted, this, [=, this] { exporter_.copy_command(shown()); });
  connect(panel, &Panel::failed, banner_, &Banner::tell);
  connect(panel, &Panel::enlarge_toggled, this, [=, this](bool on) {
    const Scene& scene = document_.scene();
    if (!on && panel == lone_chart_ && scene.is_chart() && &this->panel(scene.subject) == panel &&
        kind_of(scene.subject).is_shown(scene))
      edit_setting(document_, "picture", "subject", "view");
    for (Panel* other : panels_)
      other->set_aside(on && other != panel && !panel->isFloating() && !other->isFloating());
    if (panel->isFloating()) return panel->resize(size() * (on ? 0.8 : 0.5));
    if (!on) return size_panels();
    resizeDocks({panel}, {width() * 3 / 5}, Qt::Horizontal);
  });
}

bool MainWindow::is_screen_low() const {
  const int needed = 2 * panels_[0]->minimumSizeHint().height() + 10 * fontMetrics().height();
  return screen()->availableSize().height() < needed;
}

QList<Panel*> MainWindow::panels_to_show() const {
  QList<Panel*> shown;
  for (qsizetype i = 0; i < panels_.size(); ++i) {
    if (experiments.at(static_cast<std::size_t>(i))->is_shown(document_.scene()))
      shown << panels_[i];
  }
  return shown;
}

/// Where they would be cramped, the panels share one place, as tabs.
void MainWindow::stack_or_tab_panels(qsizetype count) {
  const qsizetype needed =
      count * (panels_[0]->minimumSizeHint().height() + 3 * fontMetrics().height());
  const bool is_low =
      is_screen_low() || (count > 2 && height() - 6 * fontMetrics().height() < needed);
  if (is_low != are_panels_tabbed_ && std::ranges::none_of(panels_, &Panel::isFloating)) {
    are_panels_tabbed_ = is_low;
    for (Panel* panel : panels_.mid(1))
      is_low ? tabifyDockWidget(panels_[0], panel) : addDockWidget(Qt::RightDockWidgetArea, panel);
    panels_[0]->raise();
  }
}

void MainWindow::size_panels() {
  stack_or_tab_panels(shown_panels_.size());
  // A lone panel has the window's whole height, and so needs more of its width.
  const int percent = shown_panels_.size() == 1 || are_panels_tabbed_ ? 35 : 27;
  const int beside_lesson = (this->width() - lessons_->width()) * 42 / 100;
  const int width = std::max(lessons_->isHidden() ? this->width() * percent / 100 : beside_lesson,
                             fontMetrics().horizontalAdvance('0') * 46);
  const QList<QDockWidget*> docks(panels_.begin(), panels_.end());
  resizeDocks(docks, QList<int>(docks.size(), width), Qt::Horizontal);
  resizeDocks(docks, QList<int>(docks.size(), height() / 2), Qt::Vertical);
}

void MainWindow::follow_shown_panels() {
  const QList<Panel*> before = std::exchange(shown_panels_, panels_to_show());
  if (before == shown_panels_) return;
  size_panels();
  // Among tabs, one panel that has just been asked for comes to the front.
  QList<Panel*> added = shown_panels_;
  added.removeIf([&](const Panel* panel) { return before.contains(panel); });
  if (are_panels_tabbed_ && !added.empty()) added.front()->raise();
}

/// The menu offers the panels that have something to say of the present source.
void MainWindow::fit_panel_actions_to_source() {
  for (const Experiment* kind : experiments) {
    auto* usual = menuBar()->findChild<QAction*>(kind->topic.key + ".shown");
    QAction* for_curves = nullptr;
    if (kind->takes_studied_curves) {
      auto* menu = static_cast<QMenu*>(usual->parent());
      for_curves =
          toggle_action(document_, menu, kind->topic.key + ".shown_for_curves", usual->text());
      for_curves->setShortcut(usual->shortcut());
      menu->insertAction(usual, for_curves);
    }
    follow(document_, usual, [=](const Scene& scene) {
      usual->setVisible(kind->shown_key(scene) == usual->objectName());
      if (for_curves != nullptr) for_curves->setVisible(!usual->isVisible());
    });
  }
}

}  // namespace isct
