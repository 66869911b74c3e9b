#include "ui/figures/math_layout.h"

#include <QFont>
#include <QFontMetricsF>
#include <QPainterPathStroker>
#include <QTransform>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "ui/figures/lettering.h"

namespace isct {
namespace {

constexpr double em = MathBox::em;
constexpr double math_axis = 0.31 * em;  ///< the height of a minus sign, and of a fraction's bar
constexpr double bar_thickness = 0.05 * em;

MathBox set_node(const MathNode& node, bool is_script);

MathBox glyphs(const QString& text, bool is_italic = false) {
  QFont font;
  const QString own_family = is_italic ? family_of_variable(text) : "";
  font.setFamilies(own_family.isEmpty() ? formula_families() : QStringList{own_family});
  font.setStyleHint(QFont::Serif);
  font.setPixelSize(static_cast<int>(em));
  font.setItalic(is_italic);
  MathBox box{{}, QFontMetricsF(font).horizontalAdvance(text)};
  box.ink.addText(0, 0, font, text);
  // A leaning letter may stick out at either side.
  const QRectF bounds = box.ink.boundingRect();
  const double shift = is_italic ? std::max(0.0, -bounds.left() / 2) : 0;
  box.ink.translate(shift, 0);
  box.width = std::max(box.width, bounds.right()) + shift;
  return box;
}

MathBox stroked(const QPolygonF& points) {
  QPainterPath path;
  path.addPolygon(points);
  QPainterPathStroker stroker;
  stroker.setWidth(bar_thickness);
  stroker.setCapStyle(Qt::FlatCap);
  return {stroker.createStroke(path).simplified(), points.boundingRect().right()};
}

/// A sign, stretched to reach this far above and below the axis.
MathBox stretched(const QString& sign, double reach) {
  const MathBox plain = glyphs(sign);
  const double factor = std::max(1.0, 2 * reach / std::max(1.0, plain.ink.boundingRect().height()));
  MathBox box = plain.scaled(std::min(factor, 1.3), factor);
  box.ink.translate(0, -math_axis - box.ink.boundingRect().center().y());
  return box;
}

MathBox set_row(const MathNode& node, bool is_script) {
  using enum MathNode::Kind;
  const double unit = is_script ? 0 : em;
  MathBox all;
  bool follows_operand = false;
  for (std::size_t i = 0; i < node.parts.size(); ++i) {
    const MathNode& part = node.parts[i];
    const MathNode::Kind kind = part.kind == scripts ? part.parts[0].kind : part.kind;
    const bool is_last = i + 1 == node.parts.size();
    const bool opens =
        !is_last && (node.parts[i + 1].text == u"(" || node.parts[i + 1].kind == fence);
    // A sign with nothing before it, as in −x, is no operation.
    const double around = kind == relation ? 0.22 : kind == operation && follows_operand ? 0.14 : 0;
    all.width += unit * (kind == function && follows_operand ? 0.17 : around);
    all.append(set_node(part, is_script));
    all.width += unit * (kind == comma || (kind == function && !opens) ? 0.17 : around);
    follows_operand = kind != relation && kind != operation && kind != comma && kind != space &&
                      kind != function && part.text != u"(" && part.text != u"[";
  }
  return all;
}

MathBox set_lines(const MathNode& lines) {
  std::vector<MathBox> rows;
  MathBox all;
  for (const MathNode& line : lines.parts) {
    rows.push_back(set_node(line, false));
    all.width = std::max(all.width, rows.back().width);
  }
  for (const MathBox& row : rows) {
    const double y = all.ink.isEmpty() ? 0 : all.descent() + 0.6 * em + row.ascent();
    all.put(row, {(all.width - row.width) / 2, y});
  }
  return all;
}

MathBox set_fraction(const MathNode& fraction, bool is_script) {
  const MathBox top = set_node(fraction.parts[0], is_script);
  const MathBox bottom = set_node(fraction.parts[1], is_script);
  const double gap = 0.2 * em;
  const double width = std::max(top.width, bottom.width) + 0.4 * em;
  MathBox all = stroked({{0.1 * em, -math_axis}, {width - 0.1 * em, -math_axis}});
  all.put(top, {(width - top.width) / 2, -math_axis - gap - std::max(top.descent(), 0.1 * em)});
  all.put(bottom,
          {(width - bottom.width) / 2, -math_axis + gap + std::max(bottom.ascent(), 0.72 * em)});
  all.width = width;
  return all;
}

MathBox set_root(const MathNode& root, bool is_script) {
  const MathBox inside = set_node(root.parts[0], is_script);
  const double top = -std::max(inside.ascent(), 0.6 * em) - 0.2 * em;
  const double bottom = inside.descent() + 0.08 * em;
  const double hook = bottom - 0.48 * em;
  MathBox all = stroked({{0.05 * em, hook + 0.08 * em},
                         {0.17 * em, hook},
                         {0.36 * em, bottom},
                         {0.64 * em, top},
                         {0.75 * em + inside.width, top}});
  all.put(inside, {0.68 * em, 0});
  all.width += 0.06 * em;
  return all;
}

MathBox set_accent(const MathNode& accent, bool is_script) {
  MathBox all = set_node(accent.parts[0], is_script);
  const QRectF under = all.ink.boundingRect();
  const bool is_wide = accent.text.startsWith("wide") || accent.text == u"overline";
  const double half = std::max(0.17 * em, is_wide ? under.width() / 2 : 0);
  // Over a leaning letter the mark stands a little to the right.
  const QPointF foot(under.center().x() + (is_wide ? 0 : 0.05 * em), -all.ascent() - 0.12 * em);
  QPolygonF line = {QPointF(-half, 0), QPointF(half, 0)};
  if (accent.text.endsWith("hat")) line.insert(1, QPointF(0, -0.14 * em));
  for (int i = 1; accent.text.endsWith("tilde") && i < 16; ++i)
    line.insert(i, QPointF(half * (i / 8.0 - 1), -0.045 * em * std::sin(std::numbers::pi * i / 8)));
  QPainterPath mark = accent.text.endsWith("dot") ? QPainterPath() : stroked(line).ink;
  if (accent.text == u"dot") mark.addEllipse({0, -0.03 * em}, 0.055 * em, 0.055 * em);
  for (const double side : {-1, 1}) {
    if (accent.text == u"ddot")
      mark.addEllipse({0.11 * em * side, -0.03 * em}, 0.055 * em, 0.055 * em);
  }
  all.ink.addPath(mark.translated(foot));
  return all;
}

MathBox set_scripts(const MathNode& scripts, bool is_script) {
  constexpr double size = 0.7;
  MathBox all = set_node(scripts.parts[0], is_script);
  const MathBox low = set_node(scripts.parts[1], true).scaled(size, size);
  const MathBox high = set_node(scripts.parts[2], true).scaled(size, size);
  const double rise = std::max({0.42 * em, all.ascent() - 0.38 * em, high.descent() + 0.2 * em});
  double drop = std::max(0.2 * em, all.descent() - 0.1 * em);
  if (!high.ink.isEmpty()) drop = std::max(drop, low.ascent() + high.descent() + 0.15 * em - rise);
  const double x = all.width + 0.02 * em;
  const QString& base = scripts.parts[0].text;
  const double overhang = base == u"∫" ? 0.3 : base == u"ℱ" ? 0.2 : 0;
  all.put(low, {x - overhang * em, drop});
  all.put(high, {x, -rise});
  all.width += 0.04 * em;
  return all;
}

MathBox set_fence(const MathNode& fence, bool is_script) {
  const MathBox inside = set_node(fence.parts[0], is_script);
  const double reach =
      std::max(inside.ascent() - math_axis, inside.descent() + math_axis) + 0.08 * em;
  const auto bracket = [&](QChar sign) { return sign == '.' ? MathBox() : stretched(sign, reach); };
  MathBox all = bracket(fence.text[0]);
  all.append(inside);
  all.append(bracket(fence.text[1]));
  return all;
}

MathBox set_node(const MathNode& node, bool is_script) {
  using enum MathNode::Kind;
  switch (node.kind) {
    case variable:
    case upright:
    case function:
    case operation:
    case relation:
    case comma:
      break;
    case integral:
      return stretched(node.text, node.text == u"∫" ? 1.05 * em : 0.65 * em);
    case space:
      return {{}, static_cast<double>(node.text.size()) * em / 6};
    case row:
      return set_row(node, is_script);
    case lines:
      return set_lines(node);
    case fraction:
      return set_fraction(node, is_script);
    case root:
      return set_root(node, is_script);
    case accent:
      return set_accent(node, is_script);
    case scripts:
      return set_scripts(node, is_script);
    case fence:
      return set_fence(node, is_script);
  }
  return glyphs(node.text, node.kind == variable);
}

}  // namespace

void MathBox::put(const MathBox& other, QPointF place) {
  ink.addPath(other.ink.translated(place));
  width = std::max(width, place.x() + other.width);
}

MathBox MathBox::scaled(double x, double y) const {
  return {QTransform::fromScale(x, y).map(ink), x * width};
}

MathBox typeset(const MathNode& formula) {
  MathBox box = set_node(formula, false);
  box.ink.setFillRule(Qt::WindingFill);
  return box;
}

}  // namespace isct
