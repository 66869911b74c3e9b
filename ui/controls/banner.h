#pragma once

#include <QFrame>

class QLabel;

namespace isct {

/// A message that floats over the top of a widget until it is dismissed. It takes no focus, so a
/// value that was rejected can be corrected at once.
class Banner : public QFrame {
 public:
  explicit Banner(QWidget* over);

  void tell(const QString& message);
  QString message() const;

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

 private:
  void place();

  QLabel* label_;
};

/// A message as a sentence: with a capital letter and a full stop.
QString as_sentence(QString message);

}  // namespace isct
