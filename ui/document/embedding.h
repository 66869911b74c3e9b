#pragma once
// A scene inside an exported PNG or SVG.

#include <QStringList>

#include "ui/scene/scene.h"

namespace isct {

/// The scene in base 64, in parts that are short enough for any reader of PNG and XML.
QStringList embedded_parts(const Scene& scene);
/// The keyword of a PNG text chunk for part `index`, and the element and namespace in an SVG.
QString embedded_png_key(qsizetype index);
inline constexpr char embedded_element[] = "scene";
inline constexpr char embedded_namespace[] = "urn:isct:scene";

/// The JSON that a PNG or an SVG carries, or any other bytes as they are. Throws InputError.
QByteArray unwrapped(const QByteArray& bytes);

}  // namespace isct
