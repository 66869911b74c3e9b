#include "ui/lessons/step_pane.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QTextBoundaryFinder>

#include "ui/controls/bound.h"
#include "ui/lessons/math_label.h"

namespace isct {
namespace {

constexpr int card_margin = 10;

QLabel* paragraph(const char* name, bool is_bold = false) {
  QLabel* label = plain_label();
  label->setObjectName(name);
  label->setWordWrap(true);
  label->setMinimumWidth(1);
  QFont weight;
  weight.setBold(is_bold);
  label->setFont(weight);
  return label;
}

/// A label breaks lines only between words, so a word wider than the column, such as a web address,
/// gets a space of no width after each of its letters.
void set_breakable_text(QLabel& label, const QString& text, int width) {
  static const QRegularExpression word_or_gap(R"(\S+|\s+)");
  QString breakable;
  for (const QRegularExpressionMatch& match : word_or_gap.globalMatch(text)) {
    const QString word = match.captured();
    if (label.fontMetrics().horizontalAdvance(word) <= width) {
      breakable += word;
      continue;
    }
    QTextBoundaryFinder letters(QTextBoundaryFinder::Grapheme, word);
    for (qsizetype start = 0; letters.toNextBoundary() > 0; start = letters.position())
      breakable += word.mid(start, letters.position() - start) + QChar(0x200b);
  }
  label.setText(breakable);
}

/// What to try stands on a card of its own.
void put_on_card(QLabel* to_try) {
  auto* card = new QWidget;
  card->setBackgroundRole(QPalette::Window);
  card->setAutoFillBackground(true);
  QLabel* heading = paragraph("", true);
  heading->setText("Try");
  auto* layout = new QVBoxLayout(card);
  layout->setContentsMargins(card_margin, 8, card_margin, card_margin);
  layout->setSpacing(2);
  layout->addWidget(heading);
  layout->addWidget(to_try);
}

}  // namespace

StepPane::StepPane(QWidget* leave, QWidget* buttons)
    : place_(quiet_label()),
      title_(paragraph("lesson.title", true)),
      text_(paragraph("lesson.text")),
      formula_(new MathLabel),
      to_try_(paragraph("lesson.try")),
      words_(new QWidget),
      scroller_(new QScrollArea) {
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  place_->setObjectName("lesson.place");
  place_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  formula_->setObjectName("lesson.formula");
  put_on_card(to_try_);

  auto* column = new QVBoxLayout(words_);
  column->setContentsMargins(0, 0, 0, 0);
  for (QWidget* part : QWidgetList{title_, text_, formula_, to_try_->parentWidget()})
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
  paragraphs_ = {{title_, title},
                 {text_, step.text},
                 {to_try_, step.to_try.left(1).toUpper() + step.to_try.mid(1)}};
  text_->setVisible(!step.text.isEmpty());
  formula_->set_formula(step.formula);
  to_try_->parentWidget()->setVisible(!step.to_try.isEmpty());
  scroller_->verticalScrollBar()->setValue(0);
  fit_type();
}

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
  const int narrowest =
      room.width() - 2 * card_margin - scroller_->verticalScrollBar()->sizeHint().width();
  const int least = QFontInfo(QApplication::font()).pixelSize();
  for (int pixels = std::max(least, qRound(room.width() / ems_)); pixels >= least; --pixels) {
    QFont type;
    type.setPixelSize(pixels);
    words_->setFont(type);
    words_->layout()->setSpacing(2 * pixels / 3);
    for (const auto& [label, text] : paragraphs_) set_breakable_text(*label, text, narrowest);
    if (words_->heightForWidth(room.width()) <= room.height()) return;
  }
}

}  // namespace isct
