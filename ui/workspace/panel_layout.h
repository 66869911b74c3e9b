#pragma once

#include "ui/pages/panel.h"

class QMainWindow;

namespace isct {

class LessonDock;

/// Gives a window a panel for each experiment, and decides where they go and how large they are.
class PanelLayout : public QObject {
 public:
  PanelLayout(QMainWindow& window, Document& document, const LessonDock& lessons);

  const QList<Panel*>& panels() const { return panels_; }
  Panel& panel(Subject subject) const { return *panels_.at(static_cast<int>(subject) - 1); }
  /// The panel that has the picture's room, in a lesson's step that is about its chart, or null.
  const Panel* lone_chart() const { return lone_chart_; }

  /// Chooses the panels' sizes for the window as it is now.
  void fit();
  /// The same for a window that is being shown, unless its panels have their sizes already.
  void fit_at_first();
  void follow_lesson();
  /// `factor` is that of the views.
  void set_enlargement(double factor);

  /// Puts the docks as they were when a window was last closed.
  void restore_layout();
  /// Ends that, once the scene is back too. The scene decides which panels show.
  void show_restored();

 private:
  void enlarge(Panel* panel, bool on);
  bool is_screen_low() const;
  void stack_or_tab();
  void follow_shown_panels();
  void give_room_to_subject();

  QMainWindow& window_;
  Document& document_;
  const LessonDock& lessons_;
  QList<Panel*> panels_;
  QList<Panel*> shown_;
  Panel* lone_chart_ = nullptr;
  double enlargement_ = 1;
  bool has_sizes_ = false;
  bool are_tabbed_ = false;
};

}  // namespace isct
