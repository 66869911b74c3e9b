#pragma once

#include <QMainWindow>

#include "ui/storage/last_state.h"
#include "ui/storage/opener.h"

namespace isct {

class Autosave;
class Banner;
class ControlStrip;
class Exporter;
class LessonDock;
class Page;
class PageArea;
class Panel;
class PanelLayout;
class Presenter;
class RecoveryBar;
class Shelf;
class StatusBar;
class WelcomeCard;

/// Holds a document, and puts together the parts that show it, change it and keep it.
class MainWindow : public QMainWindow {
 public:
  explicit MainWindow(const Scene& scene = {});
  ~MainWindow() override;

  Document& document() { return document_; }
  Opener& opener() { return opener_; }
  Page& page() const;
  Panel& panel(Subject subject) const;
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
  Shelf* add_strip_and_pages();
  void connect_reports(const Exporter& exporter);
  void follow_lesson();

  Document document_;
  BackgroundTasks tasks_{this};
  SceneStore store_{this, document_, tasks_};
  Opener opener_{this, document_, store_, tasks_};
  LastState last_state_{document_};

  // The window's children.
  ControlStrip* strip_;
  PageArea* pages_;
  StatusBar* status_;
  Banner* banner_;
  LessonDock* lessons_;
  Autosave* autosave_;  ///< outlives the members, so its file stays until the last state is written
  RecoveryBar* recovery_;
  PanelLayout* panels_;
  Presenter* presenter_;
  WelcomeCard* welcome_;
};

}  // namespace isct
