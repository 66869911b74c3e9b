#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QStringList>

#include "ui/scene/scene.h"

namespace isct {

/// The number that scene and lesson files are written with.
inline constexpr int file_format = 1;

/// The bytes of an .isct file.
QByteArray scene_bytes(const Scene& scene);

/// Reads an .isct file, or a PNG or SVG that carries a scene. Throws InputError.
Scene scene_from_bytes(const QByteArray& bytes);
Scene open_scene(const QString& path);

/// Parses a scene or lesson file and checks its format number. Throws InputError.
QJsonObject versioned_json(const QByteArray& bytes);

/// `scene` with the settings that are named in `settings` replaced. Throws InputError.
Scene with_settings(Scene scene, const QJsonObject& settings);

/// The scene in base 64, in parts that are short enough for any reader of PNG and XML.
QStringList embedded_parts(const Scene& scene);
/// The keyword of a PNG text chunk for part `index`, and the element and namespace in an SVG.
QString embedded_png_key(qsizetype index);
inline constexpr char embedded_element[] = "scene";
inline constexpr char embedded_namespace[] = "urn:isct:scene";

}  // namespace isct
