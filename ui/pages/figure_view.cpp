#include "ui/pages/figure_view.h"

#include <QMouseEvent>
#include <QNativeGestureEvent>
#include <QPinchGesture>
#include <cmath>

#include "ui/controls/appearance.h"
#include "ui/controls/banner.h"
#include "ui/controls/player.h"
#include "ui/figures/labels.h"
#include "ui/pages/label_editor.h"

namespace isct {

bool FigureView::Spot::is_within(double units, Complex other) const {
  return QLineF(pane.to_page(z), pane.to_page(other)).length() <= units;
}

QString FigureView::Spot::label() const {
  if (!pane.is_zoomable()) return {};
  return point_label(z, std::max(0, static_cast<int>(std::ceil(-std::log10(pane.unit())))));
}

FigureView::FigureView(Document& document, View view)
    : document_(document), view_(view), source_(document, view) {
  setAttribute(Qt::WA_OpaquePaintEvent);
  setMouseTracking(true);
  setFocusPolicy(Qt::StrongFocus);
  setMinimumSize(320, 160);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
  setAccessibleName(kind_of(view).topic.name() + " picture");
  grabGesture(Qt::PinchGesture);
  connect(&source_, &FrameSource::updated, this, qOverload<>(&QWidget::update));
  connect(&source_, &FrameSource::updated, this, [this] {
    if (!source_.frame()) return;
    setAccessibleDescription(source_.failure().isEmpty() ? frame().description
                                                         : as_sentence(source_.failure()));
  });
  new LabelEditor(*this, document, kind_of(view).topic.key,
                  [this]() -> std::optional<LabelEditor::Place> {
                    if (!source_.frame()) return std::nullopt;
                    return LabelEditor::Place{frame().layout.front(), enlargement_};
                  });
  zoom_pause_.setSingleShot(true);
  connect(&zoom_pause_, &QTimer::timeout, this, [this] { zooming_.reset(); });
}

void FigureView::set_enlargement(double factor) {
  enlargement_ = factor;
  update_surface();
}

void FigureView::update_surface() {
  const QSizeF pixels = QSizeF(size()) * devicePixelRatioF();
  source_.set_surface({QSize(qCeil(pixels.width()), qCeil(pixels.height())),
                       devicePixelRatioF() * enlargement_, &screen_theme()});
}

double FigureView::narrowest_view(const Box& view) const {
  return isct::narrowest_view(view, frame().whole);
}

QString FigureView::notice() const {
  const Viewport& view = viewport_of(document_.scene());
  const bool is_at_limit = source_.frame() && view && view->width() < 1.01 * narrowest_view(*view);
  return is_at_limit ? "This is the deepest zoom that double precision allows" : "";
}

std::optional<FigureView::Spot> FigureView::spot_at(QPointF place) const {
  if (!source_.frame() || document_.scene().view != view_) return std::nullopt;
  for (Pane pane : frame().layout) {
    if (!pane.rect.adjusted(-4, -4, 4, 4).contains(place / enlargement_)) continue;
    if (pane.role == Pane::Role::plane && viewport_of(document_.scene()))
      pane.show(*viewport_of(document_.scene()));
    return Spot{pane, pane.to_world(place / enlargement_)};
  }
  return std::nullopt;
}

std::optional<FigureView::Spot> FigureView::middle_spot() const {
  return source_.frame() ? spot_at(frame().layout.front().rect.center() * enlargement_)
                         : std::nullopt;
}

void FigureView::move_view(const QString& label, const Box& view, Complex pin) {
  document_.edit(label, [&](Scene& scene) { look_at(scene, view, pin); });
}

void FigureView::zoom(double factor) { zoom_at(middle_spot(), factor); }

QAction* FigureView::make_player(const QString& label, std::function<bool(double)> advance) {
  return new Player(document_, label, this, [this, advance = std::move(advance)](double seconds) {
    return document_.scene().view == view_ && advance(seconds);
  });
}

void FigureView::fit_to_view() {
  document_.edit("fit to view", [this](Scene& scene) { fit(scene); });
}

void FigureView::zoom_at(std::optional<Spot> spot, double factor) {
  if (spot && spot->pane.role != Pane::Role::plane) spot = in_plane(*spot);
  if (!spot) return;
  const Box& view = spot->pane.world;
  const Complex centre = zoom_centre(*spot);
  if (!zooming_) zooming_.emplace(document_);
  zoom_pause_.start(400);
  move_view("zoom", zoomed_view(view, centre, factor, narrowest_view(view), frame().whole), centre);
}

bool FigureView::event(QEvent* event) {
  if (event->type() == QEvent::NativeGesture) {
    const auto* gesture = static_cast<QNativeGestureEvent*>(event);
    if (gesture->gestureType() == Qt::ZoomNativeGesture)
      zoom_at(spot_at(gesture->position()), 1 + gesture->value());
    return true;
  }
  if (event->type() == QEvent::Gesture) {
    if (auto* pinch = static_cast<QPinchGesture*>(
            static_cast<QGestureEvent*>(event)->gesture(Qt::PinchGesture))) {
      zoom_at(spot_at(mapFromGlobal(pinch->centerPoint())), pinch->scaleFactor());
    }
    return true;
  }
  if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange) update_surface();
  if (event->type() == QEvent::Leave) {
    cursor_.reset();
    emit pointed_at({});
    update();
  }
  return QWidget::event(event);
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
  update_surface();  // the window may have moved to a screen with another scale
  const Theme& theme = screen_theme();
  Canvas canvas(*this, size(), enlargement_, theme);
  QPainter& painter = canvas.painter();
  if (!source_.frame() || frame().surface.pixels.width() < qFloor(width() * devicePixelRatioF()) ||
      frame().surface.pixels.height() < qFloor(height() * devicePixelRatioF())) {
    painter.fillRect(canvas.page(), theme.paper);
  }
  if (source_.frame()) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setTransform(QTransform::fromScale(1 / devicePixelRatioF(), 1 / devicePixelRatioF()));
    painter.drawImage(0, 0, frame().image);
    painter.restore();
  }
  if (!source_.failure().isEmpty()) {
    painter.fillRect(canvas.page(), with_alpha(theme.paper, 0.92));
    painter.setPen(theme.highlight());
    painter.setFont(figure_font(15));
    painter.drawText(canvas.page().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     as_sentence(source_.failure()));
  } else if (const auto spot = cursor_ && !press_ ? spot_at(*cursor_) : std::nullopt) {
    emit pointed_at(paint_pointed(canvas, *spot));
  }
  emit frame_painted();
}

