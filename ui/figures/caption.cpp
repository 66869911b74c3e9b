#include "ui/figures/caption.h"

#include <QTextLayout>

#include "ui/figures/labels.h"
#include "ui/figures/math_text.h"

namespace isct {

QStringList wrapped_lines(const QString& text, double width) {
  QTextLayout layout(text, figure_font(type::normal));
  QTextOption option;
  option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
  option.setUseDesignMetrics(true);
  layout.setTextOption(option);
  QStringList lines;
  layout.beginLayout();
  for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
    line.setLineWidth(width);
    lines << text.mid(line.textStart(), line.textLength()).trimmed();
  }
  layout.endLayout();
  return lines;
}

QStringList shortenings(const QString& text, const QString& separator) {
  QStringList all;
  for (QStringList parts = text.split(separator); !parts.empty(); parts.removeLast())
    all << parts.join(separator);
  return all;
}

QRectF paint_caption(Canvas& canvas, const Style& style, const Caption& caption) {
  QStringList parts = caption.detail.split(separator_dot);
  parts.prepend(caption.titles.value(0));
  parts.removeAll("");
  canvas.description = parts.join(", ");
  const bool is_narrow = canvas.page().width() < 500;
  QRectF area =
      is_narrow ? canvas.page().adjusted(1, 1, -1, -1) : canvas.page().adjusted(4, 4, -4, -3);
  if (!style.caption) return area;
  const bool is_flush = is_narrow && !caption.is_above_notes;
  const double left = area.left() + (is_flush ? 0 : style.axes ? canvas.margin : 4);
  const double width = area.right() - left;
  const auto next_line = [&](double height) {
    area.setTop(area.top() + height);
    return QPointF(left, area.top() - height / 2);
  };
  if (const QString own = printable(style.text); needs_setting(own)) {
    const Paragraph paragraph(own, figure_font(type::normal), width - 2);
    canvas.painter().setPen(canvas.theme().ink);
    paragraph.draw(canvas.painter(), {left, area.top() + 1});
    return area.adjusted(0, paragraph.height() + 2, 0, 0);
  }
  if (!style.text.empty()) {
    for (const QString& line : wrapped_lines(printable(style.text), width - 2))
      canvas.text(next_line(16), std::vector<Run>{{.text = line, .is_verbatim = true}}, {});
    return area;
  }

  constexpr double gap = 14;
  const int size = is_narrow ? type::normal : type::large;
  const int detail_size = is_narrow ? type::small : type::normal;
  const QStringList details = shortenings(
      caption.detail.split(separator_dot, Qt::SkipEmptyParts).join(separator_dot), separator_dot);
  QString title = fitting(caption.titles, width, size);
  const bool is_on_two_lines =
      caption.may_take_two_lines && !title.isEmpty() &&
      width_of(title, size) + gap + width_of(caption.detail, detail_size) > width;
  if (const double room = width - gap - width_of(details.back(), detail_size);
      !caption.may_take_two_lines && !title.isEmpty() && width_of(title, size) > room)
    title = fitting({caption.titles.back()}, width, size);

  QPointF at = next_line(size + 5);
  if (!title.isEmpty()) at.setX(canvas.text(at, title, {.size = size}).right() + gap);
  at = is_on_two_lines ? next_line(15) : at + QPointF(0, 0.36 * (size - detail_size));
  canvas.text(at, fitting(details, area.right() - at.x(), detail_size),
              {.colour = canvas.theme().faint, .size = detail_size});
  return area;
}

}  // namespace isct
