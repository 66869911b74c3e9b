#include "ui/window/menus.h"

#include <QActionGroup>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QSettings>

#include "ui/controls/appearance.h"
#include "ui/controls/bound.h"
#include "ui/kinds/experiment.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/recovery/recovery_bar.h"
#include "ui/window/exporter.h"
#include "ui/workspace/control_strip.h"
#include "ui/workspace/page_area.h"

namespace isct {
namespace {

void add_appearances(QMenu& menu) {
  auto* group = new QActionGroup(&menu);
  for (const QString name : {"System", "Light", "Dark"}) {
    QAction* action = menu.addAction('&' + name, [name] {
      QSettings().setValue("appearance", name.toLower());
      apply_appearance(name.toLower());
    });
    action->setCheckable(true);
    action->setChecked(QSettings().value("appearance", "system") == name.toLower());
    group->addAction(action);
  }
}

void ask_for_sweep_range(QWidget* window, Document& document) {
  QDialog dialog(window);
  dialog.setWindowTitle("Sweep of κ");
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  auto* form = new QFormLayout(&dialog);
  form->addRow("κ loops from", sweep_range_controls(document));
  form->addRow(buttons);
  dialog.exec();
}

/// The menu offers the panels that have something to say of the present source.
void add_panel_toggles(QMenu& menu, Document& document) {
  int function_key = Qt::Key_F5;
  for (const Experiment* kind : experiments) {
    const auto add_toggle = [&](const QString& key) {
      QAction* toggle = toggle_action(document, &menu, key, kind->topic.title + " panel");
      toggle->setShortcut(function_key);
      menu.addAction(toggle);
      follow(document, toggle,
             [=](const Scene& scene) { toggle->setVisible(kind->shown_key(scene) == key); });
    };
    if (kind->takes_studied_curves) add_toggle(kind->topic.key + ".shown_for_curves");
    add_toggle(kind->topic.key + ".shown");
    ++function_key;
  }
}

}  // namespace

void add_file_menu(QMainWindow& window, Opener& opener, QAction* gallery, RecoveryBar& recovery,
                   SceneStore& store, LessonDock& lessons, Exporter& exporter) {
  QMenu* menu = window.menuBar()->addMenu("&File");
  menu->addAction("&Open…", QKeySequence::Open, [&] {
    opener.ask_and_open("Open a scene or a talk",
                        "Scenes, exported figures and talks (*.isct *.png *.svg *.json)");
  });
  menu->addAction(gallery);
  QMenu* recent = menu->addMenu("Open &recent");
  QObject::connect(recent, &QMenu::aboutToShow, [&, recent] { opener.list_recent_in(*recent); });
  QMenu* unsaved = menu->addMenu("Recover &unsaved work");
  QObject::connect(unsaved, &QMenu::aboutToShow, [&, unsaved] { recovery.list_in(*unsaved); });
  menu->addAction("Open a dri&ver…", [&] { opener.ask_for_driver(); });
  menu->addAction("Open &curves…", [&] { opener.ask_for_curves(); });
  menu->addAction("Open a &field…", [&] { opener.ask_for_fields(); });
  QAction* save = menu->addAction("&Save scene", QKeySequence::Save, [&] {
    lessons.is_on_talk() ? lessons.talk().save() : store.save();
  });
  QObject::connect(&lessons, &LessonDock::changed, save, [&, save] {
    save->setText(lessons.is_on_talk() ? "&Save talk" : "&Save scene");
  });
  menu->addAction("Save scene &as…", QKeySequence("Ctrl+Shift+S"), [&] { store.save_as(); });
  menu->addSeparator();
  menu->addAction("&Export figure…", QKeySequence("Ctrl+E"), [&] { exporter.export_figure(); });
  menu->addAction("Export &data…", QKeySequence("Ctrl+Shift+E"), [&] { exporter.export_data(); });
  menu->addAction("Export a&nimation…", [&] { exporter.export_animation(); });
  menu->addAction("Write the figures of the 2010 &paper…", [&] { exporter.export_paper(); });
  menu->addSeparator();
  menu->addAction("&Quit", QKeySequence("Ctrl+Q"), &window, &QWidget::close);
}

void add_edit_menu(QMainWindow& window, Document& document, Exporter& exporter,
                   const ControlStrip& strip, SceneStore& store) {
  QMenu* menu = window.menuBar()->addMenu("&Edit");
  QAction* undo = document.history().createUndoAction(menu, "&Undo");
  QAction* redo = document.history().createRedoAction(menu, "&Redo");
  undo->setShortcut(QKeySequence::Undo);
  redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
  menu->addActions({undo, redo});
  menu->addSeparator();
  menu->addAction("&Copy figure", QKeySequence::Copy, [&] { exporter.copy_image(); });
  menu->addAction("Copy as co&mmand", QKeySequence("Ctrl+Shift+C"),
                  [&] { exporter.copy_command(); });
  menu->addSeparator();
  strip.add_actions_to(*menu);
  menu->addAction("Range of the s&weep…", [&] { ask_for_sweep_range(&window, document); });
  menu->addSeparator();
  menu->addAction("Reset &to the first-launch scene", [&] { store.reset(); });
}

void add_view_menu(QMainWindow& window, Document& document, const PageArea& pages,
                   QAction* present) {
  QMenu* menu = window.menuBar()->addMenu("&View");
  Options choices;
  for (const ViewKind* view : views) choices.emplace_back(view->topic.key, view->topic.title);
  int number = 0;
  for (QAction* action : add_choices(*menu, document, "view", choices))
    action->setShortcut(QKeySequence(QString("Ctrl+%1").arg(++number)));
  menu->addSeparator();
  menu->addAction("Zoom &in", [&] { pages.view().zoom(1.5); })
      ->setShortcuts({QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")});
  menu->addAction("Zoom &out", QKeySequence::ZoomOut, [&] { pages.view().zoom(1 / 1.5); });
  menu->addAction("&Fit to view", QKeySequence("Ctrl+0"), [&] { pages.view().fit_to_view(); });
  menu->addSeparator();
  const auto add_transport = [&](const QString& label, const char* keys,
                                 QAction* Page::Transport::*part) {
    QAction* action = menu->addAction(
        label, QKeySequence(keys), [&pages, part] { (pages.page().transport().*part)->trigger(); });
    follow(document, action, [=, &pages](const Scene&) {
      action->setEnabled(pages.page().transport().*part != nullptr);
    });
  };
  add_transport("Pla&y or pause", "Ctrl+P", &Page::Transport::play);
  add_transport("Step &back", ",", &Page::Transport::back);
  add_transport("&Step on", ".", &Page::Transport::on);
  menu->addSeparator();
  add_panel_toggles(*menu, document);
  QMenu* parts = menu->addMenu("P&arts of the figure");
  for (const auto& [key, label] : {std::pair("style.caption", "&Caption"),
                                   {"style.axes", "&Axes"},
                                   {"style.axis_labels", "Axis &labels"},
                                   {"style.colour_bar", "Colour &bar"},
                                   {"style.scale_bar", "&Scale bar"},
                                   {"style.panel_letters", "&Panel letters"}}) {
    parts->addAction(toggle_action(document, parts, key, label));
  }
  add_choices(*menu->addMenu("Line &width"), document, "style.line_width",
              {{0.7, "Fine"}, {1.2, "Normal"}, {2, "Bold"}, {3, "Heavy"}});
  add_appearances(*menu->addMenu("&Theme"));
  menu->addSeparator();
  menu->addAction(present);
}

}  // namespace isct
