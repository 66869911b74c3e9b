#pragma once

#include <QFrame>
#include <functional>

class QLabel;

namespace isct {

class Document;
class LessonDock;
class PageArea;

/// Says what the program is, and offers a newcomer some things to do. It goes when a lesson begins.
class WelcomeCard : public QFrame {
 public:
  WelcomeCard(Document& document, const PageArea& pages, LessonDock& lessons, QAction* gallery);

  /// Shows the card with its first sentence.
  void greet();
  /// The same, but only if this is the program's first launch.
  void greet_newcomer();

 private:
  void add_offers(Document& document, const PageArea& pages, LessonDock& lessons, QAction* gallery);
  /// A button that runs `action`, after which the card shows the `hint` in place of its sentence.
  void offer(const QString& label, const QString& hint, const std::function<void()>& action);

  QLabel* text_;
  QWidget* offers_;
};

}  // namespace isct
