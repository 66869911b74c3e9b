#include "ui/lessons/text_label.h"

#include <QtMath>

#include "ui/controls/banner.h"
#include "ui/figures/math_text.h"

namespace isct {

TextLabel::TextLabel(const char* name, bool is_bold) {
  setObjectName(name);
  setTextFormat(Qt::PlainText);
  setWordWrap(true);
  setMinimumWidth(1);
  QFont weight;
  weight.setBold(is_bold);
  setFont(weight);
}

void TextLabel::show_text(const QString& text) {
  setText(text);
  const QString error = inline_formula_error(text);
  setToolTip(error.isEmpty() ? QString() : "<p>" + as_sentence(error).toHtmlEscaped() + "</p>");
  setVisible(!text.isEmpty());
}

QFont TextLabel::font_in_pixels() const {
  QFont type = font();
  type.setPixelSize(QFontInfo(type).pixelSize());
  return type;
}

int TextLabel::heightForWidth(int width) const {
  return qCeil(Paragraph(text(), font_in_pixels(), std::max(1, width)).height());
}

void TextLabel::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setPen(palette().color(foregroundRole()));
  Paragraph(text(), font_in_pixels(), width()).draw(painter, {});
}

}  // namespace isct
