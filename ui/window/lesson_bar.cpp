#include "ui/window/lesson_bar.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "ui/controls/bound.h"

namespace isct {

LessonBar::LessonBar(Document& document, SceneStore& store)
    : document_(document),
      store_(store),
      title_(plain_label()),
      text_(plain_label()),
      to_try_(plain_label()),
      back_(new QAction("&Back", this)),
      next_(new QAction("&Next", this)) {
  setObjectName("lesson");
  setFrameShape(QFrame::StyledPanel);
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  QFont bold;
  bold.setBold(true);
  title_->setFont(bold);
  title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  text_->setObjectName("lesson.text");
  text_->setWordWrap(true);
  to_try_->setWordWrap(true);
  to_try_->setForegroundRole(QPalette::Link);

  back_->setShortcut(Qt::Key_PageUp);
  next_->setShortcut(Qt::Key_PageDown);
  connect(back_, &QAction::triggered, this, [this] { go_to(step_ - 1); });
  connect(next_, &QAction::triggered, this, [this] { go_to(step_ + 1); });
  QToolButton* back = tool_button(back_);
  QToolButton* next = tool_button(next_);
  back->setAutoRaise(false);
  next->setAutoRaise(false);

  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(12, 4, 6, 8);
  layout->setSpacing(3);
  layout->addWidget(row_of(
      {title_, back, next, tool_button(Icon::close, "Leave the lesson", [this] { leave(); })}));
  layout->addWidget(text_);
  layout->addWidget(to_try_);
  connect(&document, &Document::given_back, this, &LessonBar::finish);
  finish();
}

void LessonBar::start(Lesson lesson) {
  if (!store_.may_leave_step([=, this] { start(lesson); })) return;
  lesson_ = std::move(lesson);
  show_step(0);
  show();
}

void LessonBar::leave() {
  if (store_.may_leave_step([this] { leave(); })) document_.give_back();
}

void LessonBar::go_to(std::size_t step) {
  if (store_.may_leave_step([=, this] { go_to(step); })) show_step(step);
}

void LessonBar::show_step(std::size_t step) {
  step_ = step;
  const Lesson::Step& shown = lesson_.steps[step];
  title_->setText(lesson_.title + QString("  ·  %1 of %2").arg(step + 1).arg(lesson_.steps.size()));
  text_->setText(shown.text);
  to_try_->setText("Try: " + shown.to_try);
  to_try_->setVisible(!shown.to_try.isEmpty());
  back_->setEnabled(step > 0);
  next_->setEnabled(step + 1 < lesson_.steps.size());
  document_.borrow(shown.scene);
}

void LessonBar::finish() {
  back_->setEnabled(false);
  next_->setEnabled(false);
  hide();
}

}  // namespace isct
