#include <QHash>
#include <QRegularExpression>

#include "ui/figures/math_tree.h"
#include "ui/html/markup.h"

namespace isct {
namespace {

QString math_ml(const MathNode& node);

bool is_part_of_number(const MathNode& node) {
  static const QRegularExpression digits(R"(\A[0-9.]+\z)");
  return node.kind == MathNode::Kind::upright && node.text.contains(digits);
}

/// The parser gives each character a node, but a number and the sign := are each one thing.
std::vector<MathNode> joined(const std::vector<MathNode>& parts) {
  std::vector<MathNode> all;
  for (const MathNode& part : parts) {
    if (!all.empty() && ((is_part_of_number(all.back()) && is_part_of_number(part)) ||
                         (all.back().text == u":" && part.text == u"="))) {
      all.back() = {part.kind, all.back().text + part.text};
    } else {
      all.push_back(part);
    }
  }
  return all;
}

QString row_ml(const std::vector<MathNode>& parts) {
  QString row;
  const std::vector<MathNode> all = joined(parts);
  for (const MathNode& part : all) row += math_ml(part);
  return all.size() == 1 ? row : element("mrow", {}, row);
}

QString upright_ml(const MathNode& node) {
  const QString text = escaped(node.text);
  if (is_part_of_number(node)) return element("mn", {}, text);
  if (node.text.toUcs4().size() != 1)
    return element("mtext", {}, QString(text).replace(' ', u'\u00A0'));
  if (QStringView(u"()[]{}|‖⟨⟩⌊⌋/′!").contains(node.text))
    return element("mo", {{"stretchy", "false"}, {"lspace", "0"}, {"rspace", "0"}}, text);
  return element("mi", {{"mathvariant", "normal"}}, text);
}

QString scripts_ml(const std::vector<MathNode>& parts) {
  const bool has_lower = !parts[1].parts.empty();
  const bool has_upper = !parts[2].parts.empty() || !parts[2].text.isEmpty();
  return element(has_lower && has_upper ? "msubsup"
                 : has_lower            ? "msub"
                                        : "msup",
                 {},
                 math_ml(parts[0]) + (has_lower ? math_ml(parts[1]) : "") +
                     (has_upper || !has_lower ? math_ml(parts[2]) : ""));
}

QString accent_ml(const MathNode& node) {
  // Chromium does not stretch a bar over several letters, so the style sheet draws that one.
  if (node.text == u"overline")
    return element("mrow", {{"class", "overline"}}, math_ml(node.parts[0]));
  static const QHash<QString, QString> signs = {
      {"tilde", "˜"}, {"bar", "¯"}, {"hat", "ˆ"}, {"dot", "˙"}, {"ddot", "¨"}};
  return element(
      "mover", {{"accent", "true"}},
      math_ml(node.parts[0]) + element("mo", {}, signs[QString(node.text).remove("wide")]));
}

QString space_ml(qsizetype sixths) {
  return element("mspace",
                 {{"width", QString::number(static_cast<double>(sixths) / 6, 'f', 2) + "em"}}, "");
}

QString math_ml(const MathNode& node) {
  using enum MathNode::Kind;
  const auto bracket = [&](qsizetype i) {
    return node.text[i] == '.' ? QString() : element("mo", {}, escaped(node.text[i]));
  };
  switch (node.kind) {
    case variable:
      return element("mi", {}, escaped(node.text));
    case upright:
      return upright_ml(node);
    case function:
      return element("mo", {{"lspace", "0.1em"}, {"rspace", "0.17em"}, {"movablelimits", "false"}},
                     escaped(node.text));
    case operation:
    case relation:
    case comma:
    case integral:
      return element("mo", {}, escaped(node.text));
    case space:
      return space_ml(node.text.size());
    case fraction:
      return element("mfrac", {}, math_ml(node.parts[0]) + math_ml(node.parts[1]));
    case root:
      return element("msqrt", {}, math_ml(node.parts[0]));
    case accent:
      return accent_ml(node);
    case scripts:
      return scripts_ml(node.parts);
    case fence:
      return element("mrow", {}, bracket(0) + math_ml(node.parts[0]) + bracket(1));
    case row:
    case lines:
      break;
  }
  return row_ml(node.parts);
}

/// Browsers do not break a formula into lines, so a long one becomes several. Each ends in a
/// sign, if one comes in time.
QString line_html(const MathNode& line, bool is_displayed) {
  constexpr std::size_t fewest_parts = 10;
  constexpr std::size_t most_parts = 16;
  const Attributes attributes = {{"displaystyle", is_displayed ? "true" : "false"}};
  const std::vector<MathNode> parts = joined(line.parts);
  QString html;
  QString piece;
  for (std::size_t i = 0, first = 0; i < parts.size(); ++i) {
    const bool is_sign =
        parts[i].kind == MathNode::Kind::relation || parts[i].kind == MathNode::Kind::operation;
    piece += is_sign ? element("mo", i > 0 ? Attributes{{"form", "infix"}} : Attributes(),
                               escaped(parts[i].text))
                     : math_ml(parts[i]);
    if (i + 1 == parts.size() || i < first + (is_sign ? fewest_parts : most_parts)) continue;
    html += element("math", attributes, std::exchange(piece, {}));
    first = i + 1;
  }
  return html + element("math", attributes, piece);
}

QString formula_html(const QString& tex, bool is_displayed) {
  const Attributes from_left = {{"dir", "ltr"}};
  if (!formula_error(tex).isEmpty()) return "⚠ " + element("code", from_left, escaped(tex));
  QStringList lines;
  for (const MathNode& line : parse_math(tex).parts)
    lines << element(is_displayed ? "div" : "span", from_left, line_html(line, is_displayed));
  return lines.join(is_displayed ? "" : "<br>");
}

}  // namespace

QString displayed_formula(const QString& tex) { return formula_html(tex, true); }
QString inline_formula(const QString& tex) { return formula_html(tex, false); }

}  // namespace isct
