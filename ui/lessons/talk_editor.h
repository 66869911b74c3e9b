#pragma once

#include <QScrollArea>

#include "ui/lessons/talk.h"
#include "ui/scene/document.h"

class QLabel;
class QLineEdit;
class QListWidget;

namespace isct {

class StepForm;

/// The list of a talk's steps, above the form of the chosen one.
class TalkEditor : public QScrollArea {
  Q_OBJECT

 public:
  TalkEditor(Talk& talk, const Document& document);

  /// Shows the talk afresh, with a step chosen.
  void show_talk(std::size_t step);
  std::size_t chosen() const;

  /// Adds the document's scene as a step, after the chosen one.
  void add_present_scene();

  /// Asks for the chosen step's scene to be shown.
  void announce_chosen();

  void forget_removed() { removed_.clear(); }

 signals:
  void step_chosen(const isct::Scene& scene);
  void show_wanted();
  void close_wanted();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  struct Removed {
    std::size_t place;
    Lesson::Step step;
    std::optional<Scene> retaken{};  ///< the scene that it was given, if it was not deleted
  };

  QWidget* make_step_buttons();
  QWidget* make_file_buttons();
  void insert(std::size_t place, Lesson::Step step);
  void remove_chosen();
  void retake_scene();
  void bring_back();
  void move_chosen(int by);
  void show_state();

  Talk& talk_;
  std::vector<Lesson::Step>& steps_ = talk_.lesson.steps;
  const Document& document_;
  QLabel* heading_;
  QLineEdit* title_;
  QListWidget* list_;
  StepForm* form_;
  QWidgetList need_a_step_;
  QWidget* bring_back_ = nullptr;
  std::vector<Removed> removed_;
};

}  // namespace isct
