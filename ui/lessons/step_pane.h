#pragma once

#include <QWidget>
#include <utility>
#include <vector>

#include "ui/document/lesson.h"

class QLabel;
class QScrollArea;

namespace isct {

class MathLabel;

/// A step's words, in a column: its text, its formula and what to try.
class StepPane : public QWidget {
 public:
  /// `leave` goes beside the title, and `buttons` under the words.
  StepPane(QWidget* leave, QWidget* buttons);

  void show_step(const QString& place, const QString& title, const Lesson::Step& step);

  /// The type is as large as lets this many ems into the column, and all the words too.
  void set_ems(double ems);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void fit_type();

  QLabel* place_;
  QLabel* title_;
  QLabel* text_;
  MathLabel* formula_;
  QLabel* to_try_;
  QWidget* words_;
  QScrollArea* scroller_;
  std::vector<std::pair<QLabel*, QString>> paragraphs_;  // as they were written
  double ems_ = 20;
};

}  // namespace isct
