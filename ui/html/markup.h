// Pieces of HTML. All that a user wrote passes through `escaped`, and so stays text.
#pragma once

#include <QString>
#include <vector>

namespace isct {

QString escaped(const QString& text);

using Attributes = std::vector<std::pair<const char*, QString>>;

/// The attributes' values are text, and the content is HTML.
QString start_tag(const QString& name, const Attributes& attributes = {});
QString element(const QString& name, const Attributes& attributes, const QString& content);

/// A formula in TeX's notation as MathML, on lines of its own or within a text. One with a mistake
/// is shown as it was typed.
QString displayed_formula(const QString& tex);
QString inline_formula(const QString& tex);

/// A user's text, with its formulas and its line breaks.
QString text_html(const QString& text);

/// An element of a user's text, each line of which runs in the direction of its first letter. It is
/// left out if the text is empty.
QString text_element(const QString& name, const QString& text, Attributes attributes = {});

}  // namespace isct
