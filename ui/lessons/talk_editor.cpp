#include "ui/lessons/talk_editor.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/kinds/view.h"
#include "ui/lessons/scene_changes.h"
#include "ui/lessons/step_flaws.h"
#include "ui/lessons/step_form.h"

namespace isct {

TalkEditor::TalkEditor(Talk& talk, const Document& document)
    : talk_(talk),
      document_(document),
      heading_(quiet_label()),
      title_(new QLineEdit),
      list_(new WithMinimumHint<QListWidget>),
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
  list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
  list_->setMinimumHeight(5 * fontMetrics().lineSpacing());

  auto* body = new QWidget;
  auto* layout = new QVBoxLayout(body);
  layout->setContentsMargins(8, 4, 6, 6);
  layout->addWidget(row_of(
      {heading_, tool_button(Icon::close, "Close the talk", [this] { emit close_wanted(); })}));
  layout->addWidget(title_);
  layout->addWidget(list_, 2);
  layout->addWidget(make_step_buttons());
  layout->addWidget(make_notice());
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
    described_scene_.reset();
    form_->show_step(steps_[chosen()]);
    announce_chosen();
  });
  connect(list_, &QListWidget::clicked, this, &TalkEditor::announce_chosen);
  connect(form_, &StepForm::edited, this, &TalkEditor::take_form);
  connect(&document, &Document::changed, this, &TalkEditor::follow_document);
  connect(&talk, &Talk::saved, this, [this] {
    for (std::size_t place = 0; place < steps_.size(); ++place) keep_change(place);
    described_scene_.reset();
    show_state();
  });
}

/// The notice always has its room, so that nothing moves when the scene is changed.
QWidget* TalkEditor::make_notice() {
  notice_ = plain_label();
  notice_->setObjectName("talk.notice");
  notice_->setWordWrap(true);
  notice_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  notice_->setMinimumHeight(3 * fontMetrics().lineSpacing() + 4);
  revert_ = push_button("Revert", "Gives the step the scene that it had before this change",
                        [this] { revert_change(); });
  QWidget* row = row_of({notice_, revert_});
  static_cast<QBoxLayout*>(row->layout())->setStretch(0, 1);
  return row;
}

