#include "ui/help/welcome_card.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSettings>
#include <QToolButton>
#include <QToolTip>

#include "ui/controls/bound.h"
#include "ui/lessons/lesson_dock.h"
#include "ui/settings/scene_queries.h"
#include "ui/workspace/kappa_slider.h"
#include "ui/workspace/page_area.h"

namespace isct {

WelcomeCard::WelcomeCard(Document& document, const PageArea& pages, LessonDock& lessons,
                         QAction* gallery)
    : text_(plain_label()), offers_(row_of({nullptr})) {
  setObjectName("welcome");
  setFrameShape(QFrame::StyledPanel);
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  text_->setObjectName("welcome.text");
  text_->setWordWrap(true);
  text_->setAlignment(Qt::AlignTop);
  text_->setMinimumSize(1, 2 * fontMetrics().lineSpacing() + 2);
  offers_->setMinimumWidth(1);
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(12, 8, 6, 8);
  layout->setVerticalSpacing(4);
  layout->addWidget(text_, 0, 0);
  layout->addWidget(tool_button(Icon::close, "Close this card", [this] { hide(); }), 0, 1,
                    Qt::AlignTop);
  layout->addWidget(offers_, 1, 0, 1, 2);
  hide();
  add_offers(document, pages, lessons, gallery);
  connect(&lessons, &LessonDock::changed, this, [&lessons, this] {
    if (lessons.is_in_use()) hide();
  });
}

void WelcomeCard::add_offers(Document& document, const PageArea& pages, LessonDock& lessons,
                             QAction* gallery) {
  const auto take_source = [&document, &pages](DriverKind kind) {
    document.edit("driver", [=](Scene& scene) { take_driver(scene, kind); });
    pages.view().setFocus();
  };
  offer("Drag κ",
        "Drag the round handle of the slider at the top. Near 0 the curve is a straight "
        "line, above 4 it touches itself, and at 8 it fills the plane.",
        [&document, take_source, this] {
          take_source(DriverKind::walk);
          auto* slider = static_cast<KappaSlider*>(window()->findChild<QWidget*>("kappa.slider"));
          slider->setFocus();
          const QPointF handle = slider->place_of(document.scene().curve.kappa);
          QToolTip::showText(slider->mapToGlobal(handle.toPoint()), "Drag this handle");
        });
  offer("Zoom without end",
        "Point at the curve and keep turning the mouse wheel. New detail is computed as "
        "you go. Ctrl+0 shows the whole curve again.",
        [=] { take_source(DriverKind::brownian); });
  offer("Draw a curve",
        "Press the mouse on the horizontal axis, and draw upwards. The plot under your "
        "curve shows the driver that would have grown it.",
        [=] { take_source(DriverKind::drawn); });
  offer("Take the course", "The course assumes only complex numbers and a little probability.",
        [&lessons] { lessons.start_course(); });
  offer("Gallery…", "One click opens a scene of the gallery, and Ctrl+Z brings yours back.",
        [gallery] { gallery->trigger(); });
}

void WelcomeCard::offer(const QString& label, const QString& hint,
                        const std::function<void()>& action) {
  auto* row = static_cast<QBoxLayout*>(offers_->layout());
  row->insertWidget(row->count() - 1, push_button(label, hint, [=, this] {
                      text_->setText(hint);
                      action();
                    }));
}

void WelcomeCard::greet() {
  text_->setText(
      "This program grows the random fractal curves of Schramm-Loewner evolution (SLE) from the "
      "tosses of a coin, and one number, κ, decides how rough they are.");
  show();
}

void WelcomeCard::greet_newcomer() {
  QSettings settings;
  if (!settings.value("welcomed").toBool()) greet();
  settings.setValue("welcomed", true);
}

}  // namespace isct
