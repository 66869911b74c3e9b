#include "ui/lessons/talk_editor.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/lessons/math_tree.h"
#include "ui/lessons/step_form.h"
#include "ui/views/view.h"

namespace isct {
namespace {

QString listed_name(std::size_t index, const Lesson::Step& step) {
  const QString scene =
      kind_of(step.scene.view).topic.name() + ", κ = " + kappa_label(step.scene.curve.kappa);
  return QString::number(index + 1) + (formula_error(step.formula).isEmpty() ? "  " : "  ⚠ ") +
         (step.text.isEmpty() ? scene : step.text.left(120).simplified());
}

}  // namespace

TalkEditor::TalkEditor(Talk& talk, const Document& document)
    : talk_(talk),
      document_(document),
      heading_(quiet_label()),
      title_(new QLineEdit),
      list_(new QListWidget),
      form_(new StepForm) {
  heading_->setObjectName("talk.file");
  heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  title_->setObjectName("talk.title");
  title_->setToolTip("The talk's title");
  title_->setAcceptDrops(false);
  list_->setObjectName("talk.steps");
  list_->setAccessibleName("steps");
  list_->installEventFilter(this);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  list_->setMinimumHeight(5 * fontMetrics().lineSpacing());

  auto* body = new QWidget;
  auto* layout = new QVBoxLayout(body);
  layout->setContentsMargins(8, 4, 6, 6);
  layout->addWidget(row_of(
      {heading_, tool_button(Icon::close, "Close the talk", [this] { emit close_wanted(); })}));
  layout->addWidget(title_);
  layout->addWidget(list_, 2);
  layout->addWidget(make_step_buttons());
  layout->addWidget(form_, 3);
  layout->addWidget(make_file_buttons());
  need_a_step_ << form_;
  setWidget(body);
  setWidgetResizable(true);
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::NoFocus);

  connect(title_, &QLineEdit::textEdited, this, [this](const QString& title) {
    talk_.lesson.title = title.trimmed();
    show_state();
  });
  connect(list_, &QListWidget::currentRowChanged, this, [this] {
    form_->show_step(steps_[chosen()]);
    announce_chosen();
  });
  connect(list_, &QListWidget::clicked, this, &TalkEditor::announce_chosen);
  connect(form_, &StepForm::edited, this, [this] {
    form_->write_into(steps_[chosen()]);
    list_->currentItem()->setText(listed_name(chosen(), steps_[chosen()]));
    show_state();
  });
  connect(&talk, &Talk::saved, this, &TalkEditor::show_state);
}

QWidget* TalkEditor::make_step_buttons() {
  QWidget* on_chosen = row_of(
      {push_button("Retake", "Gives the chosen step the present scene", [this] { retake_scene(); }),
       push_button("Delete", "Deletes the chosen step", [this] { remove_chosen(); }),
       tool_button(Icon::up, "Move the step up", [this] { move_chosen(-1); }),
       tool_button(Icon::down, "Move the step down", [this] { move_chosen(1); })},
      2);
  need_a_step_ << on_chosen;
  return row_of({push_button("Add scene", "Adds the present scene as a step (Ctrl+T)",
                             [this] { add_present_scene(); }),
                 nullptr, on_chosen},
                2);
}

QWidget* TalkEditor::make_file_buttons() {
  bring_back_ =
      push_button("Bring back", "Takes back the last Delete or Retake", [this] { bring_back(); });
  QWidget* on_talk = row_of(
      {push_button("Show", "Goes through the talk from the chosen step; F11 presents it",
                   [this] { emit show_wanted(); }),
       push_button("Save", "Saves the talk as a lesson file (Ctrl+S)", [this] { talk_.save(); }),
       push_button("Save as…", "Saves the talk under another name", [this] { talk_.save_as(); })},
      2);
  need_a_step_ << on_talk;
  return row_of({bring_back_, nullptr, on_talk}, 2);
}

/// In the list, Undo brings a step back.
bool TalkEditor::eventFilter(QObject* watched, QEvent* event) {
  const bool is_key =
      event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
  if (watched != list_ || !is_key || removed_.empty() ||
      !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo))
    return QScrollArea::eventFilter(watched, event);
  if (event->type() == QEvent::KeyPress) bring_back();
  event->accept();
  return true;
}

std::size_t TalkEditor::chosen() const { return std::max(0, list_->currentRow()); }

void TalkEditor::show_talk(std::size_t step) {
  const QSignalBlocker quiet(list_);
  title_->setText(talk_.lesson.title);
  list_->clear();
  for (std::size_t i = 0; i < steps_.size(); ++i) list_->addItem(listed_name(i, steps_[i]));
  list_->setCurrentRow(std::min(static_cast<int>(step), list_->count() - 1));
  form_->show_step(steps_.empty() ? Lesson::Step() : steps_[chosen()]);
  show_state();
}

void TalkEditor::show_state() {
  const QString name = talk_.file_name();
  heading_->setText((name.isEmpty() ? "A new talk" : name) +
                    (talk_.is_modified() ? ", not saved" : ""));
  for (QWidget* control : need_a_step_) control->setEnabled(!steps_.empty());
  bring_back_->setVisible(!removed_.empty());
}

void TalkEditor::announce_chosen() {
  if (!steps_.empty()) emit step_chosen(steps_[chosen()].scene);
}

void TalkEditor::insert(std::size_t place, Lesson::Step step) {
  place = std::min(place, steps_.size());
  steps_.insert(steps_.begin() + static_cast<std::ptrdiff_t>(place), std::move(step));
  show_talk(place);
}

void TalkEditor::add_present_scene() {
  insert(chosen() + 1, {.scene = document_.scene()});
  form_->focus_text();
}

void TalkEditor::remove_chosen() {
  removed_.push_back({chosen(), steps_[chosen()]});
  steps_.erase(steps_.begin() + list_->currentRow());
  show_talk(chosen());
  announce_chosen();
  list_->setFocus();
}

void TalkEditor::retake_scene() {
  Lesson::Step& step = steps_[chosen()];
  Scene scene = document_.scene();
  scene.subject = step.scene.subject;
  removed_.push_back({chosen(), step, scene});
  step.scene = std::move(scene);
  show_talk(chosen());
  list_->setFocus();
}

void TalkEditor::bring_back() {
  Removed last = std::move(removed_.back());
  removed_.pop_back();
  // A step that was moved or rewritten after its retake comes back as a second one.
  if (last.place < steps_.size() && steps_[last.place].scene == last.retaken &&
      steps_[last.place].text == last.step.text) {
    steps_[last.place].scene = std::move(last.step.scene);
    show_talk(last.place);
  } else {
    insert(last.place, std::move(last.step));
  }
  announce_chosen();
}

void TalkEditor::move_chosen(int by) {
  const int place = list_->currentRow() + by;
  if (place < 0 || place >= list_->count()) return;
  std::swap(steps_[chosen()], steps_[place]);
  show_talk(place);
}

}  // namespace isct
