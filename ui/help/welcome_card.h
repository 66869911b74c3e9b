#pragma once

#include <QFrame>
#include <functional>

class QLabel;

namespace isct {

/// Says what the program is, and offers a newcomer some things to do.
class WelcomeCard : public QFrame {
 public:
  WelcomeCard();

  /// A button that runs `action`, after which the card shows the `hint` in place of its sentence.
  void offer(const QString& label, const QString& hint, const std::function<void()>& action);
  /// Shows the card with its first sentence.
  void greet();

 private:
  QLabel* text_;
  QWidget* offers_;
};

}  // namespace isct