void FigureView::mousePressEvent(QMouseEvent* event) {
  const auto spot = spot_at(event->position());
  if (!spot || event->button() != Qt::LeftButton) return;
  press_ = {*spot, event->position(), drag_from(*spot), slide_from(*spot)};
  dragging_.emplace(document_);
  if (press_->drag) press_->drag(spot->z);
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
  cursor_ = event->position();
  if (!press_) {
    const auto spot = spot_at(*cursor_);
    setCursor(spot && (drag_from(*spot) || slide_from(*spot)) ? Qt::OpenHandCursor
              : spot                                          ? Qt::CrossCursor
                                                              : Qt::ArrowCursor);
    return update();
  }
  const Pane& pane = press_->spot.pane;
  const Complex z = pane.to_world(*cursor_ / enlargement_);
  press_->has_moved = press_->has_moved || (*cursor_ - press_->place).manhattanLength() > 4;
  if (press_->has_moved && !press_->drag) press_->drag = press_->slide;
  if (press_->drag) return press_->drag(z);
  if (!press_->has_moved || pane.role != Pane::Role::plane || document_.scene().view != view_)
    return;
  setCursor(Qt::ClosedHandCursor);
  move_view("pan", pane.world.moved(press_->spot.z - z), press_->spot.z);
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton) return;
  const std::optional<Press> press = std::exchange(press_, std::nullopt);
  if (press && !press->has_moved && !press->drag) click(press->spot);
  dragging_.reset();
  setCursor(Qt::CrossCursor);
  update();
}

void FigureView::wheelEvent(QWheelEvent* event) {
  constexpr double notches_to_double = 2.5;
  zoom_at(spot_at(event->position()),
          std::exp2(event->angleDelta().y() / 120.0 / notches_to_double));
}

void FigureView::keyPressEvent(QKeyEvent* event) {
  static const std::map<int, Complex> arrows = {{Qt::Key_Left, {-1, 0}},
                                                {Qt::Key_Right, {1, 0}},
                                                {Qt::Key_Up, {0, 1}},
                                                {Qt::Key_Down, {0, -1}}};
  const auto middle = middle_spot();
  if (arrows.contains(event->key()) && middle && middle->pane.is_zoomable()) {
    const Complex by = arrows.at(event->key()) * 40.0 * middle->pane.unit();
    return move_view("pan", middle->pane.world.moved(by), middle->z + by);
  }
  if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal) return zoom(1.5);
  if (event->key() == Qt::Key_Minus) return zoom(1 / 1.5);
  if (event->key() == Qt::Key_Space) return emit space_pressed();
  QWidget::keyPressEvent(event);
}

}  // namespace isct
