#include "ui/lessons/lesson_dock.h"

#include <QAction>
#include <QFileInfo>
#include <QMenu>
#include <QSettings>
#include <QShortcut>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/lessons/scene_changes.h"
#include "ui/lessons/step_flaws.h"
#include "ui/lessons/step_pane.h"
#include "ui/lessons/talk_editor.h"

namespace isct {
namespace {

const Lesson blank_talk{"My talk"};

/// The place in the settings, if the course has such a lesson.
std::optional<CoursePlace> stored_place(const std::vector<Lesson>& course) {
  const QSettings settings;
  const auto read = [&](const char* key) { return std::size_t{settings.value(key).toUInt()}; };
  std::optional<CoursePlace> place;
  if (const std::size_t lesson = read("course/lesson_now");
      lesson >= 1 && lesson <= course.size()) {
    place = {
        lesson - 1,
        std::clamp<std::size_t>(read("course/step_now"), 1, course[lesson - 1].steps.size()) - 1};
    return place;
  }
  for (const EarlierStep& earlier : earlier_steps()) {
    if (earlier.place.lesson + 1 == read("course/lesson") &&
        (!place || earlier.place.step < read("course/step")))
      place = earlier.now;
  }
  return place;
}

void store_place(CoursePlace place) {
  QSettings settings;
  settings.setValue("course/lesson_now", static_cast<uint>(place.lesson + 1));
  settings.setValue("course/step_now", static_cast<uint>(place.step + 1));
  settings.setValue("course/open", true);
}

}  // namespace

LessonDock::LessonDock(QWidget* window, Document& document, SceneStore& store, Opener& opener,
                       BackgroundTasks& tasks)
    : document_(document),
      store_(store),
      talk_(window, tasks),
      menu_(new QMenu("&Lessons", window)),
      back_(new QAction("&Back", this)),
      next_(new QAction("&Next", this)),
      reset_(new QAction("Re&set this step", this)),
      editor_(new TalkEditor(talk_, document)) {
  setObjectName("lesson");
  setFeatures(NoDockWidgetFeatures);
  setTitleBarWidget(row_of({}));
  connect(back_, &QAction::triggered, this, [this] { turn_page(-1); });
  connect(next_, &QAction::triggered, this, [this] { turn_page(1); });
  back_->setShortcut(Qt::Key_PageUp);
  next_->setShortcut(Qt::Key_PageDown);
  // While presenting, the arrow keys turn the pages too, as a remote control expects. They are
  // taken at the first and last step as well, so that one press too many does not move the picture.
  for (const Qt::Key key : {Qt::Key_Left, Qt::Key_Up, Qt::Key_Right, Qt::Key_Down}) {
    QAction* turn = key == Qt::Key_Left || key == Qt::Key_Up ? back_ : next_;
    arrows_.push_back(new QShortcut(key, window, turn, &QAction::trigger));
  }
  reset_->setToolTip(
      "You have changed this step. This button restores it, and Undo brings your changes back.");
  connect(reset_, &QAction::triggered, this, &LessonDock::reset_step);
  fill_menu(opener);

  QToolButton* back = tool_button(back_);
  QToolButton* next = tool_button(next_);
  back->setAutoRaise(false);
  next->setAutoRaise(false);
  QToolButton* reset = tool_button(reset_);
  reset_->setIconText("Reset");
  reset->setObjectName("lesson.reset");
  reset->hide();
  reset_->setEnabled(false);
  connect(reset_, &QAction::enabledChanged, reset, &QWidget::setVisible);
  QWidget* corner =
      row_of({reset, tool_button(Icon::close, "Leave the lesson", [this] { leave(); })}, 0);
  corner->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
  pane_ = new StepPane(corner, row_of({popup_button("Lessons ▾", menu_), nullptr, back, next}));
  setWidget(row_of({pane_, editor_}));
  connect(pane_, &StepPane::answer_shown, this, &LessonDock::show_parts);

  connect(&opener, &Opener::lesson_opened, this, [this](const OpenedFile& file) {
    const auto& lesson = std::get<Lesson>(file.content);
    go_to({lesson, {}, file.path, file.written}, 0);
    if (const QString flaw = missing_letters(lesson); !flaw.isEmpty()) emit failed(flaw);
  });
  connect(&document, &Document::given_back, this, [this] {
    tour_.reset();
    show_parts();
  });
  connect(&document, &Document::changed, this, &LessonDock::record_changes);
  connect(&lesson_changes_, &StepChanges::failed, this, &LessonDock::failed);
  connect(&lesson_changes_, &StepChanges::loaded, this, [this] {
    if (tour_ && !document_.history().canUndo()) go_to(Tour(*tour_), step_);
  });
  connect(&talk_, &Talk::saved, &store, &SceneStore::tell_saved);
  connect(editor_, &TalkEditor::step_chosen, this, &LessonDock::show_scene_of_talk);
  connect(editor_, &TalkEditor::show_wanted, this, &LessonDock::show_talk);
  connect(editor_, &TalkEditor::close_wanted, this, &LessonDock::close_talk);
  show_parts();
}

void LessonDock::fill_menu(Opener& opener) {
  continue_ = menu_->addAction("&Continue", [this] { continue_course(); });
  for (const Track& track : tracks) {
    if (track.first == 0) menu_->addSection(track.title);
    QMenu* menu = track.first == 0 ? menu_ : menu_->addMenu(track.title);
    for (std::size_t i = track.first; i < track.first + track.count; ++i) {
      menu->addAction(QString(i < 9 ? "&%1  " : "%1  ").arg(i + 1) + course_[i].title,
                      [=, this] { go_to(course_lesson(i), 0); });
    }
  }
  menu_->addSeparator();
  menu_->addActions({back_, next_, reset_});
  menu_->addSeparator();
  menu_->addAction("&Open a lesson…",
                   [&opener] { opener.ask_and_open("Open a lesson", "Lessons (*.json)"); });
  resume_ = menu_->addAction("&Return to your talk", [this] { resume_talk(); });
  menu_->addAction("Build a new &talk", [this] { edit({blank_talk}, 0); });
  menu_->addAction("&Add this scene to the talk", QKeySequence("Ctrl+T"),
                   [this] { add_present_scene(); });
  edit_ = menu_->addAction("&Edit this lesson", [this] { edit(Tour(*tour_), step_); });
  export_ = menu_->addAction("E&xport as slides or a web page…", [this] {
    commit_typed_value(*window());
    const QString path = tour_ && !tour_->is_talk ? tour_->path : talk_.path();
    emit export_wanted(tour_ ? tour_->lesson : talk_.lesson,
                       path.isEmpty() ? "lesson" : QFileInfo(path).completeBaseName());
  });
}

QString LessonDock::course_place() const {
  const auto place = stored_place(course_);
  return place ? QString("lesson %1, step %2").arg(place->lesson + 1).arg(place->step + 1)
               : QString();
}

QWidget* LessonDock::offer_to_continue() {
  const QString place = course_place();
  if (place.isEmpty() || !QSettings().value("course/open").toBool()) return nullptr;
  QToolButton* offer = push_button("Continue at " + place, "The Lessons menu has the whole course",
                                   [this] { continue_course(); });
  offer->setAutoRaise(true);
  connect(this, &LessonDock::changed, offer, [=, this] {
    if (tour_) offer->hide();
  });
  return offer;
}

void LessonDock::continue_course() {
  if (const auto place = stored_place(course_)) go_to(course_lesson(place->lesson), place->step);
}

void LessonDock::go_to(const Tour& tour, std::size_t step) {
  if (!store_.may_leave_step([=, this] { go_to(tour, step); })) return;
  if (tour.number) store_place({*tour.number, step});
  step_origin_.reset();
  tour_ = tour;
  step_ = step;
  if (tour.is_talk) editor_->show_talk(step);
  const Lesson& lesson = tour_->lesson;
  const QString count = QString("%1 of %2").arg(step + 1).arg(lesson.steps.size());
  pane_->show_step(
      tour.number ? QString("Lesson %1").arg(*tour.number + 1) + separator_dot + count : count,
      lesson.title, lesson.steps[step]);
  document_.borrow(changes().scene_of({lesson, tour_->path, step}));
  step_origin_ = document_.origin();
  show_parts();
}

/// A lesson file may be a talk that was rehearsed, and that should open as written the next time.
/// So its changes outlast the program only if they include a drawing.
void LessonDock::record_changes() {
  if (!tour_ || document_.origin() != step_origin_) return;
  const Scene& scene = document_.scene();
  const bool is_lasting = tour_->number || scene.curve.strokes != step()->scene.curve.strokes;
  changes().record({tour_->lesson, tour_->path, step_}, scene, is_lasting);
  reset_->setEnabled(differs_by_edits(scene, step()->scene));
}

void LessonDock::reset_step() {
  document_.edit("resetting the step", [this](Scene& scene) { scene = step()->scene; });
}

/// The course runs on from one lesson into the next. An answer comes before the next page, so that
/// a clicker is enough.
void LessonDock::turn_page(int by) {
  if (by > 0 && pane_->hides_answer()) return pane_->show_answer(true);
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
  if (tour_ && tour_->number) QSettings().setValue("course/open", false);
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
  if (!has_talk_) {
    edit(tour_ && !tour_->number ? Tour(*tour_) : Tour{blank_talk}, step_);
  } else if (tour_) {
    show_editor(editor_->chosen());
  }
  editor_->add_present_scene();
}

void LessonDock::show_talk() {
  const std::vector<Lesson::Step>& steps = talk_.lesson.steps;
  talk_changes_.clear();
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

LessonWork LessonDock::unsaved_work() const {
  LessonWork work;
  if (!talk_.lesson.steps.empty() && talk_.is_modified()) {
    work.talk = {talk_.lesson, editor_->chosen(), talk_.path(), talk_.written()};
    work.earlier_scenes = talk_.earlier_scenes;
  }
  if (reset_->isEnabled()) {
    work.shown = {tour_->lesson, step_, tour_->path, tour_->written};
    work.shown_scene = document_.scene();
  }
  return work;
}

void LessonDock::restore(const LessonWork& work) {
  if (const auto& talk = work.talk) {
    talk_.begin(talk->lesson, talk->path, talk->written);
    talk_.mark_modified();
    talk_.earlier_scenes = work.earlier_scenes;
    editor_->forget_removed();
    show_editor(talk->step);
    editor_->announce_chosen();
  }
  if (const auto& shown = work.shown) {
    Tour tour{shown->lesson, {}, shown->path, shown->written, shown->lesson == talk_.lesson};
    const auto found = std::ranges::find(course_, shown->lesson);
    if (found != course_.end() && !tour.is_talk) tour.number = found - course_.begin();
    go_to(tour, shown->step);
    document_.edit("recovery", [&](Scene& scene) { scene = work.shown_scene; });
  }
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
  next_->setEnabled(tour_ && (!ends_lesson || has_sequel || pane_->hides_answer()));
  const bool ends_track = has_sequel && track_starting_at(*tour_->number + 1) != nullptr;
  next_->setText(!ends_lesson || !has_sequel || pane_->hides_answer() ? "&Next"
                 : ends_track                                         ? "&Next track"
                                                                      : "&Next lesson");
  reset_->setEnabled(tour_ && differs_by_edits(document_.scene(), step()->scene));
  const QString place = course_place();
  continue_->setText("&Continue at " + place);
  continue_->setVisible(!place.isEmpty() && !(tour_ && tour_->number));
  edit_->setEnabled(tour_.has_value());
  export_->setEnabled(is_in_use());
  for (QShortcut* arrow : arrows_) arrow->setEnabled(is_presenting_ && tour_);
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
