#include <QActionGroup>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

#include "ui/controls/appearance.h"
#include "ui/controls/bound.h"
#include "ui/help/welcome_card.h"
#include "ui/kinds/experiment.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/pages/page.h"
#include "ui/recovery/recovery_bar.h"
#include "ui/window/main_window.h"
#include "ui/workspace/control_strip.h"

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

constexpr const char* mouse_and_keys = R"(
<table cellspacing="5">
<tr><td><b>Wheel, pinch, + and −</b></td><td>zoom about the cursor</td></tr>
<tr><td><b>Drag, arrow keys</b></td><td>pan; Ctrl+0 fits the picture again</td></tr>
<tr><td><b>Ctrl+Up, Ctrl+Down</b></td><td>raise or lower κ; Ctrl+L lets you type it, and Ctrl+K sweeps it</td></tr>
<tr><td><b>Ctrl+], Ctrl+[</b></td><td>take the next or the previous seed; Ctrl+R takes a random one, and Ctrl+Shift+L lets you type it</td></tr>
<tr><td><b>Alt, Tab</b></td><td>Alt with an underlined letter opens a menu, and Tab goes from control to control</td></tr>
<tr><td><b>Space</b></td><td>play or pause; comma and full stop take single steps</td></tr>
<tr><td><b>Path</b></td><td>point at the path or the driver to mark that moment in both; drag in the driver's plot to scrub; in a domain, drag the start or the target</td></tr>
<tr><td><b>Network</b></td><td>click a step of the lattice to flip it, or a vertex to go there</td></tr>
<tr><td><b>Construction</b></td><td>drag z in the left plane</td></tr>
<tr><td><b>Lattice</b></td><td>click a mark of the κ slider to pick its model, or a hexagon of percolation to flip it</td></tr>
<tr><td><b>Field</b></td><td>click a line to see it alone; comma and full stop step through a stack's frames</td></tr>
<tr><td><b>Dimension</b></td><td>drag an edge of the fit range; click a point to see its boxes</td></tr>
<tr><td><b>F11, Page Up, Page Down</b></td><td>present, and turn the pages of a lesson; while presenting, the arrow keys turn them too</td></tr>
<tr><td><b>Ctrl+T</b></td><td>add the present scene to your own talk</td></tr>
<tr><td><b>Numbers</b></td><td>may be typed as 8/3, 2,5, 5e4 or 50 000</td></tr>
</table>)";

constexpr const char* about =
    "<h3>ISCT Explorer " ISCT_VERSION
    "</h3>"
    "<p>Schramm-Loewner evolution, grown from a coin-toss walk and one conformal map.</p>"
    "<p>After Sato and Katori, <i>Iterative Schwarz-Christoffel Transformations Driven by Random "
    "Walks "
    "and Fractal Curves</i> (2010).</p>"
    "<p>Built on Qt and on Qt Charts, which is licensed under the GPL 3.0 or commercially.</p>";

}  // namespace

