// Text with formulas in it, each between two dollar signs.
#pragma once

#include <QFont>
#include <QPainter>
#include <vector>

#include "ui/figures/math_layout.h"

namespace isct {

struct TextPart {
  QString text;
  bool is_formula = false;  ///< then the text is its TeX, without the dollar signs

  bool operator==(const TextPart&) const = default;
};

/// A formula's opening $ has no space after it, and its closing $ has no space before it and no
/// digit after it. So prices stay text, as does \$. A formula with a mistake stays as it was typed.
std::vector<TextPart> text_parts(const QString& text);

/// Whether a text has a formula or a \$, and so cannot be shown as it is.
bool needs_setting(const QString& text);

/// The first mistake in a text's formulas, or an empty string.
QString inline_formula_error(const QString& text);

/// Such a text, broken into lines.
class Paragraph {
 public:
  /// The font's size must be in pixels.
  Paragraph(const QString& text, const QFont& font, double width);

  double height() const { return height_; }
  /// Draws in the colour of the painter's pen.
  void draw(QPainter& painter, QPointF top_left) const;

 private:
  /// Some words, or else a formula.
  struct Item {
    QString words;
    MathBox formula;
    double width;
    QPointF place{};
  };

  void add_word(const std::vector<Item>& pieces);
  void end_line();

  QFont font_;
  double width_;
  std::vector<Item> items_;
  std::size_t line_start_ = 0;
  double x_ = 0;
  double height_ = 0;
};

}  // namespace isct