QWidget* TalkEditor::make_step_buttons() {
  QWidget* on_chosen = row_of(
      {push_button("Retake",
                   "Keeps the present scene in the chosen step, even if you then add another step",
                   [this] { retake_scene(); }),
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
      push_button("Bring back", "Undoes the last Delete, Retake, Revert or saved change of a scene",
                  [this] { bring_back(); });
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
  described_scene_.reset();
  title_->setText(talk_.lesson.title);
  list_->clear();
  for (std::size_t i = 0; i < steps_.size(); ++i) list_->addItem(QString());
  list_->setCurrentRow(std::min(static_cast<int>(step), list_->count() - 1));
  form_->show_step(steps_.empty() ? Lesson::Step() : steps_[chosen()]);
  show_state();
}

QString TalkEditor::listed_name(std::size_t place) const {
  const Lesson::Step& step = steps_[place];
  const QString scene =
      kind_of(step.scene.view).topic.name() + ", κ = " + kappa_label(step.scene.curve.kappa);
  return QString::number(place + 1) + (formula_mistake(step).isEmpty() ? "  " : "  ⚠ ") +
         (earlier_scenes_[place] ? "(changed) " : "") +
         (!step.title.isEmpty() ? step.title
          : step.text.isEmpty() ? scene
                                : step.text.left(120).simplified());
}

void TalkEditor::show_state() {
  const QString name = talk_.file_name();
  heading_->setText((name.isEmpty() ? "A new talk" : name) +
                    (talk_.is_modified() ? ", not saved" : ""));
  for (int row = 0; row < list_->count(); ++row) list_->item(row)->setText(listed_name(row));
  for (QWidget* control : need_a_step_) control->setEnabled(!steps_.empty());
  bring_back_->setVisible(!removed_.empty());

  const bool is_changed = is_linked() && earlier_scenes_[chosen()];
  const bool is_other_scene = !is_linked() && !steps_.empty() &&
                              differs_by_edits(document_.scene(), steps_[chosen()].scene);
  revert_->setVisible(is_changed);
  notice_->setText(
      is_linked() && described_scene_
          ? "This step now has your change. “Add scene” moves the change into a new step instead."
      : is_changed     ? "This step keeps your change, even if you add another step."
      : is_other_scene ? "⚠ The picture is not this step's, and is not saved with the talk. Use "
                         "“Add scene” or “Retake”."
                       : "");
}

void TalkEditor::announce_chosen() {
  if (steps_.empty()) return;
  if (is_linked() && !differs_by_edits(document_.scene(), steps_[chosen()].scene))
    return show_state();
  linked_origin_.reset();
  emit step_chosen(steps_[chosen()].scene);
  show_state();
}

void TalkEditor::link_to_document() {
  linked_origin_ = document_.origin();
  follow_document();
}

void TalkEditor::follow_document() {
  if (list_->count() != std::ssize(steps_)) return;  // another talk has begun, and is not shown yet
  if (is_linked() && differs_by_edits(document_.scene(), steps_[chosen()].scene)) {
    if (!described_scene_) described_scene_ = steps_[chosen()].scene;
    change_scene(document_.scene());
    if (!differs_by_edits(document_.scene(), *described_scene_)) described_scene_.reset();
    form_->show_subjects(steps_[chosen()].scene);
  }
  show_state();
}

/// Gives the chosen step a scene, in a way that "Revert" can undo.
void TalkEditor::change_scene(const Scene& scene) {
  Lesson::Step& step = steps_[chosen()];
  std::optional<Scene>& earlier = earlier_scenes_[chosen()];
  if (!earlier) earlier = step.scene;
  step.scene = differs_by_edits(scene, *earlier) ? scene : *std::exchange(earlier, std::nullopt);
}

void TalkEditor::take_form() {
  Lesson::Step& step = steps_[chosen()];
  const Scene before = step.scene;
  described_scene_.reset();
  form_->write_into(step);
  if (step.scene == before) return show_state();
  form_->show_subjects(step.scene);
  announce_chosen();
}

/// Makes a change of a step's scene final, apart from "Bring back".
void TalkEditor::keep_change(std::size_t place) {
  if (!earlier_scenes_[place]) return;
  removed_.push_back({place, steps_[place], steps_[place].scene});
  removed_.back().step.scene = *std::exchange(earlier_scenes_[place], std::nullopt);
}

void TalkEditor::revert_change() {
  Lesson::Step& step = steps_[chosen()];
  removed_.push_back({chosen(), step, earlier_scenes_[chosen()]});
  step.scene = *std::exchange(earlier_scenes_[chosen()], std::nullopt);
  show_talk(chosen());
  announce_chosen();
}

void TalkEditor::insert(std::size_t place, Lesson::Step step, std::optional<Scene> earlier_scene) {
  const auto offset = static_cast<std::ptrdiff_t>(std::min(place, steps_.size()));
  steps_.insert(steps_.begin() + offset, std::move(step));
  earlier_scenes_.insert(earlier_scenes_.begin() + offset, std::move(earlier_scene));
  show_talk(offset);
}

void TalkEditor::add_present_scene() {
  // The latest changes were made for the new step.
  if (is_linked() && described_scene_) change_scene(*described_scene_);
  // One panel was opened on purpose, but two are only what the window starts with.
  Scene scene = document_.scene();
  const bool has_crowd = !scene.is_chart() && shown_panel_count(scene) > 1;
  if (has_crowd) hide_panels(scene);
  insert(chosen() + 1, {.scene = scene});
  has_crowd ? announce_chosen() : link_to_document();
  form_->focus_text();
}

void TalkEditor::remove_chosen() {
  removed_.push_back({chosen(), steps_[chosen()], {}, earlier_scenes_[chosen()]});
  earlier_scenes_.erase(earlier_scenes_.begin() + list_->currentRow());
  steps_.erase(steps_.begin() + list_->currentRow());
  show_talk(chosen());
  announce_chosen();
  list_->setFocus();
}

void TalkEditor::retake_scene() {
  link_to_document();
  keep_change(chosen());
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
    insert(last.place, std::move(last.step), std::move(last.earlier_scene));
  }
  announce_chosen();
}

void TalkEditor::move_chosen(int by) {
  const int place = list_->currentRow() + by;
  if (place < 0 || place >= list_->count()) return;
  std::swap(steps_[chosen()], steps_[place]);
  std::swap(earlier_scenes_[chosen()], earlier_scenes_[place]);
  show_talk(place);
}

}  // namespace isct
