#pragma once

#include <QWidget>
#include <utility>
#include <vector>

#include "ui/document/lesson.h"

class QLabel;
class QScrollArea;
class QToolButton;

namespace isct {

class MathLabel;
class TextLabel;

/// A step's words, in a column: its title and text, its formula, what to try, an answer and a
/// reference.
class StepPane : public QWidget {
  Q_OBJECT

 public:
  /// `leave` goes beside the title, and `buttons` under the words.
  StepPane(QWidget* leave, QWidget* buttons);

  void show_step(const QString& place, const QString& title, const Lesson::Step& step);

  bool hides_answer() const;
  void show_answer(bool is_shown);

  /// The type is as large as lets this many ems into the column, and all the words too.
  void set_ems(double ems);

 signals:
  void answer_shown();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void fit_type();

  QLabel* place_;
  TextLabel* title_;
  TextLabel* text_;
  MathLabel* formula_;
  TextLabel* to_try_;
  TextLabel* answer_;
  TextLabel* reference_;
  QToolButton* reveal_;
  QWidget* words_;
  QScrollArea* scroller_;
  double ems_ = 20;
};

}  // namespace isct
