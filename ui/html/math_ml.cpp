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

/// The parser gives each digit a node, but a screen reader must get whole numbers.
QString row_ml(const std::vector<MathNode>& parts) {
  std::vector<MathNode> joined;
  for (const MathNode& part : parts) {
    if (!joined.empty() && is_part_of_number(joined.back()) && is_part_of_number(part)) {
      joined.back().text += part.text;
    } else {
      joined.push_back(part);
    }
  }
  QString row;
  for (const MathNode& part : joined) row += math_ml(part);
  return joined.size() == 1 ? row : element("mrow", {}, row);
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
  static const QHash<QString, QString> signs = {{"tilde", "˜"}, {"bar", "¯"}, {"overline", "‾"},
                                                {"hat", "ˆ"},   {"dot", "˙"}, {"ddot", "¨"}};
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

QString formula_html(const QString& tex, const QString& display, const QString& between_lines) {
  if (!formula_error(tex).isEmpty()) return "⚠ " + element("code", {{"dir", "ltr"}}, escaped(tex));
  QStringList lines;
  for (const MathNode& line : parse_math(tex).parts)
    lines << element("math", {{"display", display}, {"dir", "ltr"}}, math_ml(line));
  return lines.join(between_lines);
}

}  // namespace

QString displayed_formula(const QString& tex) { return formula_html(tex, "block", ""); }
QString inline_formula(const QString& tex) { return formula_html(tex, "inline", "<br>"); }

}  // namespace isct
