#include "ui/html/markup.h"

#include "ui/figures/labels.h"
#include "ui/figures/math_text.h"

namespace isct {

QString escaped(const QString& text) { return printable(text.toStdString()).toHtmlEscaped(); }

QString start_tag(const QString& name, const Attributes& attributes) {
  QString tag = '<' + name;
  for (const auto& [key, value] : attributes) tag += ' ' + (key + ("=\"" + escaped(value))) + '"';
  return tag + '>';
}

QString element(const QString& name, const Attributes& attributes, const QString& content) {
  return start_tag(name, attributes) + content + "</" + name + '>';
}

QString text_html(const QString& text) {
  QString html;
  for (const TextPart& part : text_parts(text)) {
    if (part.is_formula) {
      html += inline_formula(part.text);
      continue;
    }
    QStringList lines = part.text.split('\n');
    for (QString& line : lines) line = escaped(line);
    html += part.is_stressed ? element("strong", {}, lines.join("<br>")) : lines.join("<br>");
  }
  return html;
}

QString text_element(const QString& name, const QString& text, Attributes attributes) {
  if (text.isEmpty()) return {};
  attributes.emplace_back("dir", "auto");
  return element(name, attributes, text_html(text)) + '\n';
}

}  // namespace isct
