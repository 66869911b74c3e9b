#pragma once

#include <QDeadlineTimer>
#include <QTimer>

#include "ui/document/lesson.h"
#include "ui/workspace/page_area.h"

class QMainWindow;

namespace isct {

/// While the window presents, keeps its controls out of the picture's way. They float over it when
/// the mouse moves there, and only those that a step needs have room of their own.
class FloatingControls : public QObject {
 public:
  /// `strip` is in a tool bar.
  FloatingControls(QMainWindow& window, Shelf& strip, PageArea& pages);

  void set_on(bool on);
  void keep(Needs needs);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  QWidgetList floating() const;
  bool is_mouse_on_controls() const;
  void arrange();
  void follow_mouse(QPoint place);
  void hide_controls();
  void place_controls();
  void send_controls_away();

  QMainWindow& window_;
  Shelf& strip_;
  PageArea& pages_;
  Needs needs_;
  bool is_on_ = false;
  QPoint mouse_;
  QDeadlineTimer working_;  ///< runs for a while after a click or a drag in the picture
  QTimer stillness_;        ///< runs while the controls float
};

}  // namespace isct
