#include "ui/lessons/lesson_dock.h"

#include <QAction>
#include <QMenu>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/lessons/step_pane.h"
#include "ui/lessons/talk_editor.h"

namespace isct {
namespace {

const Lesson blank_talk{"My talk"};

}  // namespace

LessonDock::LessonDock(QWidget* window, Document& document, SceneStore& store, Errands& errands)
    : document_(document),
      store_(store),
      talk_(window, errands),
      menu_(new QMenu("&Lessons", window)),
      back_(new QAction("&Back", this)),
      next_(new QAction("&Next", this)),
      editor_(new TalkEditor(talk_, document)) {
  setObjectName("lesson");
  setFeatures(NoDockWidgetFeatures);
  setTitleBarWidget(row_of({}));
  back_->setShortcut(Qt::Key_PageUp);
  next_->setShortcut(Qt::Key_PageDown);
  connect(back_, &QAction::triggered, this, [this] { turn_page(-1); });
  connect(next_, &QAction::triggered, this, [this] { turn_page(1); });
  fill_menu();

  QToolButton* back = tool_button(back_);
  QToolButton* next = tool_button(next_);
  back->setAutoRaise(false);
  next->setAutoRaise(false);
  pane_ = new StepPane(tool_button(Icon::close, "Leave the lesson", [this] { leave(); }),
                       row_of({popup_button("Lessons ▾", menu_), nullptr, back, next}));
  setWidget(row_of({pane_, editor_}));

  connect(&store, &SceneStore::lesson_opened, this, [this](const OpenedFile& file) {
    go_to({std::get<Lesson>(file.content), {}, file.path, file.written}, 0);
  });
  connect(&document, &Document::given_back, this, [this] {
    tour_.reset();
    show_parts();
  });
  connect(&talk_, &Talk::saved, &store, &SceneStore::tell_saved);
  connect(editor_, &TalkEditor::step_chosen, this, &LessonDock::show_scene_of_talk);
  connect(editor_, &TalkEditor::show_wanted, this, &LessonDock::show_talk);
  connect(editor_, &TalkEditor::close_wanted, this, &LessonDock::close_talk);
  show_parts();
}

void LessonDock::fill_menu() {
  for (std::size_t i = 0; i < course_.size(); ++i) {
    menu_->addAction(QString(i < 9 ? "&%1  " : "%1  ").arg(i + 1) + course_[i].title,
                     [=, this] { go_to(course_lesson(i), 0); });
  }
  menu_->addSeparator();
  menu_->addActions({back_, next_});
  menu_->addSeparator();
  menu_->addAction("&Open a lesson…",
                   [this] { store_.ask_and_open("Open a lesson", "Lessons (*.json)"); });
  resume_ = menu_->addAction("&Return to your talk", [this] { resume_talk(); });
  menu_->addAction("Build a new &talk", [this] { edit({blank_talk}, 0); });
  menu_->addAction("&Add this scene to the talk", QKeySequence("Ctrl+T"),
                   [this] { add_present_scene(); });
  edit_ = menu_->addAction("&Edit this lesson", [this] { edit(Tour(*tour_), step_); });
}

void LessonDock::go_to(const Tour& tour, std::size_t step) {
  if (!store_.may_leave_step([=, this] { go_to(tour, step); })) return;
  if (tour_ && !tour_->is_talk && document_.history().canUndo())
    tried_[{tour_->lesson.title, step_}] = document_.scene();
  tour_ = tour;
  step_ = step;
  if (tour.is_talk) editor_->show_talk(step);
  const Lesson& lesson = tour_->lesson;
  const QString count = QString("%1 of %2").arg(step + 1).arg(lesson.steps.size());
  pane_->show_step(
      tour.number ? QString("Lesson %1").arg(*tour.number + 1) + separator_dot + count : count,
      lesson.title, lesson.steps[step]);
  // A step always comes back as it was written, with the user's changes one Undo away.
  const Scene& written = lesson.steps[step].scene;
  const auto tried = tour.is_talk ? tried_.end() : tried_.find({lesson.title, step});
  document_.borrow(tried == tried_.end() ? written : tried->second);
  if (tried != tried_.end())
    document_.edit("return to the step", [&](Scene& scene) { scene = written; });
  show_parts();
}

/// The course runs on from one lesson into the next.
void LessonDock::turn_page(int by) {
  const std::size_t step = step_ + by;
  if (step < tour_->lesson.steps.size()) return go_to(Tour(*tour_), step);
  const Tour other = course_lesson(*tour_->number + by);
  go_to(other, by > 0 ? 0 : other.lesson.steps.size() - 1);
}

void LessonDock::leave() {
  if (tour_ && tour_->is_talk) {
    // What was done while showing a step is no edit of the talk, but Undo makes it one.
    show_editor(step_);
    document_.edit("return to the step",
                   [this](Scene& scene) { scene = talk_.lesson.steps[step_].scene; });
    return editor_->link_to_document();
  }
  if (has_talk_) return resume_talk();
  if (store_.may_leave_step([this] { leave(); })) document_.give_back();
}

/// Makes a lesson the talk, unless it is that already. A talk's file is older than its unsaved
/// changes.
bool LessonDock::take_as_talk(const Tour& tour, const Talk::Then& retry) {
  if (tour.is_talk || (talk_.is_in(tour.path) && talk_.is_modified())) return true;
  if (!talk_.may_discard(retry)) return false;
  talk_.begin(tour.lesson, tour.path, tour.written);
  editor_->forget_removed();
  return true;
}

void LessonDock::edit(const Tour& tour, std::size_t step) {
  if (!take_as_talk(tour, [=, this] { edit(tour, step); })) return;
  if (tour.is_talk) return leave();
  show_editor(step);
  // What the user made of the step comes along, as a change that can be reverted.
  if (talk_.lesson == tour.lesson) return editor_->link_to_document();
  editor_->announce_chosen();
}

void LessonDock::show_editor(std::size_t step) {
  has_talk_ = true;
  tour_.reset();
  editor_->show_talk(step);
  show_parts();
}

void LessonDock::resume_talk() {
  show_editor(editor_->chosen());
  is_presenting_ ? show_talk() : editor_->announce_chosen();
}

/// With no talk open, the scene goes into the user's own lesson that is being shown, or else into a
/// new talk.
void LessonDock::add_present_scene() {
  commit_typed_value(*window());
  if (has_talk_) {
    show_editor(editor_->chosen());
  } else {
    edit(tour_ && !tour_->number ? Tour(*tour_) : Tour{blank_talk}, step_);
  }
  editor_->add_present_scene();
}

void LessonDock::show_talk() {
  const std::vector<Lesson::Step>& steps = talk_.lesson.steps;
  if (!steps.empty()) go_to({.lesson = talk_.lesson, .is_talk = true}, editor_->chosen());
}

void LessonDock::close_talk() {
  const auto retry = [this] { close_talk(); };
  if (!store_.may_leave_step(retry) || !talk_.may_discard(retry)) return;
  talk_.begin({});
  editor_->show_talk(0);
  has_talk_ = false;
  document_.give_back();
  show_parts();
}

void LessonDock::show_scene_of_talk(const Scene& scene) {
  if (!store_.may_leave_step([this] { editor_->announce_chosen(); })) return;
  document_.borrow(scene);
  editor_->link_to_document();
}

void LessonDock::set_presenting(bool on) {
  is_presenting_ = on;
  if (on && is_editing()) show_talk();
  if (!on && tour_ && tour_->is_talk) leave();
  show_parts();
}

void LessonDock::fit_to(int window_width) {
  const int share = window_width * (is_presenting_ ? 26 : 24) / 100;
  setFixedWidth(std::max(share, fontMetrics().horizontalAdvance('0') * (is_editing() ? 40 : 30)));
  pane_->set_ems(is_presenting_ ? 15.5 : 18.5);
}

void LessonDock::show_parts() {
  const bool is_first = !tour_ || (step_ == 0 && tour_->number.value_or(0) == 0);
  const bool ends_lesson = tour_ && step_ + 1 == tour_->lesson.steps.size();
  const bool has_sequel = tour_ && tour_->number && *tour_->number + 1 < course_.size();
  back_->setEnabled(!is_first);
  next_->setEnabled(tour_ && (!ends_lesson || has_sequel));
  next_->setText(ends_lesson && has_sequel ? "&Next lesson" : "&Next");
  edit_->setEnabled(tour_.has_value());
  resume_->setVisible(has_talk_ && !is_on_talk());
  pane_->setVisible(tour_.has_value());
  editor_->setVisible(is_editing());
  if (parentWidget() != nullptr) {
    // A step that says nothing leaves the whole screen to its picture.
    setVisible(tour_ ? !is_presenting_ || step()->has_words() : has_talk_);
    fit_to(parentWidget()->width());
  }
  emit changed();
}

}  // namespace isct
