#pragma once

#include <QAction>

#include "ui/workspace/floating_controls.h"

namespace isct {

class LessonDock;
class Panel;
class PanelLayout;

/// Presents a window in full screen: without its bars, with type and figures that grow with the
/// screen, and with controls that keep out of the picture's way.
class Presenter : public QObject {
 public:
  /// `strip` is in a tool bar.
  Presenter(QMainWindow& window, Shelf& strip, PageArea& pages, PanelLayout& panels,
            LessonDock& lessons);
  ~Presenter() override;

  /// It is checked while the window presents.
  QAction& action() { return action_; }
  bool is_on() const { return action_.isChecked(); }

  /// Gives room to the controls that the lesson's step needs.
  void follow_lesson();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void add_controls();
  void set_on(bool on);
  void follow_screen();
  void follow_window_state();
  void fit_to_screen();

  QMainWindow& window_;
  PageArea& pages_;
  PanelLayout& panels_;
  LessonDock& lessons_;
  FloatingControls controls_;
  QAction action_{"Pr&esent in full screen", this};
  QFont everyday_font_;
  QSize fitted_screen_size_;  ///< of the screen that the type size was last chosen for
  QList<Panel*> docked_to_present_;
};

}  // namespace isct