void MainWindow::add_file_menu() {
  QMenu* menu = menuBar()->addMenu("&File");
  menu->addAction("&Open…", QKeySequence::Open, [this] {
    opener_.ask_and_open("Open a scene or a talk",
                         "Scenes, exported figures and talks (*.isct *.png *.svg *.json)");
  });
  menu->addAction("&Gallery…", QKeySequence("Ctrl+G"), [this] { show_gallery(); });
  QMenu* recent = menu->addMenu("Open &recent");
  connect(recent, &QMenu::aboutToShow, [=, this] { opener_.list_recent_in(*recent); });
  QMenu* unsaved = menu->addMenu("Recover &unsaved work");
  connect(unsaved, &QMenu::aboutToShow, [=, this] { recovery_->list_in(*unsaved); });
  menu->addAction("Open a dri&ver…", [this] { opener_.ask_for_driver(); });
  menu->addAction("Open &curves…", [this] { opener_.ask_for_curves(); });
  menu->addAction("Open a &field…", [this] { opener_.ask_for_fields(); });
  QAction* save = menu->addAction("&Save scene", QKeySequence::Save, [this] {
    lessons_->is_on_talk() ? lessons_->talk().save() : store_.save();
  });
  connect(lessons_, &LessonDock::changed, save,
          [=, this] { save->setText(lessons_->is_on_talk() ? "&Save talk" : "&Save scene"); });
  menu->addAction("Save scene &as…", QKeySequence("Ctrl+Shift+S"), [this] { store_.save_as(); });
  menu->addSeparator();
  menu->addAction("&Export figure…", QKeySequence("Ctrl+E"),
                  [this] { exporter_.export_figure(shown_figure()); });
  menu->addAction("Export &data…", QKeySequence("Ctrl+Shift+E"),
                  [this] { exporter_.export_data(shown_figure()); });
  menu->addAction("Export a&nimation…", [this] { exporter_.export_animation(shown_view()); });
  menu->addAction("Write the figures of the 2010 &paper…", [this] { exporter_.export_paper(); });
  menu->addSeparator();
  menu->addAction("&Quit", QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::add_edit_menu() {
  QMenu* menu = menuBar()->addMenu("&Edit");
  QAction* undo = document_.history().createUndoAction(menu, "&Undo");
  QAction* redo = document_.history().createRedoAction(menu, "&Redo");
  undo->setShortcut(QKeySequence::Undo);
  redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
  menu->addActions({undo, redo});
  menu->addSeparator();
  menu->addAction("&Copy figure", QKeySequence::Copy,
                  [this] { exporter_.copy_image(shown_figure()); });
  menu->addAction("Copy as co&mmand", QKeySequence("Ctrl+Shift+C"),
                  [this] { exporter_.copy_command(shown_figure()); });
  menu->addSeparator();
  strip_->add_actions_to(*menu);
  menu->addAction("Range of the s&weep…", [this] { ask_for_sweep_range(this, document_); });
  menu->addSeparator();
  menu->addAction("Reset &to the first-launch scene", [this] { store_.reset(); });
}

void MainWindow::add_view_menu() {
  QMenu* menu = menuBar()->addMenu("&View");
  Options choices;
  for (const ViewKind* view : views) choices.emplace_back(view->topic.key, view->topic.title);
  int number = 0;
  for (QAction* action : add_choices(*menu, document_, "view", choices))
    action->setShortcut(QKeySequence(QString("Ctrl+%1").arg(++number)));
  menu->addSeparator();
  menu->addAction("Zoom &in", [this] { page().view().zoom(1.5); })
      ->setShortcuts({QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")});
  menu->addAction("Zoom &out", QKeySequence::ZoomOut, [this] { page().view().zoom(1 / 1.5); });
  menu->addAction("&Fit to view", QKeySequence("Ctrl+0"), [this] { page().view().fit_to_view(); });
  menu->addSeparator();
  const auto add_transport = [&](const QString& label, const char* keys,
                                 QAction* Page::Transport::*part) {
    QAction* action = menu->addAction(label, QKeySequence(keys),
                                      [=, this] { (page().transport().*part)->trigger(); });
    follow(document_, action,
           [=, this](const Scene&) { action->setEnabled(page().transport().*part != nullptr); });
  };
  add_transport("Pla&y or pause", "Ctrl+P", &Page::Transport::play);
  add_transport("Step &back", ",", &Page::Transport::back);
  add_transport("&Step on", ".", &Page::Transport::on);
  menu->addSeparator();
  int function_key = Qt::Key_F5;
  for (const Experiment* each : experiments) {
    QAction* toggle =
        toggle_action(document_, menu, each->topic.key + ".shown", each->topic.title + " panel");
    toggle->setShortcut(function_key++);
    menu->addAction(toggle);
  }
  QMenu* parts = menu->addMenu("P&arts of the figure");
  for (const auto& [key, label] : {std::pair("style.caption", "&Caption"),
                                   {"style.axes", "&Axes"},
                                   {"style.axis_labels", "Axis &labels"},
                                   {"style.colour_bar", "Colour &bar"},
                                   {"style.scale_bar", "&Scale bar"},
                                   {"style.panel_letters", "&Panel letters"}}) {
    parts->addAction(toggle_action(document_, parts, key, label));
  }
  add_choices(*menu->addMenu("Line &width"), document_, "style.line_width",
              {{0.7, "Fine"}, {1.2, "Normal"}, {2, "Bold"}, {3, "Heavy"}});
  add_appearances(*menu->addMenu("&Theme"));
  menu->addSeparator();

  present_ = menu->addAction("Pr&esent in full screen");
  present_->setCheckable(true);
  present_->setShortcut(Qt::Key_F11);
  auto* leave = new QAction(this);
  leave->setShortcut(Qt::Key_Escape);
  addAction(leave);
  connect(leave, &QAction::triggered, this, [this] { present_->setChecked(false); });
  connect(present_, &QAction::toggled, this, &MainWindow::set_presenting);
}

void MainWindow::add_help_menu() {
  QMenu* menu = menuBar()->addMenu("&Help");
  menu->addAction("Ma&nual", QKeySequence::HelpContents, [this] { show_manual(); });
  menu->addAction("&First steps", [this] { welcome_->greet(); });
  menu->addAction("&Mouse and keys", QKeySequence("Shift+F1"), [this] {
    QMessageBox(QMessageBox::NoIcon, "Mouse and keys", QString(mouse_and_keys).trimmed(),
                QMessageBox::Close, this)
        .exec();
  });
  menu->addAction("&About", [this] { QMessageBox::about(this, "About ISCT Explorer", about); });
}

}  // namespace isct
