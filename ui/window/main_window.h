#pragma once

#include <QMainWindow>
#include <array>

#include "ui/recovery/autosave.h"
#include "ui/storage/last_state.h"
#include "ui/storage/opener.h"
#include "ui/window/exporter.h"

class QLabel;
class QProgressBar;
class QStackedWidget;

namespace isct {

class Banner;
class ControlStrip;
class LessonDock;
class Page;
class Panel;
class Presenter;
class RecoveryBar;
class Shelf;
class WelcomeCard;

class MainWindow : public QMainWindow {
 public:
  explicit MainWindow(const Scene& scene = {});
  ~MainWindow() override;

  Document& document() { return document_; }
  Opener& opener() { return opener_; }
  Page& page() const;
  Panel& panel(Subject subject) const { return *panels_.at(static_cast<int>(subject) - 1); }
  Banner& banner() const { return *banner_; }

  /// Brings back the scene and the window's layout as they were when it was last closed.
  void restore_last_state();
  /// Starts saving unsaved work and changes to lessons under this folder, and offers back any work
  /// that a crash left there.
  void start_autosave(const QString& folder);

  /// Whether nothing is being computed, and all that is shown is final.
  bool is_settled() const;

 protected:
  bool event(QEvent* event) override;
  void closeEvent(QCloseEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  void add_pages();
  void add_status_bar();
  void share_status_bar(bool is_pointing);
  void update_status();
  Shown shown_view() const;
  Shown shown_chart(const Panel& panel) const;
  Shown shown_figure() const {
    return lone_chart_ != nullptr ? shown_chart(*lone_chart_) : shown_view();
  }

  // In teaching.cpp.
  void add_lessons();
  void add_presenting_controls();
  void set_presenting(bool on);
  void follow_screen();
  void follow_window_state();
  void fit_to_screen();
  void enlarge_figures();
  void give_room_to_subject();

  // In welcoming.cpp.
  void add_welcome();
  void greet();
  void show_gallery();
  void show_manual();

  // In panel_layout.cpp.
  void add_panel(Panel* panel);
  bool is_screen_low() const;
  QList<Panel*> panels_to_show() const;
  void stack_or_tab_panels(qsizetype count);
  void size_panels();
  void follow_shown_panels();
  void fit_panel_actions_to_source();

  // In menus.cpp.
  void add_file_menu();
  void add_edit_menu();
  void add_view_menu();
  void add_help_menu();

  Autosave autosave_;  // before the store, so that its file outlasts the writing of the last state
  Document document_;
  BackgroundTasks tasks_{this};
  Exporter exporter_{this, document_, tasks_};
  SceneStore store_{this, document_, tasks_};
  Opener opener_{this, document_, store_, tasks_};
  LastState last_state_{document_};

  ControlStrip* strip_;
  LessonDock* lessons_;
  Shelf* tabs_;
  QStackedWidget* pages_;
  Presenter* presenter_;
  QAction* present_;
  Banner* banner_;
  RecoveryBar* recovery_;
  WelcomeCard* welcome_;
  QList<Panel*> panels_;
  QLabel* status_;
  QProgressBar* progress_;
  QLabel* pointed_;

  QList<Panel*> shown_panels_;
  Panel* lone_chart_ = nullptr;  ///< takes the picture's room, in a lesson's step that is about it
  QList<Panel*> docked_to_present_;
  QSize fitted_screen_size_;  ///< of the screen that the type size was last chosen for
  bool has_layout_ = false;
  bool are_panels_tabbed_ = false;
  QFont everyday_font_;
};

}  // namespace isct
