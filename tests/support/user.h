#pragma once

#include <QDialog>
#include <QMessageBox>

#include "ui/pages/page.h"
#include "ui/pages/panel.h"
#include "ui/window/main_window.h"

namespace isct {

/// Makes Qt keep settings and the last state in this folder, and not in the user's own.
void keep_settings_in(const QString& folder);

/// Runs the event loop until something holds. Throws if that takes minutes.
void wait_until(const std::function<bool()>& holds);

/// Works a real window through the window system's mouse and key events.
class User {
 public:
  explicit User(const Scene& scene);

  MainWindow window;

  const Scene& scene() { return window.document().scene(); }
  FigureView& view() const { return window.page().view(); }
  const Frame& frame() const { return *view().source().frame(); }
  /// Waits until all that is shown is final.
  void settle() const;

  /// The visible widget of this name, in the window or in one of its parts. Throws if there is
  /// none.
  QWidget& widget(const QString& name, const QWidget* within = nullptr) const;
  bool shows(const QString& name) const;
  QString text(const QString& name) const { return widget(name).property("text").toString(); }
  /// The view's point for a point in its first pane of some role.
  QPointF place_of(Complex z, Pane::Role role = Pane::Role::plane) const;
  /// The κ slider's point for a value.
  QPointF place_of_kappa(double kappa) const;

  static void press(QWidget& target, QPointF place);
  static void move(QWidget& target, QPointF place);
  static void release(QWidget& target, QPointF place);
  static void click(QWidget& target, QPointF place);
  static void drag(QWidget& target, QPointF from, QPointF to);
  static void wheel(QWidget& target, QPointF place, int notches);
  void click(const QString& name, const QWidget* within = nullptr) const;

  /// Presses a key combination, such as "Ctrl+Z".
  void keys(const char* combination) const;
  /// Replaces a field's text, and presses Return.
  void type(const QString& name, const QString& text) const;
  /// Goes to an item of a combo box with the arrow keys.
  void choose(const QString& name, int index, const QWidget* within = nullptr) const;
  /// Opens a menu and picks an item by their mnemonics.
  void menu(const QString& mnemonics) const;
  void drop(const QString& path);

  /// Has `action` done to the next dialog of this kind that opens.
  template <class Dialog>
  void expect(const std::function<void(QDialog&)>& action) {
    expect([](QWidget* modal) { return dynamic_cast<Dialog*>(modal) != nullptr; }, action);
  }
  /// Gives a path to the next file dialog.
  void answer_with(const QString& path);

  /// Presses this button of the next question.
  void answer_question(QMessageBox::StandardButton answer);

 private:
  void expect(bool (*is_wanted)(QWidget*), const std::function<void(QDialog&)>& action);
};

}  // namespace isct
