#pragma once

#include <QWidget>

#include "ui/document/lesson.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace isct {

class MathLabel;

/// A widget whose size hint is its minimum size. If its hint were simply ignored, a column that
/// also has wrapped text would be given too little height, and its fields would overlap.
template <class Widget>
class WithMinimumHint : public Widget {
 public:
  QSize sizeHint() const override { return this->minimumSize(); }
};

/// The fields in which a step of a talk is written.
class StepForm : public QWidget {
  Q_OBJECT

 public:
  StepForm();

  void show_step(const Lesson::Step& step);
  /// Lists what a step with this scene can show: its picture, or one of its panels.
  void show_subjects(const Scene& scene);
  void write_into(Lesson::Step& step) const;
  void focus_text();

 signals:
  void edited();

 private:
  void write_words_into(Lesson::Step& step) const;
  void preview_formula();

  QLineEdit* title_;
  QLineEdit* answer_;
  QLineEdit* reference_;
  QPlainTextEdit* text_;
  QLineEdit* formula_;
  MathLabel* preview_;
  QLabel* fault_;
  QPlainTextEdit* to_try_;
  QCheckBox* strip_;
  QCheckBox* bar_;
  QComboBox* subject_;
  int shown_subject_ = 0;  ///< the choice that describes the step's scene as it is
};

}  // namespace isct
