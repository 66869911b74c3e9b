#include "ui/figures/own_labels.h"

#include "ui/figures/labels.h"
#include "ui/figures/lettering.h"
#include "ui/figures/math_text.h"

namespace isct {
namespace {

Paragraph label_paragraph(const Pane& pane, const Label& label) {
  return {printable(label.text), figure_font(type::large), pane.rect.width()};
}

/// It starts where it leaves the words.
void paint_arrow(Canvas& canvas, const Pane& pane, const QRectF& words, Complex target) {
  const QPointF tip = pane.to_page(target);
  const QPointF way = tip - words.center();
  const double inside = std::min(std::abs((words.width() / 2 + 3) / way.x()),
                                 std::abs((words.height() / 2 + 2) / way.y()));
  if (!(inside < 1)) return;
  const QPointF along = way / std::hypot(way.x(), way.y());
  const QPointF across(-along.y(), along.x());
  const QPointF base = tip - 10 * along;
  const Polyline shaft = {pane.to_world(words.center() + inside * way), pane.to_world(base)};
  const Polyline head = {target, pane.to_world(base + 4 * across),
                         pane.to_world(base - 4 * across)};
  canvas.line(pane, shaft, with_alpha(canvas.theme().paper, 0.85), 4);
  canvas.line(pane, shaft, canvas.theme().ink, 1.4);
  canvas.fill(pane, {&head, 1}, canvas.theme().ink);
}

}  // namespace

QRectF place_of_words(const Pane& pane, const Label& label) {
  const Paragraph words = label_paragraph(pane, label);
  QRectF place(0, 0, words.width(), words.height());
  place.moveCenter(pane.to_page(label.at));
  place.moveLeft(
      std::max(pane.rect.left(), std::min(place.left(), pane.rect.right() - place.width())));
  return place;
}

void paint_labels(Canvas& canvas, const Pane& pane, std::span<const Label> labels) {
  for (const Label& label : labels) {
    if (pane.world.squared_distance(label.at) > 0) continue;
    const QRectF place = place_of_words(pane, label);
    if (label.arrow_to) paint_arrow(canvas, pane, place, *label.arrow_to);
    if (label.text.empty()) continue;
    const QString text = printable(label.text);
    canvas.description += ". Label: " + text;
    canvas.painter().fillRect(place.adjusted(-2, 0, 2, 0), with_alpha(canvas.theme().paper, 0.85));
    if (needs_setting(text) || place.height() > 2 * type::large) {
      canvas.painter().setPen(canvas.theme().ink);
      label_paragraph(pane, label).draw(canvas.painter(), place.topLeft());
    } else {
      canvas.text(place.center(), std::vector<Run>{{.text = text, .is_verbatim = true}},
                  {.anchor = Qt::AlignCenter, .size = type::large});
    }
  }
}

}  // namespace isct
