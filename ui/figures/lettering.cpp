#include "ui/figures/lettering.h"

#include <QFontDatabase>
#include <QFontInfo>
#include <QRegularExpression>
#include <utility>

#include "core/support/error.h"
#include "core/support/text.h"

namespace isct {
namespace {

thread_local QString chosen_family;

}  // namespace

QString installed_family(const QString& name) {
  if (name.isEmpty()) return {};
  const bool is_latex = name.compare("latex", Qt::CaseInsensitive) == 0;
  const QStringList installed = QFontDatabase::families();
  for (const QString& wanted : is_latex ? QStringList{"CMU Serif", "NewComputerModern10",
                                                      "Latin Modern Roman", "LM Roman 10"}
                                        : QStringList{name}) {
    for (const QString& family : installed) {
      if (family.section(" [", 0, 0).compare(wanted, Qt::CaseInsensitive) == 0) return wanted;
    }
  }
  throw InputError(is_latex
                       ? "the font that matches LaTeX is not installed; install Computer Modern "
                         "Unicode (Debian's package fonts-cmu), or choose another font"
                       : "the font " + in_quotes(name.toStdString()) +
                             " is not installed; choose an installed family, or latex");
}

ScopedFigureFont::ScopedFigureFont(const QString& family)
    : outer_family_(std::exchange(chosen_family, family)) {}

ScopedFigureFont::~ScopedFigureFont() { chosen_family = outer_family_; }

QFont figure_font(int size) {
  // Named by its real family, which is what an SVG file needs.
  static const QString usual_family = QFontInfo(QFont()).family();
  QFont font(chosen_family.isEmpty() ? usual_family : chosen_family);
  font.setPixelSize(size);
  font.setHintingPreference(QFont::PreferNoHinting);
  font.setStyleStrategy(QFont::NoSubpixelAntialias);
  return font;
}

QString family_of_variable(const QString& letter) {
  // CMU Serif has these letters as in Greek text. Its sister has them as in TeX's formulas.
  const bool differs = letter == u"κ" || letter == u"γ" || letter == u"ρ";
  return differs && chosen_family == u"CMU Serif" ? "CMU Classical Serif" : "";
}

QStringList formula_families() {
  // The later ones have the double-struck and script capitals, on Linux, Windows and macOS.
  QStringList families = {"DejaVu Serif", "DejaVu Math TeX Gyre", "Cambria Math", "STIX Two Math"};
  if (!chosen_family.isEmpty()) families.prepend(chosen_family);
  return families;
}

QStringList split_at_variables(const QString& label) {
  // A letter is no variable inside a file's name, after an apostrophe, or as a panel's letter.
  static const QRegularExpression variable(
      R"((?<!\S)\S*\.[A-Za-z]\w+(*SKIP)(*FAIL)|[α-ω]|(?<![A-Za-zÀ-ɏ0-9_'’.\-])(?!(?<=\A\()[a-f]\))[B-HJ-Zb-hk-z](?![A-Za-zÀ-ɏ0-9_\-]|\.\w))");
  QStringList pieces;
  qsizetype done = 0;
  for (const QRegularExpressionMatch& match : variable.globalMatch(label)) {
    pieces << label.mid(done, match.capturedStart() - done) << match.captured();
    done = match.capturedEnd();
  }
  return pieces << label.mid(done);
}

}  // namespace isct
