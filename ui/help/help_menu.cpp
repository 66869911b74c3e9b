#include "ui/help/help_menu.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>

#include "ui/help/manual.h"
#include "ui/help/welcome_card.h"
#include "ui/lessons/lesson_dock.h"

namespace isct {
namespace {

constexpr const char* mouse_and_keys = R"(
<table cellspacing="5">
<tr><td><b>Wheel, pinch, + and −</b></td><td>zoom about the cursor</td></tr>
<tr><td><b>Drag, arrow keys</b></td><td>pan; Ctrl+0 fits the picture again</td></tr>
<tr><td><b>Ctrl+Up, Ctrl+Down</b></td><td>raise or lower κ; Ctrl+L lets you type it, and Ctrl+K sweeps it</td></tr>
<tr><td><b>Ctrl+], Ctrl+[</b></td><td>take the next or the previous seed; Ctrl+R takes a random one, and Ctrl+Shift+L lets you type it</td></tr>
<tr><td><b>Alt, Tab</b></td><td>Alt with an underlined letter opens a menu, and Tab goes from control to control</td></tr>
<tr><td><b>Space</b></td><td>play or pause; comma and full stop take single steps</td></tr>
<tr><td><b>Right button</b></td><td>add, change or remove a label or an arrow of your own; drag it to move it</td></tr>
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

void add_help_menu(QMainWindow& window, const Document& document, const LessonDock& lessons,
                   WelcomeCard& welcome) {
  QMenu* menu = window.menuBar()->addMenu("&Help");
  menu->addAction("Ma&nual", QKeySequence::HelpContents, [&] {
    auto* manual = window.findChild<Manual*>();
    if (manual == nullptr) manual = new Manual(&window);
    manual->open_at(lessons.is_in_use() ? "lessons.md" : manual_page_for(document.scene()));
  });
  menu->addAction("&First steps", [&] { welcome.greet(); });
  menu->addAction("&Mouse and keys", QKeySequence("Shift+F1"), [&] {
    QMessageBox(QMessageBox::NoIcon, "Mouse and keys", QString(mouse_and_keys).trimmed(),
                QMessageBox::Close, &window)
        .exec();
  });
  menu->addAction("&About", [&] { QMessageBox::about(&window, "About ISCT Explorer", about); });
}

}  // namespace isct
