// What the main window offers to a newcomer: the card, the gallery and the manual.
#include <QSettings>
#include <QStatusBar>
#include <QToolButton>
#include <QToolTip>

#include "ui/controls/bound.h"
#include "ui/help/gallery.h"
#include "ui/help/manual.h"
#include "ui/help/welcome_card.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/pages/page.h"
#include "ui/window/main_window.h"
#include "ui/workspace/kappa_slider.h"

namespace isct {

void MainWindow::add_welcome() {
  welcome_ = new WelcomeCard;
  static_cast<QBoxLayout*>(centralWidget()->layout())->insertWidget(0, welcome_);
  const auto take_source = [this](DriverKind kind) {
    document_.edit("driver", [=](Scene& scene) {
      scene.view = View::path;
      take_driver(scene, kind);
    });
    page().view().setFocus();
  };
  welcome_->offer("Drag κ",
                  "Drag the round handle of the slider at the top. Near 0 the curve is a straight "
                  "line, above 4 it touches itself, and at 8 it fills the plane.",
                  [=, this] {
                    take_source(DriverKind::walk);
                    auto* slider = static_cast<KappaSlider*>(findChild<QWidget*>("kappa.slider"));
                    slider->setFocus();
                    const QPointF handle = slider->place_of(document_.scene().curve.kappa);
                    QToolTip::showText(slider->mapToGlobal(handle.toPoint()), "Drag this handle");
                  });
  welcome_->offer("Zoom without end",
                  "Point at the curve and keep turning the mouse wheel. New detail is computed as "
                  "you go. Ctrl+0 shows the whole curve again.",
                  [=] { take_source(DriverKind::brownian); });
  welcome_->offer("Draw a curve",
                  "Press the mouse on the horizontal axis, and draw upwards. The plot under your "
                  "curve shows the driver that would have grown it.",
                  [=] { take_source(DriverKind::drawn); });
  welcome_->offer("Take the course",
                  "The course assumes only complex numbers and a little probability.",
                  [this] { lessons_->start_course(); });
  welcome_->offer("Gallery…",
                  "One click opens a scene of the gallery, and Ctrl+Z brings yours back.",
                  [this] { show_gallery(); });
  connect(lessons_, &LessonDock::changed, welcome_, [this] {
    if (lessons_->step() != nullptr || lessons_->is_on_talk()) welcome_->hide();
  });
  connect(present_, &QAction::toggled, welcome_, &QWidget::hide);
}

/// Shows the card at the first launch, and later offers the step at which the course was left open.
void MainWindow::greet() {
  QSettings settings;
  if (!settings.value("welcomed").toBool()) welcome_->greet();
  settings.setValue("welcomed", true);
  const QString place = lessons_->course_place();
  if (place.isEmpty() || !LessonDock::was_course_left_open()) return;
  QToolButton* offer = push_button("Continue at " + place, "The Lessons menu has the whole course",
                                   [this] { lessons_->continue_course(); });
  offer->setAutoRaise(true);
  statusBar()->addPermanentWidget(offer);
  connect(lessons_, &LessonDock::changed, offer, [=, this] {
    if (lessons_->step() != nullptr) offer->hide();
  });
}

void MainWindow::show_gallery() {
  const std::optional<Lesson::Step> chosen = choose_from_gallery(this);
  if (!chosen) return;
  document_.edit("the gallery's scene", [&](Scene& scene) { scene = chosen->scene; });
  statusBar()->showMessage(chosen->text, 15'000);
  page().view().setFocus();
}

void MainWindow::show_manual() {
  auto* manual = findChild<Manual*>();
  if (manual == nullptr) manual = new Manual(this);
  const bool is_teaching = lessons_->step() != nullptr || lessons_->is_on_talk();
  manual->open_at(is_teaching ? "lessons.md" : manual_page_for(document_.scene()));
}

}  // namespace isct
