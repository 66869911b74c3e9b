#include "ui/views/path/polygon_dialog.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMouseEvent>
#include <QPushButton>
#include <QVBoxLayout>

#include "core/curves/polygon_shape.h"
#include "core/support/error.h"
#include "ui/controls/appearance.h"
#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/figures/axes.h"

namespace isct {
namespace {

class PolygonBoard : public QWidget {
 public:
  explicit PolygonBoard(const Polyline& start) : corners(start) {
    setObjectName("polygon.board");
    setFixedSize(560, 380);
    setCursor(Qt::CrossCursor);
    pane_ = pane_in(rect(), {44, 6, 8, 22}, Pane::Role::plane);
    pane_.domain = {-HUGE_VAL, -HUGE_VAL, HUGE_VAL, HUGE_VAL};
    const Box box = start.empty() ? Box{-1.4, 0, 1.4, 2} : Box::around(start);
    pane_.show(box.grown(0.1 * std::max(box.height(), box.width() / 2)));
  }

  Polyline corners;
  std::function<void()> on_change;

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    const Theme& theme = screen_theme();
    Canvas canvas(*this, size(), 1, theme);
    canvas.painter().fillRect(rect(), theme.paper);
    const double step = round_step(60 * pane_.unit());
    paint_axes(canvas, pane_, ticks_between(pane_.world.left, pane_.world.right, step),
               ticks_between(pane_.world.bottom, pane_.world.top, step));
    if (corners.empty()) return;
    canvas.fill(pane_, {&corners, 1}, with_alpha(theme.primary(), 0.15));
    canvas.line(pane_, corners, theme.primary(), 1.5);
    canvas.dashes(pane_, {corners.back(), corners.front()}, theme.primary(), 1.2);
    for (const Complex corner : corners) canvas.dot(pane_, corner, 4, theme.primary());
  }

  void mousePressEvent(QMouseEvent* event) override {
    if (event->button() != Qt::LeftButton) return;
    const auto is_hit = [&](Complex z) {
      return QLineF(pane_.to_page(z), event->position()).length() < 8;
    };
    held_ = std::ranges::find_if(corners, is_hit) - corners.begin();
    if (held_ < corners.size()) return;
    corners.emplace_back();
    mouseMoveEvent(event);
  }

  void mouseMoveEvent(QMouseEvent* event) override {
    if ((event->buttons() & Qt::LeftButton) == 0 || held_ >= corners.size()) return;
    // Round coordinates make straight and parallel sides easy.
    const double step = round_step(2.5 * pane_.unit());
    const auto rounded = [=](double value, double low, double high) {
      return QString::number(std::round(std::clamp(value, low, high) / step) * step, 'g', 12)
          .toDouble();
    };
    const Complex z = pane_.to_world(event->position());
    const Box& room = pane_.world;
    corners[held_] = {rounded(z.real(), room.left, room.right),
                      rounded(z.imag(), room.bottom, room.top)};
    on_change();
  }

 private:
  Pane pane_;
  std::size_t held_ = 0;
};

/// Empty if the corners make a polygon.
QString fault_of_polygon(const Polyline& corners) {
  if (corners.size() < 3) return "Click each corner in turn. The last is joined to the first.";
  try {
    checked_polygon(corners);
    return {};
  } catch (const InputError& error) {
    return as_sentence(QString::fromUtf8(error.what()));
  }
}

}  // namespace

std::optional<Polyline> ask_for_polygon(QWidget* parent, const Polyline& corners) {
  QDialog dialog(parent->window());
  dialog.setWindowTitle("Draw a polygon");
  auto* board = new PolygonBoard(corners);
  QLabel* message = plain_label();
  message->setObjectName("polygon.message");
  message->setWordWrap(true);
  message->setFixedHeight(2 * message->fontMetrics().lineSpacing());
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  QPushButton* remove = buttons->addButton("&Remove the last corner", QDialogButtonBox::ResetRole);
  QPushButton* clear = buttons->addButton("C&lear", QDialogButtonBox::ResetRole);
  board->on_change = [=] {
    const QString fault = fault_of_polygon(board->corners);
    message->setText(fault.isEmpty() ? "Click to add a corner, or drag one to move it." : fault);
    buttons->button(QDialogButtonBox::Ok)->setEnabled(fault.isEmpty());
    for (QPushButton* button : {remove, clear}) button->setEnabled(!board->corners.empty());
    board->update();
  };
  for (QPushButton* button : {remove, clear}) {
    QObject::connect(button, &QPushButton::clicked, [=] {
      board->corners.resize(button == clear ? 0 : board->corners.size() - 1);
      board->on_change();
    });
  }
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  auto* layout = new QVBoxLayout(&dialog);
  for (QWidget* part : std::initializer_list<QWidget*>{board, message, buttons})
    layout->addWidget(part);
  layout->setSizeConstraint(QLayout::SetFixedSize);
  board->on_change();
  return dialog.exec() == QDialog::Accepted ? std::optional(board->corners) : std::nullopt;
}

}  // namespace isct
