#include "ui/figures/math_text.h"

#include <QFontMetricsF>
#include <QRegularExpression>
#include <map>

#include "ui/figures/lettering.h"

namespace isct {
namespace {

/// Matches a \$, a formula or an \emph, and captures the TeX or the stressed words.
const QRegularExpression& dollar_pattern() {
  static const QRegularExpression pattern(
      R"(\\\$|\$(?=\S)([^$\n]+)(?<=\S)\$(?!\d)|\\emph\{([^{}$\n]+)\})");
  return pattern;
}

/// Whether a control character and the letters after it are more likely a command than white space
/// and a word.
bool is_meant_as(const QString& command, bool is_in_formula) {
  const bool is_known = formula_error(command + "{x}{x}").isEmpty();
  if (command[1] == 'n') return is_in_formula && is_known;
  if (is_in_formula) return true;
  // Among words, a tab may well stand before "o" or "an".
  return is_known && command != u"\\to" && command != u"\\tan";
}

}  // namespace

std::vector<TextPart> text_parts(const QString& text) {
  std::vector<TextPart> parts = {{}};
  qsizetype done = 0;
  for (const QRegularExpressionMatch& match : dollar_pattern().globalMatch(text)) {
    parts.back().text += text.mid(done, match.capturedStart() - done);
    done = match.capturedEnd();
    const QString tex = match.captured(1);
    if (match.hasCaptured(2)) {
      parts.insert(parts.end(), {{match.captured(2), false, true}, {}});
    } else if (!tex.isEmpty() && formula_error(tex).isEmpty()) {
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

std::optional<LostBackslash> lost_backslash(const QString& text) {
  static const QRegularExpression formula(R"(\\\$|\$(?! )[^$]+(?<=\S)\$(?!\d))");
  static const QRegularExpression control_and_letters(R"([\x08\f\n\r\t]([A-Za-z]+))");
  QRegularExpressionMatchIterator formulas = formula.globalMatch(text);
  for (const QRegularExpressionMatch& match : control_and_letters.globalMatch(text)) {
    const qsizetype place = match.capturedStart();
    while (formulas.hasNext() && formulas.peekNext().capturedEnd() <= place) formulas.next();
    const QChar letter = QStringView(u"bfnrt")[QStringView(u"\b\f\n\r\t").indexOf(text[place])];
    const QString command = '\\' + (letter + match.captured(1));
    if (is_meant_as(command, formulas.hasNext() && formulas.peekNext().capturedStart() < place))
      return LostBackslash{place, command};
  }
  return std::nullopt;
}

QString missing_letters(const QString& text) {
  constexpr qsizetype most_named = 3;
  const QFontMetricsF metrics(figure_font(12));
  QStringList missing;
  for (const char32_t code : text.toUcs4()) {
    if (missing.size() == most_named) break;
    // Signs that only steer the layout, such as a variation selector, need no shape.
    const bool is_seen = QChar::isPrint(code) && !QChar::isSpace(code) && !QChar::isMark(code);
    if (!is_seen || metrics.inFontUcs4(code)) continue;
    const QString name = QString::fromUcs4(&code, 1) + " (U+" +
                         QString::number(code, 16).toUpper().rightJustified(4, '0') + ')';
    if (!missing.contains(name)) missing << name;
  }
  if (missing.empty()) return {};
  return "no installed font has letters such as " + missing.join(", ") +
         "; install a font for them, such as one of the Noto family";
}

QString caption_flaw(const QString& caption) {
  if (const auto lost = lost_backslash(caption))
    return "the caption has lost the backslash of " + lost->command +
           "; in JSON, double each backslash";
  if (const QString mistake = inline_formula_error(caption); !mistake.isEmpty())
    return "the caption shows a formula as it was typed: " + mistake;
  const QString missing = missing_letters(caption);
  return missing.isEmpty() ? missing : "the caption shows empty boxes: " + missing;
}

Paragraph::Paragraph(const QString& text, const QFont& font, double width) {
  if (text.isEmpty()) return;
  for (const QString& block : text.split('\n')) add_block(block, font, width);
}

/// Qt orders and breaks the words. To Qt, each formula is a no-break space of the formula's width.
void Paragraph::add_block(const QString& text, const QFont& font, double width) {
  const QFontMetricsF metrics(font);
  QString words;
  std::map<int, MathBox> boxes;  // by their place in the words
  QList<QTextLayout::FormatRange> formats;
  for (const TextPart& part : text_parts(text)) {
    if (part.is_stressed) {
      formats.push_back({static_cast<int>(words.size()), static_cast<int>(part.text.size()), {}});
      formats.back().format.setFontWeight(QFont::Bold);
    }
    if (!part.is_formula) {
      words += part.text;
      continue;
    }
    const MathBox box = typeset(parse_math(part.text));
    const double scale = std::min(font.pixelSize() / MathBox::em, width / std::max(1.0, box.width));
    QTextCharFormat gap;
    gap.setFontLetterSpacingType(QFont::AbsoluteSpacing);
    gap.setFontLetterSpacing(scale * box.width - metrics.horizontalAdvance(QChar(QChar::Nbsp)));
    formats.push_back({static_cast<int>(words.size()), 1, gap});
    boxes[formats.back().start] = box.scaled(scale, scale);
    words += QChar(QChar::Nbsp);
  }

  QTextOption option(words.isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft);
  option.setTextDirection(words.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
  option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
  QTextLayout& layout = blocks_.emplace_back(words, font);
  layout.setTextOption(option);
  layout.setFormats(formats);
  layout.setCacheEnabled(true);
  layout.beginLayout();
  for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
    line.setLineWidth(width);
    const auto first = boxes.lower_bound(line.textStart());
    const auto last = boxes.lower_bound(line.textStart() + line.textLength());
    double ascent = std::max(metrics.ascent(), line.ascent());
    double descent = std::max(metrics.descent(), line.descent());
    for (auto box = first; box != last; ++box) {
      ascent = std::max(ascent, box->second.ascent() + 1);
      descent = std::max(descent, box->second.descent());
    }
    line.setPosition({0, height_ + ascent - line.ascent()});
    for (auto box = first; box != last; ++box) {
      const double left = std::min(line.cursorToX(box->first, QTextLine::Leading),
                                   line.cursorToX(box->first, QTextLine::Trailing));
      formulas_.push_back(box->second.ink.translated(left, height_ + ascent));
      formulas_.back().setFillRule(Qt::WindingFill);
    }
    width_ = std::max(width_, line.naturalTextWidth());
    height_ += ascent + descent + std::max(0.0, metrics.leading());
  }
  layout.endLayout();
}

void Paragraph::draw(QPainter& painter, QPointF top_left) const {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  for (const QTextLayout& block : blocks_) block.draw(&painter, top_left);
  for (const QPainterPath& ink : formulas_)
    painter.fillPath(ink.translated(top_left), painter.pen().color());
  painter.restore();
}

}  // namespace isct
