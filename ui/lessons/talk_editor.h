#pragma once

#include <QScrollArea>

#include "ui/document/document.h"
#include "ui/lessons/talk.h"

class QLabel;
class QLineEdit;
class QListWidget;

namespace isct {

class StepForm;

/// The list of a talk's steps, above the form of the chosen one.
///
/// While the document shows the chosen step, each change of its scene goes straight into that step,
/// so what is seen is what is saved and presented. But the user may really be setting up the next
/// step. So adding a step takes back the changes since the chosen one was chosen or written in.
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

  /// Declares that the document now shows the chosen step, so that its changes go into that step.
  /// This lasts until the document takes another scene, such as a file's or a lesson's.
  void link_to_document();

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
    std::optional<Scene> retaken{};        ///< the scene that it was given, if it was not deleted
    std::optional<Scene> earlier_scene{};  ///< a deleted step's entry in `Talk::earlier_scenes`
  };

  QWidget* make_step_buttons();
  QWidget* make_file_buttons();
  QWidget* make_notice();
  bool is_linked() const { return !steps_.empty() && linked_origin_ == document_.origin(); }
  void follow_document();
  void change_scene(const Scene& scene);
  void take_form();
  void keep_change(std::size_t place);
  void revert_change();
  void insert(std::size_t place, Lesson::Step step, std::optional<Scene> earlier_scene = {});
  void remove_chosen();
  void retake_scene();
  void bring_back();
  void move_chosen(int by);
  QString listed_name(std::size_t place) const;
  void show_state();

  Talk& talk_;
  std::vector<Lesson::Step>& steps_ = talk_.lesson.steps;
  std::vector<std::optional<Scene>>& earlier_scenes_ = talk_.earlier_scenes;
  const Document& document_;
  std::shared_ptr<Origin> linked_origin_;
  /// The chosen step's scene when it was chosen or last written in, if that has changed since.
  std::optional<Scene> described_scene_;
  QLabel* heading_;
  QLineEdit* title_;
  QListWidget* list_;
  StepForm* form_;
  QLabel* notice_ = nullptr;
  QWidget* revert_ = nullptr;
  QWidgetList need_a_step_;
  QWidget* bring_back_ = nullptr;
  std::vector<Removed> removed_;
};

}  // namespace isct
