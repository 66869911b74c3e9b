#pragma once

#include <QDockWidget>

#include "ui/document/course.h"
#include "ui/lessons/lesson_work.h"
#include "ui/lessons/step_changes.h"
#include "ui/lessons/talk.h"
#include "ui/storage/opener.h"

class QShortcut;

namespace isct {

class StepPane;
class TalkEditor;

/// The column beside the picture. It takes a document through a lesson's steps, or holds the editor
/// of a talk. The steps' scenes are only borrowed, so the user's own is there again afterwards.
class LessonDock : public QDockWidget {
  Q_OBJECT

 public:
  LessonDock(QWidget* window, Document& document, SceneStore& store, Opener& opener,
             BackgroundTasks& tasks);

  /// The course, and all that can be done with a lesson.
  QMenu* menu() const { return menu_; }
  Talk& talk() { return talk_; }

  void start_course() { go_to(course_lesson(0), 0); }
  /// Makes a button that goes on with the course, if that was open when the program last ended.
  /// Otherwise it returns null.
  QWidget* offer_to_continue();

  /// Keeps the changes that the user makes to lessons' steps in this folder, for later launches.
  void keep_changes_in(const QString& folder) { lesson_changes_.keep_in(folder, course_); }

  LessonWork unsaved_work() const;
  /// Reopens what `unsaved_work` gave. The caller must have asked about a talk that this replaces.
  void restore(const LessonWork& work);

  /// The step that is being shown, or null.
  const Lesson::Step* step() const { return tour_ ? &tour_->lesson.steps[step_] : nullptr; }

  /// Whether a step is being shown, or a talk written.
  bool is_in_use() const { return tour_ || has_talk_; }
  /// Whether the talk is being written or shown.
  bool is_on_talk() const { return tour_ ? tour_->is_talk : has_talk_; }

  /// Takes its share of a window of this width.
  void fit_to(int window_width);
  void set_presenting(bool on);

 signals:
  void changed();  ///< to another step, or to none
  void export_wanted(const isct::Lesson& lesson, const QString& name);
  void failed(const QString& message);

 private:
  struct Tour {
    Lesson lesson;
    std::optional<std::size_t> number{};  ///< in the course, from 0
    QString path{};
    QDateTime written{};
    bool is_talk = false;
  };

  bool is_editing() const { return has_talk_ && !tour_; }
  Tour course_lesson(std::size_t number) const { return {course_[number], number}; }
  /// Where the user last was in the course, as "lesson 3, step 2". Empty if it was never opened.
  QString course_place() const;
  void continue_course();
  void fill_menu(Opener& opener);
  void go_to(const Tour& tour, std::size_t step);
  StepChanges& changes() { return tour_->is_talk ? talk_changes_ : lesson_changes_; }
  void record_changes();
  void reset_step();
  void turn_page(int by);
  void leave();
  void edit(const Tour& tour, std::size_t step);
  bool take_as_talk(const Tour& tour, const Talk::Then& retry);
  void show_editor(std::size_t step);
  void resume_talk();
  void add_present_scene();
  void show_talk();
  void close_talk();
  void show_scene_of_talk(const Scene& scene);
  void show_parts();

  Document& document_;
  SceneStore& store_;
  const std::vector<Lesson> course_ = built_in_lessons();
  std::optional<Tour> tour_;
  std::size_t step_ = 0;
  std::shared_ptr<Origin> step_origin_;  ///< the document's origin while it shows the step
  StepChanges lesson_changes_;
  StepChanges talk_changes_;  ///< made while the talk is shown, and dropped when it is shown anew
  Talk talk_;
  bool has_talk_ = false;
  bool is_presenting_ = false;

  QMenu* menu_;
  QAction* back_;
  QAction* next_;
  std::vector<QShortcut*> arrows_;
  QAction* reset_;
  QAction* continue_ = nullptr;
  QAction* edit_ = nullptr;
  QAction* export_ = nullptr;
  QAction* resume_ = nullptr;
  StepPane* pane_;
  TalkEditor* editor_;
};

}  // namespace isct
