#pragma once

#include <QString>
#include <vector>

namespace isct {

/// A formula, as parts within parts.
struct MathNode {
  enum class Kind {
    variable,  ///< in italics
    upright,   ///< a number, a word or a sign that takes no room round it
    function,  ///< a name such as ln
    operation,
    relation,
    comma,
    integral,
    space,  ///< its text has a character for each sixth of an em
    row,
    lines,
    fraction,
    root,
    accent,   ///< its text is the command's name, such as "hat"
    scripts,  ///< its parts are the base, the lower script and the upper one
    fence     ///< its text is the two brackets, which grow with its part
  };
  Kind kind = Kind::row;
  QString text{};
  std::vector<MathNode> parts{};
};

/// Reads the part of TeX's notation that docs/lessons.md lists. Throws InputError.
MathNode parse_math(const QString& tex);

/// Why a formula cannot be read, or an empty string if it can.
QString formula_error(const QString& tex);

}  // namespace isct
