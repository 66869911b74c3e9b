#pragma once

#include <QFrame>

#include "ui/scene/document.h"
#include "ui/scene/lesson.h"
#include "ui/window/scene_store.h"

class QLabel;

namespace isct {

/// Takes a document through a lesson's steps, and shows their text. Hidden when there is no lesson.
/// The steps' scenes are only borrowed, so the user's own is there again afterwards.
class LessonBar : public QFrame {
 public:
  LessonBar(Document& document, SceneStore& store);

  void start(Lesson lesson);

  QAction* back() const { return back_; }
  QAction* next() const { return next_; }

 private:
  void go_to(std::size_t step);
  void show_step(std::size_t step);
  void leave();
  void finish();

  Document& document_;
  SceneStore& store_;
  Lesson lesson_;
  std::size_t step_ = 0;
  QLabel* title_;
  QLabel* text_;
  QLabel* to_try_;
  QAction* back_;
  QAction* next_;
};

}  // namespace isct
