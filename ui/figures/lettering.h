// The font of figures, and which letters of a label are variables.
#pragma once

#include <QFont>
#include <QStringList>

namespace isct {

/// The installed family for a style's font: the application's for an empty name, and a Computer
/// Modern for "latex". Throws InputError if there is none.
QString installed_family(const QString& name);

/// Makes a family the font of figures on this thread while it lives. Each Canvas holds one, so that
/// text is measured in the font in which it is drawn. An empty family is the application's.
class ScopedFigureFont {
 public:
  explicit ScopedFigureFont(const QString& family);
  ScopedFigureFont(const ScopedFigureFont&) = delete;
  ScopedFigureFont& operator=(const ScopedFigureFont&) = delete;
  ~ScopedFigureFont();

 private:
  QString outer_family_;
};

/// The present font at a size in pixels, unhinted so that text scales with the page.
QFont figure_font(int size);

/// The family of an italic letter in the present font, or an empty string if that is the same.
QString family_of_variable(const QString& letter);

/// The families for formulas, best first. A font that the author has chosen comes before the rest.
QStringList formula_families();

/// Splits a label into upright and italic pieces in turn, of which the first is upright. A variable
/// is a small Greek letter, or a Latin letter that stands alone and is no word, as in "time t".
QStringList split_at_variables(const QString& label);

}  // namespace isct
