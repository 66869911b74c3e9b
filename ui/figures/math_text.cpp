#include "ui/figures/math_text.h"

#include <QFontMetricsF>
#include <QRegularExpression>
#include <QTextBoundaryFinder>
#include <span>
#include <utility>

namespace isct {
namespace {

/// Matches a \$, or a formula, whose TeX it captures.
const QRegularExpression& dollar_pattern() {
  static const QRegularExpression pattern(R"(\\\$|\$(?=\S)([^$\n]+)(?<=\S)\$(?!\d))");
  return pattern;
}

}  // namespace

std::vector<TextPart> text_parts(const QString& text) {
  std::vector<TextPart> parts = {{}};
  qsizetype done = 0;
  for (const QRegularExpressionMatch& match : dollar_pattern().globalMatch(text)) {
    parts.back().text += text.mid(done, match.capturedStart() - done);
    done = match.capturedEnd();
    const QString tex = match.captured(1);
    if (!tex.isEmpty() && formula_error(tex).isEmpty()) {
      parts.insert(parts.end(), {{tex, true}, {}});
    } else {
      parts.back().text += tex.isEmpty() ? "$" : match.captured();
    }
  }
  parts.back().text += text.mid(done);
  std::erase(parts, TextPart());
  return parts;
}

bool needs_setting(const QString& text) { return text.contains(dollar_pattern()); }

QString inline_formula_error(const QString& text) {
  for (const QRegularExpressionMatch& match : dollar_pattern().globalMatch(text)) {
    if (QString error = formula_error(match.captured(1)); !error.isEmpty()) return error;
  }
  return {};
}

Paragraph::Paragraph(const QString& text, const QFont& font, double width)
    : font_(font), width_(width) {
  static const QRegularExpression word_or_gap("[^ \t\n]+|[ \t]+|\n");
  const QFontMetricsF metrics(font_);
  std::vector<Item> word;  // a formula and its punctuation stay on one line
  for (const TextPart& part : text_parts(text)) {
    if (part.is_formula) {
      const MathBox box = typeset(parse_math(part.text));
      const double scale =
          std::min(font_.pixelSize() / MathBox::em, width / std::max(1.0, box.width));
      word.push_back({{}, box.scaled(scale, scale), scale * box.width});
      continue;
    }
    for (const QRegularExpressionMatch& match : word_or_gap.globalMatch(part.text)) {
      const QString piece = match.captured();
      if (!QStringView(u" \t\n").contains(piece[0])) {
        word.push_back({piece, {}, metrics.horizontalAdvance(piece)});
        continue;
      }
      add_word(std::exchange(word, {}));
      piece == u"\n" ? end_line() : void(x_ += metrics.horizontalAdvance(' '));
    }
  }
  add_word(word);
  if (!items_.empty()) end_line();
}

void Paragraph::add_word(const std::vector<Item>& pieces) {
  const auto put = [this](Item item, double needed) {
    if (x_ + needed > width_ && line_start_ < items_.size()) end_line();
    item.place.setX(x_);
    x_ += item.width;
    items_.push_back(std::move(item));
  };
  double left = 0;
  for (const Item& piece : pieces) left += piece.width;
  for (const Item& piece : pieces) {
    if (piece.width <= width_ || piece.words.isEmpty()) {
      put(piece, left <= width_ ? left : piece.width);
    } else {
      // A word that is wider than the column, such as a web address, breaks at any letter.
      QTextBoundaryFinder graphemes(QTextBoundaryFinder::Grapheme, piece.words);
      for (qsizetype start = 0; graphemes.toNextBoundary() > 0; start = graphemes.position()) {
        const QString letter = piece.words.mid(start, graphemes.position() - start);
        const double width = QFontMetricsF(font_).horizontalAdvance(letter);
        put({letter, {}, width}, width);
      }
    }
    left -= piece.width;
  }
}

void Paragraph::end_line() {
  const QFontMetricsF metrics(font_);
  double ascent = metrics.ascent();
  double descent = metrics.descent();
  const std::span line = std::span(items_).subspan(std::exchange(line_start_, items_.size()));
  for (const Item& item : line) {
    ascent = std::max(ascent, item.formula.ascent() + 1);
    descent = std::max(descent, item.formula.descent());
  }
  for (Item& item : line) item.place.setY(height_ + ascent);
  height_ += ascent + descent + std::max(0.0, metrics.leading());
  x_ = 0;
}

void Paragraph::draw(QPainter& painter, QPointF top_left) const {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setFont(font_);
  for (const Item& item : items_) {
    if (!item.words.isEmpty()) {
      painter.drawText(top_left + item.place, item.words);
      continue;
    }
    QPainterPath ink = item.formula.ink.translated(top_left + item.place);
    ink.setFillRule(Qt::WindingFill);
    painter.fillPath(ink, painter.pen().color());
  }
  painter.restore();
}

}  // namespace isct
