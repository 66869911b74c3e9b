#include "ui/workspace/floating_controls.h"

#include <QApplication>
#include <QMainWindow>
#include <QMouseEvent>
#include <QWindow>

#include "ui/controls/bound.h"

namespace isct {

FloatingControls::FloatingControls(QMainWindow& window, Shelf& strip, PageArea& pages)
    : window_(window), strip_(strip), pages_(pages) {
  stillness_.setInterval(2500);
  connect(&stillness_, &QTimer::timeout, this, [this] {
    if (!is_mouse_on_controls()) send_controls_away();
  });
}

QWidgetList FloatingControls::floating() const {
  QWidgetList lifted;
  for (const Shelf* shelf : {&strip_, &pages_.tab_row(), &pages_.page().bar()}) {
    if (shelf->is_lifted()) lifted << &shelf->controls();
  }
  return lifted;
}

void FloatingControls::set_on(bool on) {
  is_on_ = on;
  on ? qApp->installEventFilter(this) : qApp->removeEventFilter(this);
  arrange();
}

void FloatingControls::keep(Needs needs) {
  needs_ = needs;
  arrange();
}

void FloatingControls::arrange() {
  if (is_on_) pages_.view().setFocus();
  stillness_.stop();
  strip_.lift(is_on_ && !needs_.strip ? &window_ : nullptr);
  strip_.parentWidget()->setVisible(!strip_.is_lifted());
  pages_.tab_row().lift(is_on_ ? &window_ : nullptr);
  for (Page* each : pages_.pages()) {
    each->bar().lift(is_on_ && !needs_.bar ? each : nullptr);
    if (each->bar().is_lifted()) each->bar().controls().hide();
  }
  for (QWidget* controls : floating()) controls->hide();
}

void FloatingControls::follow_mouse(QPoint place) {
  const QRect picture = pages_.isVisible() ? pages_.geometry() : QRect();
  const int edge = picture.height() / 10;
  const bool is_at_work =
      !working_.hasExpired() && picture.adjusted(0, edge, 0, -edge).contains(place);
  if (is_mouse_on_controls() || (picture.contains(place) && !is_at_work)) {
    stillness_.start();
    place_controls();
  } else if (stillness_.isActive()) {
    send_controls_away();  // or they would cover a panel's own
  }
}

void FloatingControls::place_controls() {
  QPoint corner = pages_.pos();
  if (strip_.is_lifted()) {
    strip_.float_at({});
    corner.setY(strip_.controls().height());
  }
  pages_.tab_row().float_at(corner);
  if (Shelf& bar = pages_.page().bar(); bar.is_lifted())
    bar.float_at({0, pages_.page().height() - bar.floating_height()});
}

bool FloatingControls::is_mouse_on_controls() const {
  return std::ranges::any_of(floating(), [this](const QWidget* controls) {
    return controls->isVisible() && controls->rect().contains(controls->mapFrom(&window_, mouse_));
  });
}

void FloatingControls::send_controls_away() {
  const auto* field = dynamic_cast<TextField*>(window_.focusWidget());
  const bool is_in_use = QApplication::activePopupWidget() != nullptr ||
                         QApplication::mouseButtons() != Qt::NoButton ||
                         (field != nullptr && !field->shows_value());
  if (!is_in_use) hide_controls();
}

void FloatingControls::hide_controls() {
  stillness_.stop();
  for (QWidget* controls : floating()) {
    if (controls->isAncestorOf(window_.focusWidget())) pages_.view().setFocus();
    controls->hide();
  }
}

bool FloatingControls::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::LayoutRequest && stillness_.isActive() && watched->isWidgetType()) {
    const auto* widget = static_cast<QWidget*>(watched);
    if (widget == &pages_.page() || floating().contains(widget))
      QMetaObject::invokeMethod(
          this,
          [this] {
            if (stillness_.isActive()) place_controls();
          },
          Qt::QueuedConnection);
  }
  const bool is_button =
      event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonRelease;
  if (is_button && watched == &pages_.view()) {
    working_.setRemainingTime(stillness_.interval());
    hide_controls();
  }
  if (event->type() != QEvent::MouseMove || watched != window_.windowHandle()) return false;
  const auto* mouse = static_cast<QMouseEvent*>(event);
  // A window system also reports a mouse that stands still while the window changes under it.
  const QPoint place = mouse->position().toPoint();
  if (std::exchange(mouse_, place) != place && mouse->buttons() == Qt::NoButton)
    follow_mouse(place);
  return false;
}

}  // namespace isct
