// Each of these adds one menu to a window's menu bar.
#pragma once

class QAction;
class QMainWindow;

namespace isct {

class ControlStrip;
class Document;
class Exporter;
class LessonDock;
class Opener;
class PageArea;
class RecoveryBar;
class SceneStore;

void add_file_menu(QMainWindow& window, Opener& opener, QAction* gallery, RecoveryBar& recovery,
                   SceneStore& store, LessonDock& lessons, Exporter& exporter);
void add_edit_menu(QMainWindow& window, Document& document, Exporter& exporter,
                   const ControlStrip& strip, SceneStore& store);
void add_view_menu(QMainWindow& window, Document& document, const PageArea& pages,
                   QAction* present);

}  // namespace isct
