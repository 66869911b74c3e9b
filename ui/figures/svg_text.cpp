#include "ui/figures/svg_text.h"

#include <QRegularExpression>
#include <QUuid>

#include "ui/figures/lettering.h"

namespace isct {
namespace {

/// It is random, so that no text of the user's can pass for a placeholder.
const QString& placeholder_start() {
  static const QString start = "label" + QUuid::createUuid().toString(QUuid::Id128);
  return start;
}

QString italic_markup(const QString& letter) {
  const QString family = family_of_variable(letter);
  return R"(<tspan font-style="italic")" +
         (family.isEmpty() ? "" : R"( font-family="')" + family + R"(', serif")") + '>' +
         letter.toHtmlEscaped() + "</tspan>";
}

}  // namespace

QString svg_placeholder(const QStringList& pieces) {
  QString markup;
  for (qsizetype i = 0; i < pieces.size(); ++i)
    markup += i % 2 == 0 ? pieces[i].toHtmlEscaped() : italic_markup(pieces[i]);
  const QString placeholder = placeholder_start() + QString::fromLatin1(markup.toUtf8().toHex());
  // Qt would split a longer text. Such a label stays upright.
  constexpr qsizetype longest = 4000;
  return placeholder.size() <= longest ? placeholder : pieces.join("");
}

QString with_labels_filled_in(const QString& svg) {
  static const QRegularExpression placeholder(placeholder_start() + "([0-9a-f]*)");
  QString filled;
  qsizetype done = 0;
  for (const QRegularExpressionMatch& match : placeholder.globalMatch(svg)) {
    filled += QStringView(svg).sliced(done, match.capturedStart() - done);
    filled += QString::fromUtf8(QByteArray::fromHex(match.captured(1).toLatin1()));
    done = match.capturedEnd();
  }
  return filled + svg.sliced(done);
}

}  // namespace isct
