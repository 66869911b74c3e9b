// Text with formulas in it, each between two dollar signs.
#pragma once

#include <QFont>
#include <QPainter>
#include <QTextLayout>
#include <list>
#include <optional>
#include <vector>

#include "ui/figures/math_layout.h"

namespace isct {

struct TextPart {
  QString text;
  bool is_formula = false;   ///< then the text is its TeX, without the dollar signs
  bool is_stressed = false;  ///< it was written as \emph{text}

  bool operator==(const TextPart&) const = default;
};

/// A formula's opening $ has no space after it, and its closing $ has no space before it and no
/// digit after it. So prices stay text, as does \$. A formula with a mistake stays as it was typed.
std::vector<TextPart> text_parts(const QString& text);

/// Whether a text has a formula, an \emph or a \$, and so cannot be shown as it is.
bool needs_setting(const QString& text);

/// The first mistake in a text's formulas, or an empty string.
QString inline_formula_error(const QString& text);

/// A control character that was meant as the start of a command. JSON reads \tau as a tab and "au".
struct LostBackslash {
  qsizetype place;
  QString command;  ///< as it was meant, with its backslash
};
std::optional<LostBackslash> lost_backslash(const QString& text);

/// A clause that names the letters of a text which no installed font has, or an empty string.
QString missing_letters(const QString& text);

/// A clause that says why a figure's own caption will not be shown as meant, or an empty string.
QString caption_flaw(const QString& caption);

/// A text with formulas, broken into lines. Each of the author's lines runs in the direction of its
/// first letter, and a formula keeps its place among the words in either direction.
class Paragraph {
 public:
  /// The font's size must be in pixels.
  Paragraph(const QString& text, const QFont& font, double width);

  double width() const { return width_; }  ///< of its longest line
  double height() const { return height_; }
  /// Draws in the colour of the painter's pen.
  void draw(QPainter& painter, QPointF top_left) const;

 private:
  void add_block(const QString& text, const QFont& font, double width);

  std::list<QTextLayout> blocks_;       ///< one for each of the author's lines
  std::vector<QPainterPath> formulas_;  ///< in the gaps that the blocks leave for them
  double width_ = 0;
  double height_ = 0;
};

}  // namespace isct
