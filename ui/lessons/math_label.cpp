#include "ui/lessons/math_label.h"

#include <QFontInfo>
#include <QPainter>
#include <QtMath>

#include "ui/controls/banner.h"

namespace isct {
namespace {

constexpr int source_flags = int{Qt::AlignLeft} | Qt::TextWrapAnywhere;

}  // namespace

MathLabel::MathLabel() {
  QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  policy.setHeightForWidth(true);
  setSizePolicy(policy);
}

void MathLabel::set_formula(const QString& tex) {
  const QString error = formula_error(tex);
  box_ = error.isEmpty() ? typeset(parse_math(tex)) : MathBox();
  constexpr qsizetype most_shown = 2000;
  marked_source_ = error.isEmpty() ? QString() : "⚠ " + tex.left(most_shown);
  setAccessibleName(error.isEmpty() ? tex : marked_source_);
  setToolTip(error.isEmpty() ? QString() : "<p>" + as_sentence(error).toHtmlEscaped() + "</p>");
  setVisible(!box_.ink.isEmpty() || !error.isEmpty());
  updateGeometry();
  update();
}

double MathLabel::scale_for(int width) const {
  return std::min(1.05 * QFontInfo(font()).pixelSize() / MathBox::em,
                  std::max(1, width - 4) / std::max(1.0, box_.width));
}

QFont MathLabel::source_font() const {
  QFont type("DejaVu Sans Mono");
  type.setStyleHint(QFont::Monospace);
  type.setPixelSize(qRound(0.9 * QFontInfo(font()).pixelSize()));
  return type;
}

int MathLabel::heightForWidth(int width) const {
  if (!marked_source_.isEmpty()) {
    const QFontMetrics metrics(source_font());
    return metrics.boundingRect({0, 0, width, 0}, source_flags, marked_source_).height() + 4;
  }
  return qCeil(scale_for(width) * box_.ink.boundingRect().height()) + fontMetrics().height() / 2;
}

void MathLabel::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  if (!marked_source_.isEmpty()) {
    painter.setFont(source_font());
    return painter.drawText(rect(), source_flags, marked_source_);
  }
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(QRectF(rect()).center());
  painter.scale(scale_for(width()), scale_for(width()));
  painter.translate(-box_.ink.boundingRect().center());
  painter.fillPath(box_.ink, palette().text());
}

}  // namespace isct
