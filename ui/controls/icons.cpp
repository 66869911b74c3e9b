#include "ui/controls/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace isct {
namespace {

/// Draws on a square of side 16.
void draw_icon(QPainter& painter, Icon which) {
  const auto line = [&](const QList<QPointF>& points) { painter.drawPolyline(points); };
  const auto shape = [&](const QList<QPointF>& points) { painter.drawPolygon(points); };
  const auto dots = [&](const QList<QPointF>& points, double radius) {
    for (const QPointF& centre : points) painter.drawEllipse(centre, radius, radius);
  };
  switch (which) {
    case Icon::previous:
      return line({{10, 3.5}, {5.5, 8}, {10, 12.5}});
    case Icon::next:
      return line({{6, 3.5}, {10.5, 8}, {6, 12.5}});
    case Icon::up:
      return line({{3.5, 10}, {8, 5.5}, {12.5, 10}});
    case Icon::down:
      return line({{3.5, 6}, {8, 10.5}, {12.5, 6}});
    case Icon::dice:
      line({{2, 2}, {14, 2}, {14, 14}, {2, 14}, {2, 2}});
      return dots({{5.2, 5.2}, {8, 8}, {10.8, 10.8}}, 0.4);
    case Icon::play:
      return shape({{4.5, 3}, {13, 8}, {4.5, 13}});
    case Icon::pause:
      shape({{4.5, 3.5}, {6, 3.5}, {6, 12.5}, {4.5, 12.5}});
      return shape({{10, 3.5}, {11.5, 3.5}, {11.5, 12.5}, {10, 12.5}});
    case Icon::step_back:
      line({{4, 4}, {4, 12}});
      return shape({{12, 4.5}, {7, 8}, {12, 11.5}});
    case Icon::step_on:
      line({{12, 4}, {12, 12}});
      return shape({{4, 4.5}, {9, 8}, {4, 11.5}});
    case Icon::fit:
      line({{2, 6}, {2, 3}, {5, 3}});
      line({{14, 6}, {14, 3}, {11, 3}});
      line({{2, 10}, {2, 13}, {5, 13}});
      return line({{14, 10}, {14, 13}, {11, 13}});
    case Icon::settings:
      for (const double y : {4, 8, 12}) line({{2.5, y}, {13.5, y}});
      return dots({{5.5, 4}, {10.5, 8}, {7, 12}}, 1);
    case Icon::save:
      line({{8, 2.5}, {8, 10}});
      line({{5, 7}, {8, 10}, {11, 7}});
      return line({{3, 11}, {3, 13.5}, {13, 13.5}, {13, 11}});
    case Icon::enlarge:
      line({{3, 13}, {13, 3}});
      line({{8.5, 3}, {13, 3}, {13, 7.5}});
      return line({{3, 8.5}, {3, 13}, {7.5, 13}});
    case Icon::detach:
      line({{3, 6}, {10, 6}, {10, 13}, {3, 13}, {3, 6}});
      return line({{6, 3}, {13, 3}, {13, 10}});
    case Icon::close:
      line({{4, 4}, {12, 12}});
      return line({{4, 12}, {12, 4}});
  }
}

class PaletteIcon : public QIconEngine {
 public:
  explicit PaletteIcon(Icon which) : which_(which) {}

  void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
             QIcon::State /*state*/) override {
    const QColor ink = QApplication::palette().color(
        mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->translate(rect.topLeft());
    painter->scale(rect.width() / 16.0, rect.height() / 16.0);
    painter->setPen(QPen(ink, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter->setBrush(ink);
    draw_icon(*painter, which_);
    painter->restore();
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
    QPixmap pixmap(size);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    paint(&painter, pixmap.rect(), mode, state);
    return pixmap;
  }

  QIconEngine* clone() const override { return new PaletteIcon(which_); }

 private:
  Icon which_;
};

}  // namespace

QIcon icon(Icon which) { return QIcon(new PaletteIcon(which)); }

}  // namespace isct
