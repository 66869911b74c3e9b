#include "ui/lessons/step_pane.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/lessons/math_label.h"
#include "ui/lessons/text_label.h"

namespace isct {
namespace {

/// Puts a text on a card of its own, under a heading.
QWidget* card_of(const QString& heading, TextLabel* text) {
  auto* card = new QWidget;
  card->setBackgroundRole(QPalette::Window);
  card->setAutoFillBackground(true);
  auto* label = new TextLabel("", true);
  label->setText(heading);
  auto* layout = new QVBoxLayout(card);
  layout->setContentsMargins(10, 8, 10, 10);
  layout->setSpacing(2);
  layout->addWidget(label);
  layout->addWidget(text);
  return card;
}

}  // namespace

StepPane::StepPane(QWidget* leave, QWidget* buttons)
    : place_(quiet_label()),
      title_(new TextLabel("lesson.title", true)),
      text_(new TextLabel("lesson.text")),
      formula_(new MathLabel),
      to_try_(new TextLabel("lesson.try")),
      answer_(new TextLabel("lesson.answer")),
      reference_(new TextLabel("lesson.reference")),
      reveal_(push_button("Show the answer", "Try the exercise first (Alt+A)",
                          [this] { show_answer(true); })),
      words_(new QWidget),
      scroller_(new QScrollArea) {
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  place_->setObjectName("lesson.place");
  place_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  formula_->setObjectName("lesson.formula");
  reference_->setForegroundRole(QPalette::PlaceholderText);
  reveal_->setShortcut(QKeySequence("Alt+A"));

  auto* column = new QVBoxLayout(words_);
  column->setContentsMargins(0, 0, 0, 0);
  for (QWidget* part : QWidgetList{title_, text_, formula_, card_of("Try", to_try_), reveal_,
                                   card_of("Answer", answer_), reference_})
    column->addWidget(part);
  column->addStretch();
  scroller_->setWidget(words_);
  scroller_->setWidgetResizable(true);
  scroller_->setFrameShape(QFrame::NoFrame);
  scroller_->setFocusPolicy(Qt::NoFocus);
  scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  scroller_->viewport()->setBackgroundRole(QPalette::Base);
  scroller_->installEventFilter(this);

  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(16, 4, 12, 8);
  layout->setSpacing(4);
  layout->addWidget(row_of({place_, leave}));
  layout->addWidget(scroller_, 1);
  layout->addWidget(buttons);
}

void StepPane::show_step(const QString& place, const QString& title, const Lesson::Step& step) {
  place_->setText(place);
  place_->setToolTip("<p>" + title.toHtmlEscaped() + "</p>");
  title_->show_text(step.title.isEmpty() ? title : step.title);
  text_->show_text(step.text);
  formula_->set_formula(step.formula);
  to_try_->show_text(step.to_try);
  to_try_->parentWidget()->setVisible(!step.to_try.isEmpty());
  answer_->show_text(step.answer);
  reference_->show_text(step.reference);
  scroller_->verticalScrollBar()->setValue(0);
  show_answer(false);
}

void StepPane::show_answer(bool is_shown) {
  reveal_->setVisible(!is_shown && !answer_->text().isEmpty());
  answer_->parentWidget()->setVisible(is_shown);
  fit_type();
  if (is_shown) emit answer_shown();
}

bool StepPane::hides_answer() const { return !reveal_->isHidden(); }

void StepPane::set_ems(double ems) {
  ems_ = ems;
  fit_type();
}

bool StepPane::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Resize) fit_type();
  return false;
}

void StepPane::fit_type() {
  const QSize room = scroller_->size();
  const int least = QFontInfo(QApplication::font()).pixelSize();
  for (int pixels = std::max(least, qRound(room.width() / ems_)); pixels >= least; --pixels) {
    QFont type;
    type.setPixelSize(pixels);
    words_->setFont(type);
    words_->layout()->setSpacing(2 * pixels / 3);
    if (words_->heightForWidth(room.width()) <= room.height()) return;
  }
}

}  // namespace isct
