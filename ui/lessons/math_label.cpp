#include "ui/lessons/math_label.h"

#include <QFontInfo>
#include <QPainter>
#include <QtMath>

namespace isct {

MathLabel::MathLabel() {
  QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  policy.setHeightForWidth(true);
  setSizePolicy(policy);
}

void MathLabel::set_formula(const QString& tex) {
  box_ = typeset(parse_math(tex));
  setAccessibleName(tex);
  setVisible(!box_.ink.isEmpty());
  updateGeometry();
  update();
}

double MathLabel::scale_for(int width) const {
  return std::min(1.05 * QFontInfo(font()).pixelSize() / MathBox::em,
                  std::max(1, width - 4) / std::max(1.0, box_.width));
}

int MathLabel::heightForWidth(int width) const {
  return qCeil(scale_for(width) * box_.ink.boundingRect().height()) + fontMetrics().height() / 2;
}

void MathLabel::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(QRectF(rect()).center());
  painter.scale(scale_for(width()), scale_for(width()));
  painter.translate(-box_.ink.boundingRect().center());
  painter.fillPath(box_.ink, palette().text());
}

}  // namespace isct
